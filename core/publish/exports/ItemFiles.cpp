// The exports that write one file for each item.

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/pdf/PreparedPdf.h"
#include "core/publish/exports/Exports.h"
#include "core/publish/exports/FolderExport.h"
#include "core/publish/exports/StagedFolder.h"
#include "core/workspace/Workspace.h"

#include <QDir>

namespace recto {
namespace {

using ItemWriter = std::function<void(const Item &, const QString &path)>;

/// A PDF is easily saved over the one that it was made from.
void requireNoSourceAt(const Workspace &workspace, const QStringList &paths)
{
    QSet<QString> taken;
    for (const QString &path : paths)
        taken.insert(QFileInfo(path).canonicalFilePath());
    taken.remove({});
    for (const Item &item : taken.isEmpty() ? QList<Item>() : workspace.items()) {
        QSet<QString> sources;
        for (const Page &page : item.pages)
            sources.insert(item.pathOf(page));
        for (const QString &source : std::as_const(sources)) {
            if (taken.contains(QFileInfo(source).canonicalFilePath()))
                throw Error(Tr::tr("%1 is the source of “%2”. Choose another place.")
                                .arg(QDir::toNativeSeparators(source), item.label()));
        }
    }
}

bool isEarlierItemFile(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return false;
    if (path.endsWith(".pdf"))
        return file.read(4 << 20).contains("/Producer (Recto)");
    return file.seek(std::max<qint64>(0, file.size() - 1)) &&
           file.read(1) == "\f"; // Nobody types one.
}

void writeFileForEach(const ExportJob &job, const QString &kind, const QString &extension,
                      const ItemWriter &write)
{
    job.requireNotStopped();
    if (job.items.size() == 1 && !QFileInfo(job.target).isDir() && !job.target.endsWith('/')) {
        requireNoSourceAt(job.workspace, {job.target});
        write(job.items.first(), job.target);
        recordFileExport(job, kind);
        return;
    }
    if (job.target.endsWith(extension, Qt::CaseInsensitive) && !QFileInfo(job.target).isDir())
        throw Error(
            Tr::tr("Each item gets a file of its own. Name one item, or a folder for them all."));
    QStringList paths;
    for (const Item &item : job.items)
        paths.append(job.target + '/' + item.id + extension);
    requireNoSourceAt(job.workspace, paths);
    FolderExport::write(job, kind, [&](StagedFolder &folder, FolderExport &tracked) {
        folder.mayReplace(
            [&job](const QString &place) { return isEarlierItemFile(job.target + place); });
        for (const Item &item : job.items) {
            write(item, folder.path() + '/' + item.id + extension);
            tracked.attribute('/' + item.id + extension, item);
        }
    });
}

} // namespace

void exportPdf(const ExportJob &job)
{
    const qsizetype total = job.convertedAssetCount();
    qsizetype done = 0;
    writeFileForEach(job, "pdf", ".pdf", [&](const Item &item, const QString &path) {
        writePreparedPdf(job.workspace, item, path, [&] { job.advance(++done, total); });
        if (item.families() != QList{Family::Image})
            job.onRemark(Tr::tr("The PDF of “%1” has only its images.").arg(item.label()));
    });
}

void exportText(const ExportJob &job)
{
    const qsizetype total = job.convertedAssetCount();
    qsizetype done = 0;
    writeFileForEach(job, "text", ".txt", [&](const Item &item, const QString &path) {
        if (item.waitingCount() > 0)
            throw Error(Tr::tr("The text of “%1” is not complete. Let its pages finish first.")
                            .arg(item.label()));
        QStringList pages;
        for (const Asset &asset : assetsOf(item)) {
            pages.append(plainTextOf(job.workspace.textOf(asset.page.key)));
            job.advance(++done, total);
        }
        if (pages.count(QString()) == pages.size())
            job.onRemark(Tr::tr("“%1” has no text. OCR can give it some.").arg(item.label()));
        writeFile(path, pages.join('\f').toUtf8() + '\f');
    });
}

} // namespace recto
