#include "core/decode/pdf/PagePainter.h"

#include "core/decode/pdf/PdfDrawing.h"
#include "core/sources/pdf/PdfDocument.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

namespace recto::test {

/// The painter must give exactly what Poppler's Qt interface gives.
class PagePainterTest : public QObject
{
    Q_OBJECT

    static QByteArray prose()
    {
        return " BT /F1 9 Tf 5 100 Td 11.3 TL (the little fern, the tall fern) Tj (the fern) ' ET ";
    }

    /// Each page's number of bands, or "differs".
    static QStringList comparedPagesOf(const QString &path, QSize size,
                                       const QString &password = {})
    {
        const PdfDocument document(path, password);
        const std::unique_ptr<PagePainter> painter = PagePainter::open(path, password);
        QStringList pages;
        for (int index = 0; painter && index < document.pageCount(); ++index) {
            const Pixels expected = pixelsOf(drawPdfPage(document, index, size, {}).image);
            const Pixels painted =
                pixelsOf(drawPdfPage(document, index, size, {}, painter.get()).image);
            pages.append(painted.data == expected.data ? QString::number(painted.bands)
                                                       : "differs");
        }
        return pages;
    }

private Q_SLOTS:
    void initTestCase()
    {
        const QString path = savePlainPdf(m_desk.path("plain.pdf"), 1);
        if (const PdfDocument document(path, {}); !PagePainter::open(path, {}))
            QSKIP("This build draws with the Qt interface alone.");
    }

    void noColourIsLost_data()
    {
        QTest::addColumn<QByteArray>("content");
        const auto row = [](const char *name, const QByteArray &content) {
            QTest::newRow(name) << content;
        };
        row("fill", "1 0 0 rg 9 9 20 20 re f");
        row("stroke", "0 0 1 RG 9 9 20 20 re S");
        row("nearly grey", "0.5 0.5 0.505 rg 9 9 20 20 re f");
        row("printer's black", "0 0 0 1 k 9 9 20 20 re f");
        row("letters drawn before in black", "0 0.5 0 rg" + prose());
        row("shading", "9 9 20 20 re W n /Sh sh");
        row("shading pattern", "/Pattern cs /Shaded scn 9 9 20 20 re f");
        row("tiling pattern", "/Pattern cs /Tiled scn 9 9 40 40 re f");
        row("image", "30 0 0 30 9 9 cm /Im Do");
        row("masked image", "30 0 0 30 9 9 cm /Masked Do");
        row("image with a soft mask", "30 0 0 30 9 9 cm /Soft Do");
        row("inline image", "30 0 0 30 9 9 cm BI /W 1 /H 1 /BPC 8 /CS /CMYK ID za0! EI");
        row("group", "/Group Do");
        row("transfer function", "/Tinted gs 0.5 g 9 9 20 20 re f");
    }

    void noColourIsLost()
    {
        QFETCH(QByteArray, content);
        PdfMaker pdf;
        const auto power = [](const QByteArray &exponent) {
            return QByteArray("<< /FunctionType 2 /Domain [0 1] /N " + exponent + " >> ");
        };
        const QByteArray shading =
            pdf.object("<< /ShadingType 2 /ColorSpace /DeviceRGB /Coords [0 0 40 0] /Function "
                       "<< /FunctionType 2 /Domain [0 1] /N 1 /C0 [1 0 0] /C1 [0 0 1] >> >>");
        const QByteArray tile =
            pdf.stream("/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 4 4] "
                       "/XStep 4 /YStep 4 /Resources << >>",
                       "1 0 0 rg 0 0 2 2 re f");
        const QByteArray stencil =
            pdf.stream("/Subtype /Image /Width 8 /Height 1 /ImageMask true", "\x0f");
        const VImage picture = quarters({8, 8});
        const QByteArray resources =
            "/Shading << /Sh " + shading + " >> /Pattern << /Tiled " + tile +
            " /Shaded << /PatternType 2 /Shading " + shading + " >> >> /XObject << /Im " +
            pdf.image(picture) + " /Masked " + pdf.image(picture, "/Mask " + stencil) + " /Soft " +
            pdf.image(picture, "/SMask " + pdf.image(picture[0])) + " /Group " +
            pdf.stream("/Subtype /Form /BBox [0 0 50 50] /Group << /S /Transparency /I true >>",
                       "0 1 0 rg 9 9 20 20 re f") +
            " >> /ExtGState << /Tinted << /TR [" + power("1") + power("2") + power("3") +
            power("1") + "] >> >>";
        for (const QByteArray &page : {prose(), QByteArray(prose() + content), prose(), prose()})
            pdf.page({144, 144}, page, resources);
        const QString path = pdf.save(m_desk.path("colour.pdf"));
        QCOMPARE(comparedPagesOf(path, {600, 600}), QStringList({"1", "3", "1", "1"}));
        QCOMPARE(PdfDocument::takeComplaints(), QStringList());
    }

    void aKeptGlyphServesOnlyWhereItIsTheSame()
    {
        PdfMaker pdf;
        const QByteArrayList settings{"",
                                      "1 0 0 1 0.13 0.31 cm",
                                      "1.5 0 0 1 0 0 cm",
                                      "0.9 0.3 -0.3 0.9 9 -30 cm",
                                      "60 Tz",
                                      "1 Tr",
                                      "3 Tr",
                                      "0.4 0.4 0.4 rg",
                                      "20 90 30 13 re W n",
                                      "1 0 0 1 -20 40 cm",
                                      ""};
        for (const QByteArray &setting : settings)
            pdf.page({144, 144}, setting + prose());
        pdf.page({144, 144}, prose().replace("/F1 9", "/F1 10"));
        pdf.page({144, 144}, prose().replace("5 100 Td", "1 0 0.3 1 5 100 Tm"));
        pdf.page({144, 144}, "/Times gs" + prose().replace("/F1 9 Tf", ""),
                 "/ExtGState << /Times << /Font [" +
                     pdf.object("<< /Type /Font /Subtype /Type1 /BaseFont /Times-Roman >>") +
                     " 9] >> >>");
        const QString path = pdf.save(m_desk.path("glyphs.pdf"));
        // Only small letters are placed to a fraction of a pixel.
        for (const int side : {200, 900})
            QCOMPARE(comparedPagesOf(path, {side, side}), QStringList(settings.size() + 3, "1"));
    }

    void itOpensWhatIsEncrypted()
    {
        for (const Cipher cipher : {Cipher::Aes128, Cipher::Aes256}) {
            const QString path = savePlainPdf(m_desk.path("locked.pdf"), 1);
            encryptPdf(path, "clé", cipher);
            QCOMPARE(comparedPagesOf(path, {200, 250}, "clé"), QStringList("3"));
        }
    }

private:
    Desk m_desk;
};

RECTO_SUITE(PagePainterTest)

} // namespace recto::test

#include "PagePainterTest.moc"
