#include "core/base/Files.h"
#include "core/imaging/Codestream.h"
#include "core/imaging/Colour.h"
#include "core/sources/Import.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

#include <tiffio.h>

namespace recto::test {

class ImageFileTest : public QObject
{
    Q_OBJECT

    struct Directory {
        QSize size;
        int bits = 8;
        quint32 kind = 0;
        bool isPlanar = false;
        bool hasSelectionChannel = false;
    };

    /// Layouts that libvips does not write. Each directory is all one colour: red 1, green 1/3,
    /// blue 0.
    static QString saveTiff(const QString &path, const QList<Directory> &directories)
    {
        const std::unique_ptr<TIFF, decltype(&TIFFClose)> tiff(TIFFOpen(qPrintable(path), "w"),
                                                               TIFFClose);
        for (const Directory &directory : directories) {
            const QList<std::pair<quint32, int>> tags{
                {TIFFTAG_IMAGEWIDTH, directory.size.width()},
                {TIFFTAG_IMAGELENGTH, directory.size.height()},
                {TIFFTAG_BITSPERSAMPLE, directory.bits},
                {TIFFTAG_SAMPLESPERPIXEL, directory.hasSelectionChannel ? 4 : 3},
                {TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_RGB},
                {TIFFTAG_SUBFILETYPE, directory.kind},
                {TIFFTAG_ROWSPERSTRIP, directory.size.height()},
                {TIFFTAG_PLANARCONFIG,
                 directory.isPlanar ? PLANARCONFIG_SEPARATE : PLANARCONFIG_CONTIG}};
            for (const auto &[tag, value] : tags)
                TIFFSetField(tiff.get(), tag, value);
            const quint16 unspecified = EXTRASAMPLE_UNSPECIFIED;
            if (directory.hasSelectionChannel)
                TIFFSetField(tiff.get(), TIFFTAG_EXTRASAMPLES, 1, &unspecified);
            const QByteArray pixel =
                directory.bits == 12
                    ? "fff555000"
                    : QByteArray("ff550000").left(directory.hasSelectionChannel ? 8 : 6);
            const QByteArrayList planes =
                directory.isPlanar ? QByteArrayList{"ff", "55", "00"} : QByteArrayList{pixel};
            for (int plane = 0; plane < planes.size(); ++plane) {
                QByteArray strip = QByteArray::fromHex(planes[plane].repeated(
                    qsizetype(directory.size.width()) * directory.size.height()));
                TIFFWriteEncodedStrip(tiff.get(), plane, strip.data(), strip.size());
            }
            TIFFWriteDirectory(tiff.get());
        }
        return path;
    }

    QString newPath(const QString &extension)
    {
        return m_desk.path(QString("%1.%2").arg(++m_count).arg(extension));
    }
    QImage converted(const QString &path)
    {
        return pixelsOfFile(m_desk.masterOf(path, inFormat(MasterFormat::Htj2kLossless)).file);
    }

private Q_SLOTS:
    void everyTypeIsKnownByItsContent_data()
    {
        QTest::addColumn<QString>("suffix");
        for (const char *suffix :
             {".tif", ".tif[tile,compression=lzw]", ".tif[bigtiff]", ".tif[compression=jpeg]",
              ".jpg", ".jpg[interlace]", ".png", ".png[palette]", ".png[interlace]",
              ".jp2[lossless]", ".jp2[subsample_mode=on]", ".webp", ".gif", ".heic", ".bmp"})
            QTest::newRow(suffix) << suffix;
    }

    void everyTypeIsKnownByItsContent()
    {
        QFETCH(QString, suffix);
        const QString path = m_desk.path(QString("Ω 100% #%1 [Q=1].PDF").arg(++m_count));
        startVipsHeif();
        if (suffix == ".bmp")
            QVERIFY(toQImage(quarters({128, 64})).save(path, "bmp"));
        else
            writeFile(path, encoded(quarters({128, 64}), qPrintable(suffix)));
        const QImage image = converted(path);
        QCOMPARE(image.size(), QSize(128, 64));
        QCOMPARE(cornersOf(image), "RGBY");
    }

    void tiffLayoutsGiveTheirColour()
    {
        for (const Directory &directory :
             QList<Directory>{{{8, 6}, 12},
                              {.size = {8, 6}, .isPlanar = true},
                              {.size = {8, 6}, .hasSelectionChannel = true}})
            QCOMPARE(converted(saveTiff(newPath("tif"), {directory})).pixel(7, 5),
                     qRgb(255, 85, 0));
    }

    void aYccTiffHasItsTrueColours()
    {
        const QString source = save(quarters({64, 32}), newPath("png"));
        for (const char *sampling : {"yuv444p", "yuv420p"}) {
            const QString path = newPath("tif");
            QCOMPARE(runProgram("ffmpeg", {"-i", source, "-pix_fmt", sampling, path}).status, 0);
            QCOMPARE(cornersOf(converted(path)), "RGBY");
        }
    }

    void aJpxProfileIsApplied()
    {
        const VImage wide = quarters({60, 60})
                                .icc_transform("p3", VImage::option()->set("input_profile", "srgb"))
                                .copy_memory();
        QByteArray file = encoded(withoutMetadata(wide), ".jp2[lossless]");
        const QByteArray box = "colr" + QByteArray::fromHex("030000") + profileOf(wide);
        const qsizetype header = file.indexOf("jp2h") - 4;
        constexpr quint32 enumeratedBoxLength = 15;
        file.replace(file.indexOf("colr") - 4, enumeratedBoxLength,
                     codestream::bytesOf(quint32(box.size() + 4)) + box);
        codestream::setNumber(file, header,
                              quint32(codestream::numberAt<quint32>(file, header) + box.size() + 4 -
                                      enumeratedBoxLength));
        const QString path = newPath("jpf");
        writeFile(path, file);
        QVERIFY(isNear(converted(path).pixel(0, 0), 0xff0000));
    }

    void otherColourSpacesBecomeSrgb()
    {
        const VImage source = (photograph({64, 64}) / 2 + 64).cast(VIPS_FORMAT_UCHAR).copy_memory();
        const auto from = [] {
            return VImage::option()
                ->set("input_profile", "srgb")
                ->set("intent", VIPS_INTENT_RELATIVE)
                ->set("black_point_compensation", true);
        };
        const QImage expected = toQImage(source);
        QVERIFY(psnr(converted(save(source.colourspace(VIPS_INTERPRETATION_LABQ), newPath("tif"))),
                     expected) > 46);
        QVERIFY(psnr(converted(save(source.icc_transform("p3", from()), newPath("png"))),
                     expected) > 45);
        QVERIFY(psnr(converted(save(source.icc_transform("p3", from()->set("depth", 16)),
                                    newPath("tif"))),
                     expected) > 45);
        QVERIFY(psnr(converted(save(source.icc_transform("cmyk", from()), newPath("tif"))),
                     expected) > 28);
        QVERIFY(psnr(converted(save(source.icc_transform("cmyk", from()), newPath("jpg"),
                                    VImage::option()->set("strip", true)->set("Q", 95))),
                     expected) > 28);
    }

    void depthsScaleToEightBitsAndAlphaLiesOnWhite()
    {
        const VImage photo = photograph({40, 30});
        const VImage deep =
            (photo * 257)
                .cast(VIPS_FORMAT_USHORT)
                .copy(VImage::option()->set("interpretation", VIPS_INTERPRETATION_RGB16));
        for (const char *extension : {"tif", "png"})
            QVERIFY(std::isinf(psnr(converted(save(deep, newPath(extension))), toQImage(photo))));
        QVERIFY(std::isinf(
            psnr(converted(save(deep, newPath("jp2"), VImage::option()->set("lossless", true))),
                 toQImage(photo))));
        const VImage bitonal = photo[0] > 128;
        const QString fax = save(bitonal, newPath("tif"),
                                 VImage::option()
                                     ->set("bitdepth", 1)
                                     ->set("compression", VIPS_FOREIGN_TIFF_COMPRESSION_CCITTFAX4));
        QVERIFY(std::isinf(psnr(converted(fax), toQImage(bitonal))));
        QCOMPARE(converted(save(quarters({8, 8}).bandjoin(128), newPath("png"))).pixel(0, 0),
                 qRgb(255, 127, 127));
        QCOMPARE(converted(save(deep.bandjoin(0), newPath("png"))).pixel(0, 0),
                 qRgb(255, 255, 255));
    }

    void allEightOrientationsAreApplied()
    {
        const QStringList expected{"RGBY", "GRYB", "BYRG", "YBGR", "RYBG", "YRGB", "BGRY", "GBYR"};
        for (int tag = 1; tag <= 8; ++tag) {
            VImage image = quarters({64, 32}).copy();
            image.set(VIPS_META_ORIENTATION, tag);
            for (const char *extension : {"jpg", "tif"}) {
                const Master master =
                    m_desk.masterOf(save(image, newPath(extension)), inFormat(MasterFormat::Jpeg));
                QCOMPARE(master.size, tag < 5 ? QSize(64, 32) : QSize(32, 64));
                QCOMPARE(cornersOf(pixelsOfFile(master.file)), expected[tag - 1]);
                QVERIFY(!readFile(master.file).contains("Exif"));
            }
        }
    }

    void aGpsPositionStaysOutOfMasters()
    {
        VImage image = photograph({64, 64}).copy();
        image.set("exif-ifd3-GPSLatitude", "51/1 30/1 0/1");
        image.set("exif-ifd0-Artist", "A private name");
        const QString path = save(image, newPath("jpg"));
        QVERIFY(readFile(path).contains("A private name"));
        for (const MasterFormatInfo &info : masterFormats) {
            const QByteArray bytes = readFile(m_desk.masterOf(path, inFormat(info.format)).file);
            QVERIFY2(!bytes.contains("Exif") && !bytes.contains("A private name"), info.name);
        }
        const Master original =
            m_desk.masterOf(path, [](Item &item) { item.delivery.channels = {Channel::File}; });
        QCOMPARE(readFile(original.file), readFile(path));
        VERIFY_CONTAINS(original.warnings.join(' '), "GPS");
    }

    void pixelsThatAreNotSquareAreCorrected()
    {
        const VImage fax =
            quarters({200, 100}).copy(VImage::option()->set("xres", 8.0)->set("yres", 4.0));
        const QImage image = converted(save(fax, newPath("tif")));
        QCOMPARE(image.size(), QSize(200, 200));
        QCOMPARE(cornersOf(image), "RGBY");
    }

    void anArchivalJp2WithTilePartsIsRead()
    {
        const VImage photo = photograph({300, 200});
        const QString path = newPath("jp2");
        QCOMPARE(runProgram("opj_compress", {"-i", save(photo, newPath("png")), "-o", path, "-t",
                                             "128,128", "-n", "3", "-p", "RPCL", "-TP", "R"})
                     .status,
                 0);
        QVERIFY(std::isinf(psnr(converted(path), toQImage(photo))));
    }

    void aTiffGivesItsPagesButNotTheirReductions()
    {
        const Item item = m_desk.add(saveTiff(newPath("tif"), {{{80, 60}},
                                                               {{20, 15}, 8, FILETYPE_REDUCEDIMAGE},
                                                               {{80, 60}},
                                                               {{40, 30}},
                                                               {{30, 60}}}));
        QList<QSize> sizes;
        for (const Asset &asset : assetsOf(item))
            sizes.append(asset.master.value().size);
        QCOMPARE(sizes, QList<QSize>({{80, 60}, {80, 60}, {30, 60}}));
        VERIFY_CONTAINS(item.warnings.join(' '), "Skipped 1 smaller version");
        const Item rewritten = m_desk.add(saveTiff(
            newPath("tif"), {{{135, 102}, 8, FILETYPE_PAGE}, {{14, 11}, 8, FILETYPE_PAGE}}));
        QCOMPARE(rewritten.pages.size(), 1);
    }

    void aBadFileCostsOnlyItsPageAndKeepsItsNumber()
    {
        const QByteArray jpeg = encoded(photograph({300, 300}), ".jpg");
        writeFile(m_desk.path("mixed/1.jpg"), jpeg);
        writeFile(m_desk.path("mixed/2.jpg"), {});
        writeFile(m_desk.path("mixed/3.png"),
                  "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>");
        int number = 3;
        for (const char *suffix : {".jpg", ".png", ".tif", ".jp2"}) {
            const QByteArray whole = encoded(photograph({300, 300}), suffix);
            writeFile(m_desk.path(QString("mixed/%1").arg(++number) + suffix),
                      whole.left(whole.size() / 2));
        }
        writeFile(m_desk.path("mixed/8.jpg"), jpeg);
        const QList<Asset> assets = assetsOf(m_desk.add(m_desk.path("mixed")));
        VERIFY_CONTAINS(assets[1].error, "2.jpg is empty");
        VERIFY_CONTAINS(assets[2].error, "3.png is damaged");
        for (const Asset &asset : assets.mid(3, 4))
            VERIFY_CONTAINS(asset.error,
                            "Cannot decode " + m_desk.path("mixed/" + asset.page.file));
        QVERIFY(assets[0].master && assets[7].master);
        QCOMPARE(assets[7].id(), "mixed-0008");
    }

    void foldersSortNaturallyAndListWhatTheySkip()
    {
        const QStringList names{"12r.png", "12v.png", "100r.png",      "p2.png",
                                "P3.png",  "p10.png", "p10 detail.png"};
        for (const QString &name : names + QStringList{"._p2.png", ".hidden/x.png"})
            save(quarters({4, 4}), m_desk.path("sorted/" + name));
        for (const QString name : {".DS_Store", "Thumbs.db", "notes.txt"})
            writeFile(m_desk.path("sorted/" + name), "x");
        const ImportReport report = importPath(m_desk.workspace(), m_desk.path("sorted"), {});
        QCOMPARE(report.outcomes.size(), 1);
        QStringList files;
        for (const Page &page : report.outcomes[0].item.pages)
            files.append(page.file);
        QCOMPARE(files, names);
        QCOMPARE(report.outcomes[0].item.warnings,
                 QStringList{"Skipped, as not images: notes.txt"});
    }

    void aFolderOfFoldersAndPdfsGivesSeveralItemsAndLoopsEnd()
    {
        save(quarters({4, 4}), m_desk.path("box/vol 10/a.png"));
        save(quarters({4, 4}), m_desk.path("box/vol 2/a.png"));
        savePlainPdf(m_desk.path("box/letter.pdf"), 2);
        writeFile(m_desk.path("box/list.docx"), "x");
        QVERIFY(QFile::link(m_desk.path("box"), m_desk.path("box/vol 2/loop")));
        const ImportReport report = importPath(m_desk.workspace(), m_desk.path("box"), {});
        QStringList ids;
        for (const ImportOutcome &outcome : report.outcomes)
            ids.append(outcome.item.id);
        QCOMPARE(ids, QStringList({"letter", "vol-2", "vol-10"}));
        QCOMPARE(report.remarks, QStringList({"Skipped " + m_desk.path("box/vol 2/loop"),
                                              "Skipped " + m_desk.path("box/list.docx")}));
    }

    void pastTheLimitsComesARefusal()
    {
        save(quarters({4, 4}), m_desk.path("deep" + QString("/d").repeated(40) + "/a.png"));
        VERIFY_CONTAINS(errorOf([&] { m_desk.add(m_desk.path("deep")); }),
                        "more than 32 folders deep");
        VERIFY_CONTAINS(
            errorOf([&] { m_desk.masterOf(save(VImage::black(250'001, 1), newPath("tif"))); }),
            "250000 a side");
        PdfMaker pdf;
        for (int page = 0; page <= 100'000; ++page)
            pdf.page({9, 9}, {}, "/Font null");
        VERIFY_CONTAINS(errorOf([&] { m_desk.add(pdf.save(newPath("pdf"))); }),
                        "more than 100000 pages");
    }

    void addingAgainTakesNewAndChangedFilesOnly()
    {
        for (const char *name : {"grown/1.png", "grown/3.png"})
            save(quarters({8, 8}), m_desk.path(name));
        const Item before =
            m_desk.add(m_desk.path("grown"), [](Item &item) { item.pages[1].rotation = 90; });
        save(quarters({8, 8}), m_desk.path("grown/2.png"));
        save(quarters({16, 8}), m_desk.path("grown/1.png"));
        const Item after =
            importPath(m_desk.workspace(), m_desk.path("grown/"), {}).outcomes[0].item;
        QCOMPARE(after.key, before.key);
        QCOMPARE(after.waitingCount(), 2);
        QCOMPARE(after.pages[2].rotation, 90);
        QVERIFY(after.masterOf(after.pages[2]));
    }

private:
    Desk m_desk;
    int m_count = 0;
};

RECTO_SUITE(ImageFileTest)

} // namespace recto::test

#include "ImageFileTest.moc"
