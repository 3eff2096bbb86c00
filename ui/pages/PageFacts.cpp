#include "ui/pages/PageFacts.h"

#include "core/base/Tr.h"

#include <QDir>
#include <QLocale>

namespace recto::ui {
namespace {

QString pixelsInWords(QSize size)
{
    return Tr::tr("%1 × %2 px").arg(size.width()).arg(size.height());
}

QString resolutionInWords(const Master &master)
{
    if (master.dpi <= 0)
        return Tr::tr("The source does not say.");
    const auto centimetres = [&master](int pixels) {
        return QLocale().toString(pixels / master.dpi * 2.54, 'f', 1);
    };
    return Tr::tr("%1 dpi, which makes the page %2 × %3 cm")
        .arg(QString::number(qRound(master.dpi)), centimetres(master.size.width()),
             centimetres(master.size.height()));
}

} // namespace

Metadata factsOf(const Item &item, const Page &page, const Master *master)
{
    const QString path = QDir::toNativeSeparators(item.pathOf(page));
    Metadata facts{{Tr::tr("Source"),
                    page.frame ? Tr::tr("Page %1 of %2").arg(*page.frame + 1).arg(path) : path}};
    if (!master)
        return facts;
    if (!master->size.isEmpty()) {
        const bool isResized =
            !master->decodedSize.isEmpty() && master->decodedSize != master->size;
        facts.append({Tr::tr("Size"), isResized ? Tr::tr("%1, from %2 in the source")
                                                      .arg(pixelsInWords(master->size),
                                                           pixelsInWords(master->decodedSize))
                                                : pixelsInWords(master->size)});
        facts.append({Tr::tr("Resolution"), resolutionInWords(*master)});
    }
    facts.append({Tr::tr("Converted file"),
                  QLocale().formattedDataSize(master->bytes, 1, QLocale::DataSizeSIFormat) + ", " +
                      master->mediaType});
    return facts;
}

} // namespace recto::ui
