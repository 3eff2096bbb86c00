#include "core/decode/pdf/PdfDrawing.h"

#include "core/base/Tr.h"
#include "core/decode/pdf/PagePainter.h"
#include "core/model/RightToLeft.h"
#include "core/model/VerticalText.h"
#include "core/sources/pdf/PdfDocument.h"

#include <QImage>
#include <QSet>
#include <QTransform>

#include <poppler-qt6.h>

namespace recto {
namespace {

/// At four bytes a pixel. Larger pages are drawn in bands.
constexpr qint64 mostPixelsDrawnAtOnce = 24'000'000;

/// Each character with its own box, from which words in reading order can be made.
TextLine lettersOfPdfWord(const Poppler::TextBox &word, const QTransform &toPixels)
{
    const QList<uint> characters = word.text().toUcs4();
    TextLine letters;
    QSet<int> widths;
    for (int index = 0; index < characters.size(); ++index) {
        letters.append({QStringView(QChar::fromUcs4(characters[index])).toString(),
                        toPixels.mapRect(word.charBoundingBox(index).normalized()).toRect()});
        widths.insert(qRound(1000 * word.charBoundingBox(index).width()));
    }
    // The ligature of lam and alef is one glyph, whose two letters share it in reading order.
    static const QString alefs = "\u0622\u0623\u0625\u0627";
    for (int index = 1; index < letters.size() && widths.size() > 1; ++index) {
        if (letters[index - 1].text == "\u0644" && alefs.contains(letters[index].text) &&
            std::abs(word.charBoundingBox(index - 1).width() -
                     word.charBoundingBox(index).width()) < 1e-4)
            std::swap(letters[index - 1].text, letters[index].text);
    }
    // Digits that come one by one are taken to be mirrored, and these are not.
    for (qsizetype index = letters.size() - 1; index > 0; --index) {
        if (letters[index - 1].text.back().isDigit() && !letters[index].text.front().isLetter()) {
            const Word next = letters.takeAt(index);
            letters[index - 1] = {letters[index - 1].text + next.text,
                                  letters[index - 1].box | next.box};
        }
    }
    return letters;
}

} // namespace

Raster drawPdfPage(const PdfDocument &document, int index, QSize size, const Scratch &scratch,
                   PagePainter *painter)
{
    requireWorkableSize(size);
    const std::unique_ptr<Poppler::Page> source = document.page(index);
    // A hair under size. An image that ends on a pixel's edge is otherwise given one pixel more,
    // and resampled for it.
    constexpr double unitsPerInch = 72 * (1 - 1e-9);
    const double xDpi = size.width() * unitsPerInch / source->pageSizeF().width();
    const double yDpi = size.height() * unitsPerInch / source->pageSizeF().height();
    const auto band = [&](int top, int height) {
        QImage image = source->renderToImage(xDpi, yDpi, 0, top, size.width(), height);
        // Out of memory, Poppler gives one pixel.
        if (image.size() != QSize(size.width(), height) || image.depth() != 32)
            throw Error(Tr::tr("there is not enough memory to draw it"));
        return image;
    };

    const int bandHeight = int(mostPixelsDrawnAtOnce / size.width());
    if (size.height() <= bandHeight) {
        const auto painted =
            painter ? painter->draw(index, size, {xDpi, yDpi}, scratch) : std::nullopt;
        return painted ? *painted : rasterOf(band(0, size.height()), scratch);
    }
    RasterWriter writer(size, 3, scratch);
    for (int top = 0; top < size.height(); top += bandHeight)
        writer.append(band(top, std::min(bandHeight, size.height() - top)));
    return writer.finish();
}

PageText textOfPdfPage(const PdfDocument &document, int index, QSize size)
{
    const std::unique_ptr<Poppler::Page> source = document.page(index);
    const QRectF bounds({}, source->pageSizeF());
    const QTransform toPixels =
        QTransform::fromScale(size.width() / bounds.width(), size.height() / bounds.height());

    PageText text;
    TextLine line;
    for (const std::unique_ptr<Poppler::TextBox> &word : source->textList()) {
        const QRectF box = word->boundingBox().normalized();
        if (bounds.contains(box.center()) && !word->text().trimmed().isEmpty())
            line += hasRightToLeftLetters(word->text())
                        ? lettersOfPdfWord(*word, toPixels)
                        : TextLine{{word->text(),
                                    toPixels.mapRect(box.isEmpty() ? box : box & bounds).toRect()}};
        if (!word->nextWord() && !line.isEmpty())
            text.append(std::exchange(line, {}));
    }
    return withColumnsRestored(withRightToLeftRestored(text));
}

} // namespace recto
