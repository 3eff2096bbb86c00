#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

namespace recto::test {

class PdfStripsTest : public QObject
{
    Q_OBJECT

    static constexpr QSize scanSize{203, 190};
    static constexpr double pointsPerPixel = 72 / 217.0;

    static QList<QRect> cut(QSize piece, int overlap = 0)
    {
        QList<QRect> areas;
        for (int y = 0; y < scanSize.height(); y += piece.height()) {
            for (int x = 0; x < scanSize.width(); x += piece.width())
                areas.append(QRect({x, y}, piece + QSize(0, overlap)) & QRect({}, scanSize));
        }
        return areas;
    }

    static QByteArray oneBitImage(PdfMaker &pdf, const VImage &bitonal, const QByteArray &kind)
    {
        const QImage bits =
            toQImage(bitonal).convertToFormat(QImage::Format_Mono, {0xff000000, ~0U});
        QByteArray rows;
        for (int y = 0; y < bits.height(); ++y)
            rows.append(reinterpret_cast<const char *>(bits.scanLine(y)), (bits.width() + 7) / 8);
        return pdf.stream(QString("/Subtype /Image /Width %1 /Height %2 /BitsPerComponent 1 ")
                                  .arg(bits.width())
                                  .arg(bits.height())
                                  .toLatin1() +
                              kind,
                          rows);
    }

    struct Layout {
        QList<QRect> areas;
        QByteArray oneBitKind; ///< Empty for 8 bits.
        bool isClipped = false;
        QByteArray before;
        QByteArray after;
        QByteArray entries;
    };

    Master convert(const VImage &scan, const Layout &layout)
    {
        const auto points = [](int pixels) {
            return QByteArray::number(pixels * pointsPerPixel, 'f', 2) + ' ';
        };
        PdfMaker pdf;
        QByteArray content = layout.before;
        QByteArray names;
        for (const QRect &area : layout.areas) {
            const VImage piece = scan.crop(area.x(), area.y(), area.width(), area.height());
            const QByteArray name = "/S" + QByteArray::number(names.size()) + ' ';
            names +=
                name + (layout.oneBitKind.isEmpty() ? pdf.image(piece)
                                                    : oneBitImage(pdf, piece, layout.oneBitKind));
            const QByteArray corner =
                points(area.x()) + points(scanSize.height() - area.bottom() - 1);
            content += "q ";
            if (layout.isClipped)
                content += corner + points(area.width()) + points(area.height()) + "re W n ";
            content += points(area.width()) + "0 0 " + points(area.height()) + corner + "cm " +
                       name + "Do Q ";
        }
        pdf.page(QSizeF(scanSize) * pointsPerPixel, content + layout.after,
                 "/XObject << " + names + " >>", layout.entries);
        return m_desk.masterOf(pdf.save(m_desk.path(QString("%1.pdf").arg(++m_count))),
                               inFormat(MasterFormat::Htj2kLossless));
    }

    bool gives(const VImage &expected, const VImage &scan, const Layout &layout)
    {
        const Master master = convert(scan, layout);
        return master.warnings.isEmpty() && master.dpi == 217 &&
               std::isinf(psnr(pixelsOfFile(master.file), toQImage(expected)));
    }

private Q_SLOTS:
    void piecesKeepTheirPixelsInAnyOrder_data()
    {
        QTest::addColumn<QSize>("piece");
        QTest::addColumn<int>("overlap");
        QTest::newRow("strips") << QSize(203, 32) << 0;
        QTest::newRow("single rows") << QSize(203, 1) << 0;
        QTest::newRow("overlapping strips") << QSize(203, 32) << 1;
        QTest::newRow("columns") << QSize(50, 190) << 0;
        QTest::newRow("tiles") << QSize(64, 64) << 0;
    }

    void piecesKeepTheirPixelsInAnyOrder()
    {
        QFETCH(QSize, piece);
        QFETCH(int, overlap);
        const VImage scan = photograph(scanSize, 1, 20);
        QList<QRect> areas = cut(piece, overlap);
        QVERIFY(gives(scan, scan, {areas}));
        std::reverse(areas.begin(), areas.end());
        QVERIFY(gives(scan, scan, {areas}));
    }

    void stripsMayBeBitonalGreyOrPartlyColoured()
    {
        const QList<QRect> strips = cut({203, 32});
        const VImage colour = photograph(scanSize, 1, 20);
        const VImage grey = colour[0];
        QVERIFY(gives(grey, grey, {strips}));
        QVERIFY(gives(grey > 40, grey > 40,
                      {.areas = strips, .oneBitKind = "/ColorSpace /DeviceGray"}));
        const VImage mixed = colour.insert(grey.crop(0, 0, 203, 64), 0, 0);
        QVERIFY(gives(mixed, mixed, {strips}));
    }

    void stripsMayBeTurnedOrClippedToThemselves()
    {
        const QList<QRect> strips = cut({203, 32});
        const VImage scan = photograph(scanSize, 1, 20);
        QVERIFY(gives(scan.rot90(), scan, {.areas = strips, .entries = "/Rotate 90"}));
        QVERIFY(gives(scan, scan, {.areas = strips, .isClipped = true}));
    }

    void blackStencilsAreABitonalScan()
    {
        const VImage bitonal = photograph(scanSize, 1, 20)[0] > 40;
        Layout layout{.areas = cut({203, 32}), .oneBitKind = "/ImageMask true", .before = "0 g "};
        QVERIFY(gives(bitonal, bitonal, layout));
        const VImage leftHalf = quarters(scanSize)[0].invert();
        layout.before = "1 0 0 rg ";
        QCOMPARE(cornersOf(pixelsOfFile(convert(leftHalf, layout).file)), "RWWR");
        layout.areas = cut(scanSize);
        layout.before = "0 0 1 rg 0 0 99 99 re f 0 g ";
        QCOMPARE(cornersOf(pixelsOfFile(convert(leftHalf, layout).file)), "KBBK");
    }

    void aStencilDoesNotHideTheScanBeneathIt()
    {
        PdfMaker pdf;
        const VImage scan = quarters({100, 100});
        pdf.page({24, 24}, "24 0 0 24 0 0 cm /Scan Do /Ink Do",
                 "/XObject << /Scan " + pdf.image(scan) + " /Ink " +
                     oneBitImage(pdf, scan[0], "/ImageMask true") + " >>");
        const Master master = m_desk.masterOf(pdf.save(m_desk.path("layers.pdf")));
        QCOMPARE(cornersOf(pixelsOfFile(master.file)), "RKKY");
    }

    void aGapOrAMarkIsStillShown()
    {
        const VImage scan = quarters(scanSize);
        QList<QRect> strips = cut({203, 32});
        const Master marked = convert(scan, {.areas = strips, .after = "0 0 20 20 re f"});
        QCOMPARE(cornersOf(pixelsOfFile(marked.file)), "RGBK");
        strips.removeAt(2);
        const QImage image = pixelsOfFile(convert(scan, {strips}).file);
        QCOMPARE(image.pixel(10, image.height() * 80 / 190), qRgb(255, 255, 255));
    }

private:
    Desk m_desk;
    int m_count = 0;
};

RECTO_SUITE(PdfStripsTest)

} // namespace recto::test

#include "PdfStripsTest.moc"
