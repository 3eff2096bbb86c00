#include "core/base/Files.h"
#include "core/imaging/Colour.h"
#include "core/imaging/Encoders.h"
#include "core/imaging/PictureReader.h"
#include "core/imaging/Tiff.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

namespace recto::test {

class PdfTest : public QObject
{
    Q_OBJECT

    /// Converts losslessly, so that pixels can be compared.
    Master convert(PdfMaker &pdf, const Encoding &encoding = {MasterFormat::Htj2kLossless},
                   const QByteArray &catalog = {})
    {
        return m_desk.masterOf(pdf.save(m_desk.path(QString("%1.pdf").arg(++m_count)), catalog),
                               [&](Item &item) { item.encoding = encoding; });
    }

    QImage pixels(PdfMaker &pdf) { return pixelsOfFile(convert(pdf).file); }

    QByteArray faxStripOf(const VImage &bitonal)
    {
        const TiffFile tiff(save(bitonal, m_desk.path("fax.tif"),
                                 VImage::option()
                                     ->set("compression", VIPS_FOREIGN_TIFF_COMPRESSION_CCITTFAX4)
                                     ->set("bitdepth", 1)
                                     ->set("miniswhite", true)));
        QByteArray strip(qsizetype(TIFFRawStripSize(tiff.get(), 0)), 0);
        TIFFReadRawStrip(tiff.get(), 0, strip.data(), strip.size());
        return strip;
    }

    /// A JBIG2 page that is one generic region, coded as a fax (ITU-T T.88, 7.2 and 7.4).
    static QByteArray jbig2Of(const QByteArray &faxStrip, QSize size)
    {
        QByteArray data;
        QDataStream out(&data, QIODevice::WriteOnly);
        const auto segment = [&](quint32 number, quint8 type, qsizetype length) {
            out << number << type << quint8(0) << quint8(1) << quint32(length) << size.width()
                << size.height() << 0 << 0 << quint8(0);
        };
        segment(0, 48, 19);
        out << quint16(0);
        segment(1, 38, 18 + faxStrip.size());
        out << quint8(1);
        return data + faxStrip;
    }

private Q_SLOTS:
    void aPageHasTheShapeThatAReaderShows_data()
    {
        QTest::addColumn<QByteArray>("entries");
        QTest::addColumn<QSize>("size");
        QTest::addColumn<QString>("corners");
        QTest::newRow("plain") << QByteArray() << QSize(600, 300) << "RGBY";
        QTest::newRow("turned") << QByteArray("/Rotate 90") << QSize(300, 600) << "YRGB";
        QTest::newRow("turned back") << QByteArray("/Rotate -90") << QSize(300, 600) << "GBYR";
        QTest::newRow("cropped") << QByteArray("/CropBox [72 0 144 72]") << QSize(300, 300)
                                 << "GGBB";
        QTest::newRow("cropped and turned")
            << QByteArray("/CropBox [72 0 144 72] /Rotate 180") << QSize(300, 300) << "BBGG";
        QTest::newRow("user unit") << QByteArray("/UserUnit 2.5") << QSize(1500, 750) << "RGBY";
    }

    void aPageHasTheShapeThatAReaderShows()
    {
        QFETCH(QByteArray, entries);
        PdfMaker pdf;
        pdf.page({144, 72}, quartersContent({0, 0, 144, 72}), {}, entries);
        const QImage image = pixels(pdf);
        QTEST(image.size(), "size");
        QTEST(cornersOf(image), "corners");
    }

    void theMediaBoxAndAResolutionCanBeChosen()
    {
        PdfMaker pdf;
        pdf.page({144, 72}, quartersContent({0, 0, 144, 72}), {}, "/CropBox [72 0 144 72]");
        const QImage image =
            pixelsOfFile(convert(pdf, {MasterFormat::Jp2, 100, PageBox::Media}).file);
        QCOMPARE(image.size(), QSize(200, 100));
        QCOMPARE(cornersOf(image), "RGBY");
    }

    void pagesKeepTheirOwnSizesLabelsAndTitle()
    {
        PdfMaker pdf;
        pdf.page({72, 72}, {});
        pdf.page({144, 36}, {});
        const Item item = m_desk.add(
            pdf.save(m_desk.path("book.pdf"),
                     "/PageLabels << /Nums [0 << /S /r /St 4 >> 1 << /P (Plate ) /S /A >>] >>",
                     "/Title (A <b>& B) /Author (Anon)"));
        const QList<Asset> assets = assetsOf(item);
        QCOMPARE(assets[0].page.label + '|' + assets[1].page.label, "iv|Plate A");
        QCOMPARE(assets[1].master.value().size, QSize(600, 150));
        QVERIFY(assets[0].master.value().isBlank);
        QCOMPARE(item.label(), "A <b>& B");
        QCOMPARE(item.description.metadata.value(0).value, "Anon");
    }

    void aScanKeepsItsOwnPixelsInEveryCoding_data()
    {
        QTest::addColumn<QString>("coding");
        for (const char *coding : {"flate", "inverted", "jpeg", "jpx", "indexed", "bits", "fax",
                                   "fax, black is 1", "jbig2"})
            QTest::newRow(coding) << coding;
    }

    void aScanKeepsItsOwnPixelsInEveryCoding()
    {
        QFETCH(QString, coding);
        const VImage photo = photograph({203, 101});
        const VImage bitonal = (photo[0] > 128).copy_memory();
        const QByteArray size = "/Subtype /Image /Width 203 /Height 101 ";
        const QByteArray oneBit = size + "/BitsPerComponent 1 /ColorSpace /DeviceGray ";
        const QByteArray jpeg = encoded(photo, ".jpg");
        PdfMaker pdf;
        QImage expected = toQImage(bitonal);
        QByteArray image;
        if (coding == "flate" || coding == "inverted") {
            image = coding == "flate" ? pdf.image(photo)
                                      : pdf.image(photo.invert(), "/Decode [1 0 1 0 1 0]");
            expected = toQImage(photo);
        } else if (coding == "jpeg") {
            image = pdf.jpegImage(jpeg);
            expected = QImage::fromData(jpeg);
        } else if (coding == "jpx") {
            writeJp2(photo, Fidelity::Lossless, m_desk.path("scan.jp2"), 1);
            image = pdf.stream(size + "/Filter /JPXDecode", readFile(m_desk.path("scan.jp2")));
            expected = toQImage(photo);
        } else if (coding == "indexed") {
            image = pdf.image(bitonal & 1, "/ColorSpace [/Indexed /DeviceRGB 1 <000000ffffff>]");
        } else if (coding == "bits") {
            QByteArray rows(qsizetype(26) * 101, 0);
            for (int bit = 0; bit < rows.size() * 8; ++bit)
                rows[bit / 8] =
                    char(rows[bit / 8] << 1 |
                         (bit % 208 < 203 ? qRed(expected.pixel(bit % 208, bit / 208)) & 1 : 0));
            image = pdf.stream(oneBit, rows);
        } else if (coding == "jbig2") {
            image = pdf.stream(oneBit + "/Filter /JBIG2Decode",
                               jbig2Of(faxStripOf(bitonal), {203, 101}));
        } else {
            const QByteArray polarity = coding == "fax" ? ">>" : "/BlackIs1 true >> /Decode [1 0]";
            image = pdf.stream(
                oneBit + "/Filter /CCITTFaxDecode /DecodeParms << /K -1 /Columns 203 " + polarity,
                faxStripOf(bitonal));
        }
        pdf.scanPage({97.44, 48.48}, image, "BT 3 Tr /F1 12 Tf 5 20 Td (hidden text) Tj ET");
        const Master master = convert(pdf);
        QCOMPARE(master.size, QSize(203, 101));
        QCOMPARE(master.warnings, QStringList());
        QVERIFY(std::isinf(psnr(pixelsOfFile(master.file), expected)));
    }

    void aScanLiesAsItsMatrixAndRotateSay_data()
    {
        QTest::addColumn<QByteArray>("matrix");
        QTest::addColumn<int>("rotate");
        for (const char *matrix :
             {"60 0 0 60 0 0", "-60 0 0 60 60 0", "60 0 0 -60 0 60", "-60 0 0 -60 60 60",
              "0 60 -60 0 60 0", "0 -60 60 0 0 60", "0 60 60 0 0 0", "0 -60 -60 0 60 60"}) {
            for (const int rotate : {0, 270})
                QTest::addRow("%s turned %d", matrix, rotate) << QByteArray(matrix) << rotate;
        }
    }

    void aScanLiesAsItsMatrixAndRotateSay()
    {
        QFETCH(QByteArray, matrix);
        QFETCH(int, rotate);
        PdfMaker pdf;
        pdf.page({60, 60}, matrix + " cm /Im Do",
                 "/XObject << /Im " + pdf.image(quarters({64, 64})) + " >>",
                 "/Rotate " + QByteArray::number(rotate));
        const QImage taken = pixels(pdf);
        QCOMPARE(taken.size(), QSize(64, 64));
        QCOMPARE(cornersOf(taken),
                 cornersOf(pixelsOfFile(convert(pdf, {MasterFormat::Jp2, 300}).file)));
    }

    void whateverElseShowsOnAScanIsDrawn_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QByteArray>("entries");
        QTest::addColumn<QString>("corners");
        const QByteArray scan = "q 72 0 0 72 0 0 cm /Im Do Q ";
        const QByteArray mark = "/Rect [0 54 18 72] /AP << /N 2 0 R >>";
        QTest::newRow("redaction") << scan + "0 54 18 18 re f" << QByteArray() << "KGBY";
        QTest::newRow("stamp") << scan << "/Annots [<< /Subtype /Stamp " + mark + " >>]"
                               << "KGBY";
        QTest::newRow("form field")
            << scan << "/Annots [<< /Subtype /Widget /FT /Tx /T (a) " + mark + " >>]"
            << "KGBY";
        QTest::newRow("hidden stamp") << scan << "/Annots [<< /Subtype /Stamp /F 2 " + mark + " >>]"
                                      << "RGBY";
        QTest::newRow("mark in a form")
            << scan + "1 0 0 1 0 54 cm /Mark Do" << QByteArray() << "KGBY";
        QTest::newRow("inline image")
            << scan + "18 0 0 18 0 54 cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 00> EI"
            << QByteArray() << "KGBY";
        QTest::newRow("clip") << "0 0 36 72 re W n " + scan << QByteArray() << "RWWY";
        QTest::newRow("transparent") << "/Clear gs " + scan << QByteArray() << "WWWW";
        QTest::newRow("text beneath")
            << "BT /F1 60 Tf 0 40 Td (" + QByteArray(200, 'M') + ") Tj ET " + scan << QByteArray()
            << "RGBY";
    }

    void whateverElseShowsOnAScanIsDrawn()
    {
        QFETCH(QByteArray, content);
        QFETCH(QByteArray, entries);
        PdfMaker pdf;
        const QByteArray mark = pdf.stream("/Subtype /Form /BBox [0 0 18 18]", "0 0 18 18 re f");
        pdf.page({72, 72}, content,
                 "/ExtGState << /Clear << /ca 0 >> >> /XObject << /Mark " + mark + " /Im " +
                     pdf.image(quarters({200, 200})) + " >>",
                 entries);
        const QImage image = pixels(pdf);
        QCOMPARE(image.size(), QSize(200, 200));
        QTEST(cornersOf(image), "corners");
    }

    void otherPagesGetThreeHundredDpi()
    {
        PdfMaker logo;
        logo.page({144, 144}, "q 10 0 0 10 5 5 cm /Im Do Q",
                  "/XObject << /Im " + logo.image(quarters({500, 500})) + " >>");
        QCOMPARE(convert(logo).size, QSize(600, 600));
        PdfMaker background;
        background.scanPage({144, 144}, background.image(quarters({100, 100})),
                            "BT /F1 9 Tf 5 70 Td (Sharp) Tj ET");
        QCOMPARE(convert(background).size, QSize(600, 600));
        PdfMaker drawing;
        drawing.scanPage({144, 144}, drawing.image(quarters({300, 300})),
                         "0 0 m " + QByteArray("9 70 l 70 9 l ").repeated(60) + "S");
        QCOMPARE(convert(drawing).size, QSize(600, 600));
    }

    void aFaxsTallPixelsBecomeSquare()
    {
        PdfMaker pdf;
        pdf.scanPage({72, 72}, pdf.image(quarters({200, 100})));
        QCOMPARE(convert(pdf).size, QSize(200, 200));
    }

    void transparencyLiesOnWhiteAndCmykBecomesRgb()
    {
        PdfMaker pdf;
        pdf.page({72, 72},
                 "0 0 0 1 k 36 36 36 36 re f 1 0 0 0 k 36 0 36 36 re f /Half gs 0 g 0 0 36 36 re f",
                 "/ExtGState << /Half << /ca 0.5 >> >>");
        const QImage image = pixels(pdf);
        QCOMPARE(image.pixel(10, 10), qRgb(255, 255, 255));
        QVERIFY(isNear(image.pixel(290, 10), 0x231f20, 20));
        QVERIFY(isNear(image.pixel(290, 290), 0x00aeef, 20));
        QVERIFY(isNear(image.pixel(10, 290), 0x808080, 2));
    }

    void aScansProfileIsApplied()
    {
        const VImage wide = quarters({60, 60})
                                .icc_transform("p3", VImage::option()->set("input_profile", "srgb"))
                                .copy_memory();
        PdfMaker pdf;
        pdf.scanPage({36, 36}, pdf.image(wide, "/ColorSpace [/ICCBased " +
                                                   pdf.stream("/N 3", profileOf(wide)) + ']'));
        QVERIFY(!isNear(toQImage(wide).pixel(0, 0), 0xff0000, 20));
        QVERIFY(isNear(pixels(pdf).pixel(0, 0), 0xff0000));
    }

    void aJpegScanIsKeptUnencodedForTheJpegFormat()
    {
        const QByteArray jpeg =
            encoded(photograph({640, 640}), ".jpg", VImage::option()->set("strip", true));
        PdfMaker pdf;
        pdf.scanPage({144, 144}, pdf.jpegImage(jpeg));
        QCOMPARE(readFile(convert(pdf, {MasterFormat::Jpeg}).file), jpeg);
    }

    void aLargePageIsDrawnInBandsAndAnImpossibleOneSaysSo()
    {
        PdfMaker large;
        large.page({1800, 1800}, quartersContent({0, 0, 1800, 1800}));
        const Master master = convert(large);
        QCOMPARE(master.size, QSize(7500, 7500));
        QCOMPARE(cornersOf(
                     toQImage(imageOver(PictureReader().thumbnail(master.picture().value(), 100)))),
                 "RGBY");

        PdfMaker scroll;
        scroll.page({14400, 2}, quartersContent({0, 0, 14400, 2}), {}, "/UserUnit 10");
        const Master lowered = convert(scroll);
        QCOMPARE(lowered.size, QSize(250'000, 35));
        VERIFY_CONTAINS(lowered.warnings.join(' '), "lowered to 125 dpi");
    }

    void cjkTextIsDrawnAndItsSubstitutedFontNamed()
    {
        PdfMaker pdf;
        pdf.page({72, 72}, "BT /F1 60 Tf 6 14 Td <53E4> Tj ET",
                 "/Font << /F1 << /Type /Font /Subtype /Type0 /BaseFont /STSong-Light /Encoding "
                 "/UniGB-UCS2-H /DescendantFonts [<< /Type /Font "
                 "/Subtype /CIDFontType0 /BaseFont /STSong-Light /CIDSystemInfo << /Registry "
                 "(Adobe) /Ordering (GB1) /Supplement 4 >> "
                 "/FontDescriptor << /Type /FontDescriptor /FontName /STSong-Light /Flags 6 >> >>] "
                 ">> >>");
        const Item item = m_desk.add(pdf.save(m_desk.path("cjk.pdf")));
        const Master master = assetsOf(item).first().master.value();
        VERIFY_CONTAINS(master.warnings.join(' '), "substituted: STSong-Light");
        QVERIFY(!master.isBlank);
        QCOMPARE(m_desk.workspace().textOf(item.pages[0].key).value(0).value(0).text, "古");
    }

    void decoderErrorsAndXfaFormsBecomeWarnings()
    {
        PdfMaker broken;
        broken.scanPage({72, 72},
                        broken.stream("/Subtype /Image /Width 99 /Height 99 /BitsPerComponent 1 "
                                      "/ColorSpace /DeviceGray /Filter /JBIG2Decode",
                                      "garbage, not JBIG2"));
        VERIFY_CONTAINS(convert(broken).warnings.join(' '), "may be missing or wrong");
        PdfMaker form;
        form.page({72, 72}, {});
        for (const char *catalog : {"/AcroForm << /XFA [] /Fields [] >>", "/NeedsRendering true"})
            VERIFY_CONTAINS(convert(form, {}, catalog).warnings.join(' '), "XFA form");
    }

    void aCutShortScanIsDrawnAsFarAsItGoesWithAWarning()
    {
        const QByteArray jpeg = encoded(photograph({300, 300}), ".jpg");
        PdfMaker pdf;
        pdf.scanPage({72, 72}, pdf.jpegImage(jpeg.left(jpeg.size() / 2)));
        pdf.scanPage({72, 72}, pdf.jpegImage(jpeg));
        const QList<Asset> assets = assetsOf(m_desk.add(pdf.save(m_desk.path("cut.pdf"))));
        VERIFY_CONTAINS(assets[0].master.value().warnings.join(' '),
                        QRegularExpression("may be (missing|damaged)"));
        const QRect top(0, 0, 300, 64);
        QVERIFY(psnr(pixelsOfFile(assets[0].master.value().file).copy(top),
                     QImage::fromData(jpeg).copy(top)) > 35);
        QCOMPARE(assets[1].master.value().warnings, QStringList());
    }

    void aStreamedJpegWithoutItsHeightOrEndIsWhole()
    {
        const QByteArray whole =
            encoded(photograph({90, 60}), ".jpg", VImage::option()->set("strip", true));
        QByteArray streamed = whole.chopped(2);
        streamed.replace(streamed.indexOf("\xff\xc0") + 5, 2, QByteArray(2, 0));
        PdfMaker pdf;
        pdf.scanPage({72, 48},
                     pdf.stream("/Subtype /Image /Width 90 /Height 60 /BitsPerComponent 8 "
                                "/ColorSpace /DeviceRGB /Filter /DCTDecode",
                                streamed));
        QVERIFY(std::isinf(psnr(pixels(pdf), QImage::fromData(whole))));
    }

    void anEncryptedPdfNeedsItsPassword()
    {
        PdfMaker pdf;
        pdf.scanPage({72, 72}, pdf.image(quarters({120, 120})));
        const QString path = pdf.save(m_desk.path("locked.pdf"));
        encryptPdf(path, "sésame");
        VERIFY_CONTAINS(errorOf([&] { m_desk.add(path); }), "needs a password");
        VERIFY_CONTAINS(errorOf([&] { m_desk.add(path, {}, "wrong"); }), "does not open it");
        const QImage image =
            pixelsOfFile(assetsOf(m_desk.add(path, {}, "sésame")).first().master.value().file);
        QCOMPARE(image.size(), QSize(120, 120));
        QCOMPARE(cornersOf(image), "RGBY");
    }

    void anAccentedPasswordOpensOlderEncryptionWhole()
    {
        PdfMaker pdf;
        pdf.scanPage({72, 72}, pdf.image(quarters({120, 120})));
        const QString path = pdf.save(m_desk.path("older.pdf"));
        encryptPdf(path, "sésame", Cipher::Aes128);
        for (const PageBox box : {PageBox::Crop, PageBox::Media}) {
            const Item item = m_desk.add(
                path, [box](Item &each) { each.encoding.box = box; }, "sésame");
            const QImage image = pixelsOfFile(assetsOf(item).first().master.value().file);
            QCOMPARE(image.size(), QSize(120, 120));
            QCOMPARE(cornersOf(image), "RGBY");
        }
    }

    void wordBoxesLieOnTheirInk_data()
    {
        QTest::addColumn<QByteArray>("entries");
        QTest::addColumn<int>("rotation");
        QTest::newRow("plain") << QByteArray() << 0;
        QTest::newRow("cropped") << QByteArray("/CropBox [30 60 200 140]") << 0;
        QTest::newRow("cropped and turned")
            << QByteArray("/CropBox [30 60 200 140] /Rotate 90") << 0;
        QTest::newRow("turned by the curator") << QByteArray("/Rotate 180 /UserUnit 2") << 270;
    }

    void wordBoxesLieOnTheirInk()
    {
        QFETCH(QByteArray, entries);
        QFETCH(int, rotation);
        PdfMaker pdf;
        pdf.page({220, 160}, "BT /F1 20 Tf 50 100 Td (Highly) Tj ET", {}, entries);
        const Item item = m_desk.add(pdf.save(m_desk.path(QString("%1.pdf").arg(++m_count))),
                                     [&](Item &each) { each.pages[0].rotation = rotation; });
        const QImage image = pixelsOfFile(assetsOf(item).first().master.value().file);
        QRect ink;
        for (int index = 0; index < image.width() * image.height(); ++index) {
            if (const QPoint point(index % image.width(), index / image.width());
                qGray(image.pixel(point)) < 128)
                ink |= QRect(point, point);
        }
        const QRect box = m_desk.workspace().textOf(item.pages[0].key).value(0).value(0).box;
        QVERIFY(box.marginsAdded({4, 4, 4, 4}).contains(ink));
        QVERIFY(box.width() * box.height() < 1.5 * ink.width() * ink.height());
    }

private:
    Desk m_desk;
    int m_count = 0;
};

RECTO_SUITE(PdfTest)

} // namespace recto::test

#include "PdfTest.moc"
