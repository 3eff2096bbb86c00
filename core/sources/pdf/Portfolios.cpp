#include "core/sources/pdf/Portfolios.h"

#include "core/base/Tr.h"
#include "core/sources/Containers.h"
#include "core/sources/SourceFile.h"
#include "core/sources/pdf/PdfListing.h"

#include <QCryptographicHash>
#include <QDir>

namespace recto {
namespace {

/// The same each time, so that an item's copies keep their places when it is read again.
QString folderForPortfolio(const Item &cover, const ReadingContext &context)
{
    const QByteArray place = QString(cover.source).remove(context.staging).toUtf8();
    return context.staging + "/.portfolios/" +
           QCryptographicHash::hash(place, QCryptographicHash::Sha256).toHex().left(16) + '/' +
           cover.name;
}

Discovery discoverInPdf(const QString &path, const ReadingContext &context)
{
    constexpr int deepest = 4; // A portfolio can hold itself.
    const PdfListing listing = listPdf(path, context.password);
    if (!listing.isPortfolio || context.nesting >= deepest || context.staging.isEmpty())
        return {{{path, [listing] { return listing.itemAlone(); }}}};

    const QString folder = folderForPortfolio(listing.item, context);
    unpackPdf(path, context.password, folder);
    Discovery discovery = discoverUnpacked(folder, path, context);
    if (listing.item.pages.size() > 1 || context.earlierFilesOf(path))
        discovery.candidates.prepend({path, [item = listing.item] { return Item(item); }});
    else
        discovery.remarks.prepend(
            Tr::tr("%1 is a portfolio. The files within it are added, and its cover is skipped.")
                .arg(QDir::toNativeSeparators(path)));
    return discovery;
}

} // namespace

bool isPdfFile(const QString &path)
{
    try {
        return fileTypeOf(path) == FileType::Pdf;
    } catch (const Error &) {
        return false;
    }
}

Candidate pdfCandidate(const QString &path, const ReadingContext &context)
{
    return {.origin = path,
            .plan = [path, password = context.password] { return planPdf(path, password); },
            .open = [path, context] { return discoverInPdf(path, context); }};
}

} // namespace recto
