#include "core/base/FileNames.h"
#include "core/base/Files.h"
#include "core/convert/Derivatives.h"
#include "core/publish/exports/Exports.h"
#include "core/publish/exports/FolderExport.h"
#include "core/publish/exports/StagedFolder.h"

#include <QFileInfo>

namespace recto {
namespace {

void writeDerivatives(const ExportJob &job, StagedFolder &folder, FolderExport &tracked)
{
    tracked.remarkOnStrays(
        {}, [](const QString &path) { return QFile::exists(path + "/techmd.json"); });
    folder.mayReplace([&job](const QString &place) {
        return QFile::exists(QFileInfo(job.target + place).path() + "/techmd.json");
    });
    const qsizetype total = job.convertedAssetCount();
    qsizetype done = 0;
    FileNames names(job.target);
    for (const Item &item : job.items) {
        for (const Asset &asset : convertedAssetsOf(item)) {
            for (const QString &name : derivativeNamesFor(asset.master.value())) {
                const QString path =
                    derivativeOf(job.workspace, asset.master.value(), name, job.stop).path;
                copyFile(path, folder.path() + '/' + names.nameFor(asset.id()) + '/' + name + '.' +
                                   QFileInfo(path).suffix());
            }
            tracked.attribute('/' + names.nameFor(asset.id()), item, asset.page.key);
            job.advance(++done, total);
        }
    }
}

} // namespace

void exportDerivatives(const ExportJob &job)
{
    FolderExport::write(job, "derivatives", std::bind_front(writeDerivatives, std::cref(job)));
}

} // namespace recto
