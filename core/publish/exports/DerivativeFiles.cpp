#include "core/base/Files.h"
#include "core/convert/Derivatives.h"
#include "core/publish/exports/Exports.h"

#include <QFileInfo>

namespace recto {

void exportDerivatives(const ExportJob &job)
{
    const qsizetype total = job.convertedAssetCount();
    qsizetype done = 0;
    for (const Item &item : job.items) {
        for (const Asset &asset : convertedAssetsOf(item)) {
            for (const QString &name : derivativeNamesFor(asset.master.value())) {
                const QString path =
                    derivativeOf(job.workspace, asset.master.value(), name, job.stop).path;
                copyFile(path, job.target + '/' + asset.id() + '/' + name + '.' +
                                   QFileInfo(path).suffix());
            }
            job.advance(++done, total);
        }
    }
}

} // namespace recto
