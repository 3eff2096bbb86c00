#include "core/decode/pdf/PagePainter.h"

#ifdef RECTO_POPPLER_CORE

#include "core/decode/pdf/splash/GreyCanvas.h"
#include "core/imaging/PixelLoops.h"

#include <QFile>
#include <QImage>

#include <PDFDoc.h>
#include <splash/SplashBitmap.h>

namespace recto {
namespace {

std::optional<Raster> rasterOnWhite(SplashBitmap &bitmap, QSize size, const Scratch &scratch)
{
    // Out of memory, Poppler gives one pixel.
    if (QSize(bitmap.getWidth(), bitmap.getHeight()) != size || !bitmap.getAlphaPtr())
        return std::nullopt;
    const bool isGrey = bitmap.getMode() == splashModeMono8;
    std::optional<RasterWriter> grey;
    if (isGrey)
        grey.emplace(size, 1, scratch);
    for (qsizetype y = 0; y < size.height(); ++y) {
        uchar *row = bitmap.getDataPtr() + y * bitmap.getRowSize();
        pixels::layOnWhite(row, bitmap.getAlphaPtr() + y * size.width(), isGrey ? 1 : 4,
                           size.width());
        if (grey)
            grey->append(row);
    }
    static_assert(Q_BYTE_ORDER == Q_LITTLE_ENDIAN, "Splash puts blue in the first byte");
    return grey ? grey->finish()
                : rasterOf(QImage(bitmap.getDataPtr(), size.width(), size.height(),
                                  bitmap.getRowSize(), QImage::Format_RGB32),
                           scratch);
}

class SplashPainter : public PagePainter
{
public:
    explicit SplashPainter(std::unique_ptr<PDFDoc> document)
        : m_document(std::move(document))
    {
    }

    std::optional<Raster> draw(int index, QSize size, QSizeF dpi, const Scratch &scratch) override
    {
        const auto paint = [&](Canvas &canvas) {
            canvas.startDoc(m_document.get());
            m_document->displayPageSlice(
                &canvas, index + 1, dpi.width(), dpi.height(), 0, false, true, false, 0, 0,
                size.width(), size.height(),
                [](void *asked) { return static_cast<Canvas *>(asked)->hasGivenUp(); }, &canvas);
            return !canvas.hasGivenUp();
        };
        if (m_wasGrey) {
            if (GreyCanvas canvas(m_glyphs); paint(canvas))
                return rasterOnWhite(*canvas.getBitmap(), size, scratch);
        }
        // With three bytes a pixel, Poppler converts CMYK images a little differently.
        Canvas canvas(splashModeXBGR8, m_glyphs);
        paint(canvas);
        std::optional<Raster> raster = rasterOnWhite(*canvas.getBitmap(), size, scratch);
        m_wasGrey = raster && raster->image.bands() == 1;
        return raster;
    }

private:
    std::unique_ptr<PDFDoc> m_document;
    GlyphStore m_glyphs;
    bool m_wasGrey = true; ///< A page is likely to be like the last.
};

} // namespace

std::unique_ptr<PagePainter> PagePainter::open(const QString &path, const QString &password)
{
    // Older encryption takes the password in Latin-1, newer in UTF-8.
    for (const QByteArray &bytes : {password.toUtf8(), password.toLatin1()}) {
        const std::optional<GooString> key(std::in_place, bytes.constData());
        auto document = std::make_unique<PDFDoc>(
            std::make_unique<GooString>(QFile::encodeName(path).constData()), key, key);
        // Counting has Poppler say now what it has to say of the page tree.
        if (document->isOk() && document->getNumPages() > 0)
            return std::make_unique<SplashPainter>(std::move(document));
    }
    return nullptr;
}

} // namespace recto

#else

std::unique_ptr<recto::PagePainter> recto::PagePainter::open(const QString &, const QString &)
{
    return nullptr;
}

#endif
