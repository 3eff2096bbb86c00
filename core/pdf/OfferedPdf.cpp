#include "core/pdf/OfferedPdf.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Sha256.h"
#include "core/base/SharedCache.h"
#include "core/base/Tr.h"
#include "core/model/Contents.h"
#include "core/pdf/PreparedPdf.h"
#include "core/sources/SourceAsset.h"

#include <QDir>

namespace recto {
namespace {

/// Among the cover's derivatives, so that it goes when that master or the item does.
QString keptPreparedPdf(const Workspace &workspace, const Item &item)
{
    const Master *cover = item.coverPage() ? item.masterOf(*item.coverPage()) : nullptr;
    if (!cover || item.waitingCount() > 0)
        throw Error(Tr::tr("The PDF of “%1” cannot be made until all its pages are converted.")
                        .arg(item.label()));
    QDir folder(cover->derivativeFolder());
    QString path = folder.filePath("book-" + preparedPdfDigestOf(item) + ".pdf");
    // A reader asks for several ranges at once, and one making serves them all.
    static SharedCache<QString, bool> underWay(0, [](const bool &) -> qsizetype { return 1; });
    underWay.get(path, [&] {
        if (QFile::exists(path))
            return true;
        for (const QString &outdated : folder.entryList({"book-*.pdf"}, QDir::Files))
            folder.remove(outdated);
        writePreparedPdf(workspace, item, path);
        return true;
    });
    return path;
}

} // namespace

QString preparedPdfDigestOf(const Item &item)
{
    QJsonArray parts{item.label(), item.description.viewingDirection};
    for (const Asset &asset : assetsOf(item))
        parts.append(QJsonArray{asset.page.number, asset.page.label, asset.textDigest,
                                asset.master.value_or(Master()).sha256});
    for (const auto &[title, first, depth, last] : contentsOf(item))
        parts.append(QJsonArray{title, first, depth, last});
    Sha256 hash;
    hash.add(compactJson({{"parts", parts}}));
    return hash.finish().left(16);
}

QString offeredPdfFileOf(const Workspace &workspace, const Item &item)
{
    return item.delivery.publishesPrepared ? keptPreparedPdf(workspace, item)
                                           : unchangedSourceOf(item);
}

std::optional<Asset> offeredPdfOf(const Workspace &workspace, const Item &item)
{
    std::optional<Asset> asset = sourceAssetOf(item);
    if (!asset || !item.delivery.publishesPrepared)
        return asset;
    try {
        asset->textDigest = preparedPdfDigestOf(item);
        asset->master = masterOfPdf(keptPreparedPdf(workspace, item));
    } catch (const Error &error) {
        asset->error = error.message();
    }
    return asset;
}

} // namespace recto
