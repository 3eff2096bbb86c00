#include "core/model/Item.h"

namespace recto {

QString sourceKindName(SourceKind kind)
{
    static const std::array<QString, 3> names{"pdf", "folder", "image"};
    return names.at(size_t(kind));
}

SourceKind sourceKindNamed(const QString &name)
{
    for (const SourceKind kind : {SourceKind::Folder, SourceKind::Image}) {
        if (sourceKindName(kind) == name)
            return kind;
    }
    return SourceKind::Pdf;
}

QString Item::pathOf(const Page &page) const
{
    return page.file.isEmpty() ? source : source + '/' + page.file;
}

int Item::includedCount() const
{
    return int(
        std::count_if(pages.begin(), pages.end(), [](const Page &page) { return !page.excluded; }));
}

int Item::waitingCount() const
{
    return int(std::count_if(pages.begin(), pages.end(), [this](const Page &page) {
        return !page.excluded && !conversionOf(page);
    }));
}

const Page *Item::coverPage() const
{
    const Page *first = nullptr;
    for (const Page &page : pages) {
        if (!page.excluded &&
            (description.thumbnailPosition == 0 || page.position == description.thumbnailPosition))
            return &page;
        if (!page.excluded && !first)
            first = &page;
    }
    return first;
}

QList<Family> Item::families() const
{
    return {Family::Image};
}

bool Item::keepsOriginal(const Page &page) const
{
    return delivery.isFileOnly() && page.rotation == 0 && !page.frame;
}

std::optional<QString> Item::sourceAssetId() const
{
    if (!delivery.publishesSource || kind != SourceKind::Pdf)
        return std::nullopt;
    return id + ".pdf";
}

QString Item::recipeFor(const Page &page) const
{
    if (keepsOriginal(page))
        return page.stamp + " original";
    QString recipe = page.stamp + ' ' + infoOf(encoding.format).name;
    if (page.rotation != 0)
        recipe += " turned=" + QString::number(page.rotation);
    if (page.frame && encoding.dpi)
        recipe += " dpi=" + QString::number(*encoding.dpi);
    if (page.frame && encoding.box == PageBox::Media)
        recipe += " box=media";
    return recipe;
}

const Conversion *Item::conversionOf(const Page &page) const
{
    const auto found = conversions.constFind(page.key);
    return found != conversions.cend() && found->recipe == recipeFor(page) ? &*found : nullptr;
}

const Master *Item::masterOf(const Page &page) const
{
    const Conversion *conversion = conversionOf(page);
    return conversion && conversion->master ? &*conversion->master : nullptr;
}

} // namespace recto
