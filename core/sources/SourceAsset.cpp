#include "core/sources/SourceAsset.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/sources/SourceFile.h"

#include <QDir>

namespace recto {

QString refusalOfSource(const Item &item)
{
    const QString concealment = item.concealmentInWords();
    return concealment.isEmpty()
               ? concealment
               : Tr::tr("The PDF of “%1” cannot be offered as it is, since that "
                        "would undo %2. Offer the prepared pages instead, or no download.")
                     .arg(item.label(), concealment);
}

QString unchangedSourceOf(const Item &item)
{
    if (const QString refusal = refusalOfSource(item); !refusal.isEmpty())
        throw Error(refusal);
    if (!hasStamp(QFileInfo(item.source), item.pages.value(0).stamp)) {
        throw Error(
            Tr::tr("%1 has changed or moved since it was added. Relink the item, or add it again.")
                .arg(QDir::toNativeSeparators(item.source)));
    }
    return item.source;
}

QString sourceAssetWarningOf(const Item &item)
{
    const int excluded = int(item.pages.size()) - item.includedCount();
    if (!item.offersSource() || excluded == 0)
        return {};
    return Tr::tr("The download of “%1” is the whole PDF, with the %n page(s) that you left out.",
                  nullptr, excluded)
        .arg(item.label());
}

Master masterOfPdf(const QString &path)
{
    return {.file = path,
            .mediaType = mediaTypeOf(FileType::Pdf),
            .bytes = QFileInfo(path).size(),
            .sha256 = sha256OfFile(path),
            .isOriginal = true};
}

std::optional<Asset> sourceAssetOf(const Item &item)
{
    const std::optional<QString> id = item.sourceAssetId();
    if (!id)
        return std::nullopt;
    Asset asset{.page = {{.label = "PDF"}}, .fields = {{Field::Id, *id}}};
    try {
        if (item.offersSource())
            asset.master = masterOfPdf(unchangedSourceOf(item));
    } catch (const Error &error) {
        asset.error = error.message();
    }
    return asset;
}

} // namespace recto
