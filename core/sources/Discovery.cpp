#include "core/sources/Discovery.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/base/Zip.h"
#include "core/sources/CatalogueFiles.h"
#include "core/sources/Containers.h"
#include "core/sources/Folders.h"
#include "core/sources/SourceFile.h"
#include "core/sources/folders/StandIns.h"
#include "core/sources/folders/TextFinder.h"
#include "core/sources/images/ImagePlan.h"
#include "core/sources/mets/MetsRecord.h"
#include "core/sources/mets/MetsSource.h"
#include "core/sources/pdf/PdfListing.h"
#include "core/sources/pdf/Portfolios.h"
#include "core/sources/records/Ckan.h"
#include "core/sources/records/Records.h"

#include <QDir>

namespace recto {
namespace {

Discovery discoverLocal(const QString &path, const ReadingContext &context)
{
    const QFileInfo file(canonicalSourcePath(path));
    if (file.isDir())
        return walkFolders(file.filePath(), context);
    if (isTableSource(path))
        return discoverRecords(readTable(file.filePath(), context.table), file.filePath(), context);
    if (isMetsFile(file.filePath()))
        return {{metsCandidate(file.filePath(), context)}};
    // Office documents are zips too, but only inside.
    if (file.suffix().toLower() == "zip" && isZip(file.filePath()))
        return discoverInZip(file.filePath(), context);
    if (isPdfFile(file.filePath()))
        return {{pdfCandidate(file.filePath(), context)}};
    return {{{file.filePath(), [file, password = context.password] {
                  return planFileWithText(file.filePath(), password);
              }}}};
}

} // namespace

Candidate Candidate::failing(const QString &origin, const QString &message)
{
    return {origin, [message]() -> Item { throw Error(message); }};
}

bool isTableSource(const QString &path)
{
    static const QStringList suffixes{"csv", "tsv", "tab", "xlsx", "json", "xls", "ods"};
    return isWebAddress(path) ||
           (!QFileInfo(path).isDir() && suffixes.contains(QFileInfo(path).suffix().toLower()));
}

Discovery discover(const QString &path, const ReadingContext &context)
{
    if (isWebAddress(path))
        return discoverCkan(path, context);
    const auto standIns = std::make_shared<StandIns>(context);
    const QString place = standIns->forPath(path);
    if (place == path)
        return discoverLocal(path, context);
    const Disguise disguise = standIns->disguise();
    Discovery discovery = disguise.removedFrom(discoverLocal(place, disguise.appliedTo(context)));
    discovery.remarks = standIns->notices() + discovery.remarks;
    return discovery;
}

Item planFile(const QString &path, const QString &password)
{
    const QFileInfo file(path);
    const FileType type = fileTypeOf(path);
    if (type == FileType::Pdf)
        return planPdf(path, password);
    Item item{.name = nameOfSource(file), .kind = SourceKind::File, .source = path};
    if (type != FileType::Unknown) {
        appendImagePages(item, file);
    } else {
        refuseCatalogueFile(path);
        const QString mediaType = otherMediaTypeOf(path);
        if (file.size() == 0 || !file.isFile() || fileTypeNamed(path) != FileType::Unknown ||
            familyOf(mediaType) == Family::Image)
            throw unreadableType(path);
        item.appendPage({.label = item.name, .stamp = stampOf(file), .mediaType = mediaType});
    }
    return item;
}

Item planFileWithText(const QString &path, const QString &password)
{
    Item item = planFile(path, password);
    TextFinder().addTextsTo(item);
    return item;
}

void appendPagesOf(Item &item, const QString &path, const QString &password)
{
    appendPagesOf(item, path, ReadingContext{password});
}

void appendPagesOf(Item &item, const QString &path, const ReadingContext &context)
{
    const bool isFolder = QFileInfo(path).isDir();
    if (const QStringList pdfs = isFolder ? pdfsWithoutImagesIn(path) : QStringList();
        !pdfs.isEmpty()) {
        for (const QString &pdf : pdfs)
            appendPagesOf(item, pdf, context);
        return;
    }
    const Item part = isFolder ? planImageFolder(path, context.earlierFilesOf(item.origin), context)
                               : planFile(path, context.password);
    for (Page page : part.pages) {
        page.file = part.pathOf(page);
        item.appendPage(page);
    }
    item.warnings += part.warnings;
}

} // namespace recto
