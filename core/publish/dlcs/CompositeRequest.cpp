#include "core/publish/dlcs/CompositeRequest.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/model/Namer.h"
#include "core/publish/dlcs/DlcsClient.h"
#include "core/sources/SourceAsset.h"
#include "core/sources/pdf/CropBoxes.h"
#include "core/sources/pdf/PdfDocument.h"

#include <QFileInfo>
#include <QJsonArray>

namespace recto {
namespace {

Error inexpressible(const Item &item, const QString &reason)
{
    return Error(Tr::tr("“%1” cannot go by the composite route: %2. Use another route.")
                     .arg(item.label(), reason));
}

void requireWholePdf(const Item &item)
{
    if (const QString concealment = item.concealmentInWords(); !concealment.isEmpty())
        throw inexpressible(
            item, Tr::tr("the handler gets the whole PDF, which would undo %1").arg(concealment));
    if (item.kind != SourceKind::Pdf)
        throw inexpressible(item, Tr::tr("it is not a PDF"));
    for (qsizetype index = 0; index < item.pages.size(); ++index) {
        const Page &page = item.pages[index];
        if (page.excluded || !page.isIdentity() || page.position != index + 1)
            throw inexpressible(item,
                                Tr::tr("the handler cannot leave out, turn or reorder pages"));
    }
}

/// Text is taken as it is on the first page and numbers as the counter; the caller checks that.
QString pythonFormatOf(const FormatString &format, const FormatValues &first)
{
    QString text;
    for (const FormatString::Part &part : format.parts()) {
        if (part.kind == FormatString::Kind::Counter || part.kind == FormatString::Kind::Page) {
            const QString spec = part.spec.pythonSpelling();
            text += spec.isEmpty() ? "{0}" : "{0:" + spec + '}';
        } else {
            text += FormatString::escaped(part.render(first));
        }
    }
    return text;
}

} // namespace

FieldTexts compositeFormatsOf(const Item &item)
{
    requireWholePdf(item);
    const Namer namer(item);
    FieldTexts formats;
    for (const Field field : allFields) {
        const QString text =
            pythonFormatOf(namer.format(field), namer.valuesFor(field, item.pages.first(), 0));
        const FormatString plain(text);
        for (qsizetype index = 0; index < item.pages.size(); ++index) {
            const QString given = plain.render({.counter = item.naming.seed + index});
            const QString wanted = namer.value(field, item.pages[index], index);
            if (isNumberField(field) ? given.toInt() != wanted.toInt() : given != wanted) {
                throw inexpressible(item,
                                    Tr::tr("the handler knows only the counter, and %1 of page %2 "
                                           "(“%3”) does not follow from it")
                                        .arg(fieldName(field), QString::number(index + 1), wanted));
            }
        }
        if (!text.isEmpty())
            formats[field] = text;
    }
    return formats;
}

QList<Asset> compositeAssetsOf(const Item &item)
{
    std::optional<Master> pdf;
    QString error;
    try {
        compositeFormatsOf(item);
        const PdfDocument openWithoutPassword(unchangedSourceOf(item), {});
        if (const std::optional<int> page = firstPageHiddenInPart(item))
            throw inexpressible(
                item,
                Tr::tr("the handler would show what the crop box of page %1 hides").arg(*page));
        pdf = Master{.file = item.source,
                     .mediaType = "image/jpeg",
                     .bytes = QFileInfo(item.source).size(),
                     .sha256 = sha256OfFile(item.source)};
    } catch (const Error &refusal) {
        error = refusal.message();
    }
    QList<Asset> assets = assetsOf(item);
    for (Asset &asset : assets) {
        asset.master = pdf;
        asset.error = error;
        asset.textDigest.clear(); // No text goes this way.
    }
    return assets;
}

QJsonObject compositeRequest(const Item &item, const Intent &page, const Destination &destination,
                             const QString &origin)
{
    QJsonObject member = page.registration(destination, std::nullopt);
    member.remove("mediaType");
    const FieldTexts formats = compositeFormatsOf(item);
    for (const Field field : formats.keys()) {
        bool isLiteralNumber = false;
        const int number = isNumberField(field) ? formats[field].toInt(&isLiteralNumber) : 0;
        member[fieldName(field)] = isLiteralNumber ? QJsonValue(number) : formats[field];
    }
    if (page.access().isRestricted)
        member.remove("text");
    member["@type"] = "vocab:Composite";
    member["origin"] = origin;
    member["originFormat"] = "application/pdf";
    member["incrementSeed"] = item.naming.seed;
    return hydraCollection({member});
}

} // namespace recto
