#include "core/base/Files.h"
#include "core/convert/Relink.h"
#include "core/sources/Import.h"
#include "core/sources/images/ImagePlan.h"
#include "tests/support/Desk.h"
#include "tests/support/Holdings.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

#include <QDir>

namespace recto::test {

class VersionsTest : public QObject
{
    Q_OBJECT

    /// A name may end in a width, as in "1.jpg:80". What has no picture's extension is a TIFF.
    void write(const QString &names)
    {
        for (const QString &entry : names.split(' ')) {
            const QString name = entry.section(':', 0, 0);
            const int width = entry.contains(':') ? entry.section(':', 1).toInt() : 40;
            const QString suffix = '.' + name.section('.', -1).toLower();
            const bool isKnown = QStringList{".jpg", ".png", ".jp2"}.contains(suffix);
            writeFile(m_desk->path("box/" + name),
                      encoded(quarters({width, width / 2}), isKnown ? qPrintable(suffix) : ".tif"),
                      Durability::Eventual);
        }
    }

    static QString filesOf(const Item &item)
    {
        QStringList files;
        for (const Page &page : item.pages)
            files.append(page.file);
        return files.join(' ');
    }

    /// Each item as "name=folder:files".
    QString add(const QString &path = "box")
    {
        const ImportReport report = importPath(m_desk->workspace(), m_desk->path(path), {});
        m_notices = report.remarks.join('\n');
        QStringList items;
        for (const ImportOutcome &outcome : report.outcomes) {
            const Item &item = outcome.item;
            items.append(outcome.error + item.label() + '=' + QFileInfo(item.source).fileName() +
                         ':' + filesOf(item));
            m_notices += item.warnings.join('\n');
        }
        return items.join(", ");
    }

    /// With every file as a page.
    Item addAsBefore(const QString &folder)
    {
        const QDir place(QDir(m_desk->path(folder)).canonicalPath());
        Item item{.name = place.dirName(), .kind = SourceKind::Folder, .source = place.path()};
        item.origin = item.source;
        for (const QFileInfo &file : place.entryInfoList(QDir::Files))
            appendImagePages(item, file);
        return m_desk->workspace().add(item).value();
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void theBestVersionIsTakenAndTheRestIsNamed_data()
    {
        QTest::addColumn<QString>("files");
        QTest::addColumn<QString>("items");
        QTest::addColumn<QString>("notice");
        const auto row = [](const char *files, const char *items, const char *notice = "") {
            QTest::newRow(files) << files << items << notice;
        };
        row("1.DNG:80 1.JPG 2.nef 2.tif", "box=box:1.JPG 2.tif", "same pages: 1.DNG, 2.nef");
        row("1.jpg 1.jpg_original 1.jpg.bak 1.jpg~", "box=box:1.jpg", "1.jpg_original");
        row("1.jpg 1.tif 2.jpg:80 2.tif 3.jp2:80 3.png", "box=box:1.tif 2.jpg 3.jp2",
            "1.jpg, 2.tif, 3.png");
        row("1.jpg 2.dng 3.jpg_original", "box=box:1.jpg 2.dng 3.jpg_original");
        row("scan.001 scan.002", "box=box:scan.001 scan.002");
        row("a.jpg A.jpg", "box=box:a.jpg A.jpg", "each became a page");

        row("ms1/access/1.jpg ms1/master/1.tif ms2/access/1.jpg ms2/master/1.tif",
            "ms1=master:1.tif, ms2=master:1.tif", "ms2/access, as another version");
        row("MS-1_jpg/p01_access.jpg MS-1_tif/p1_master.tif", "MS-1=MS-1_tif:p1_master.tif",
            "MS-1_jpg");
        row("master/ms1/1.tif thumbs/ms1/1.jpg", "ms1=ms1:1.tif", "thumbs/ms1");
        row("ms1/1.jpg:80 ms1/small/1.jpg", "ms1=ms1:1.jpg", "ms1/small");
        row("a/150dpi/1.jpg a/600dpi/1.jpg:160 a/raw/1.dng", "a=600dpi:1.jpg", "a/raw");
        row("a/mastercopy/mc_1.jp2:80 a/usercopy/uc_1.jp2", "a=mastercopy:mc_1.jp2", "usercopy");
        row("a/access/1.jpg a/access/2.jpg a/access/3.jpg a/master/1.tif a/master/3.tif",
            "a=master:1.tif ../access/2.jpg 3.tif", "missing from “master”");

        row("1.tif cache/thumbs/1_0_ab.png cache/automask/1.tif foreground/1.tif", "box=box:1.tif",
            "cache");
        row("1.tif CaptureOne/Cache/Proxies/1.jpg", "box=box:1.tif", "CaptureOne");
        row("Cache/1.tif mask/2.tif", "Cache=Cache:1.tif, mask=mask:2.tif");

        row("a/01_Master/1.tif a/02_Access/1.jpg", "a=01_Master:1.tif", "02_Access");
        row("a/master/1.tif a/konsult/1.jpg", "a=master:1.tif", "konsult");
        row("ms6/A/ms6_1.jpg ms6/B/ms6_1.jpg:80", "ms6=B:ms6_1.jpg", "ms6/A");

        row("ms7/uv/ms7_1.tif ms7/vis/ms7_1.tif", "uv=uv:ms7_1.tif, vis=vis:ms7_1.tif");
        row("vol1/1.tif vol2/1.jpg", "vol1=vol1:1.tif, vol2=vol2:1.jpg");
        row("Large-maps/1.tif Small-maps/1.jpg",
            "Large-maps=Large-maps:1.tif, Small-maps=Small-maps:1.jpg");
        row("a/jpg/cover.jpg a/tif/1.tif", "a jpg=jpg:cover.jpg, a tif=tif:1.tif");
        row("a/images/1.jpg b/scans/tiff/1.tif", "a=images:1.jpg, b=tiff:1.tif");
        row("archive/1.jpg letters/1.jpg", "archive=archive:1.jpg, letters=letters:1.jpg");
    }

    void theBestVersionIsTakenAndTheRestIsNamed()
    {
        QFETCH(QString, files);
        QFETCH(QString, items);
        QFETCH(QString, notice);
        write(files);
        for (int time = 0; time < 2; ++time) {
            QCOMPARE(add(), items);
            QCOMPARE(m_notices.isEmpty(), notice.isEmpty());
            VERIFY_CONTAINS(m_notices, notice);
        }
        for (const Item &item : m_desk->workspace().items())
            QCOMPARE(reread(m_desk->workspace(), item.key, {}, {}).item.pages, item.pages);
    }

    void aFolderAddedByItselfIsNamedAfterItsBookOnlyIfItsOwnNameIsARole()
    {
        write("ms1/master/1.tif scans/1.tif");
        QCOMPARE(add("box/ms1/master"), "ms1=master:1.tif");
        QCOMPARE(add("box/scans"), "scans=scans:1.tif");
    }

    void aDamagedTwinLosesAndABackupOfAPdfIsSkipped()
    {
        write("1.jpg");
        writeFile(m_desk->path("box/1.tif"), "damaged");
        savePlainPdf(m_desk->path("box/a.pdf"), 1);
        savePlainPdf(m_desk->path("box/a.pdf_original"), 1);
        QCOMPARE(add(), "box=box:1.jpg, a=a.pdf:");
        VERIFY_CONTAINS(m_notices, "a.pdf_original");
    }

    void aZipOfVersionsConvertsWithTheTextOfEither()
    {
        const Item item =
            m_desk->add(saveZip(m_desk->path("ms1.zip"), {{"access/1.png", pngOfWidth(20)},
                                                          {"access/2.png", pngOfWidth(20)},
                                                          {"access/2.txt", "harbour"},
                                                          {"master/2.png", pngOfWidth(60)}}));
        QCOMPARE(idsIn(item), QStringList({"ms1-0001", "ms1-0002"}));
        QCOMPARE(assetsOf(item)[0].master.value().size.width(), 20);
        QCOMPARE(assetsOf(item)[1].master.value().size.width(), 60);
        QCOMPARE(m_desk->workspace().pagesWithText(item.key, "harbour"), QSet{item.pages[1].key});
    }

    void itemsThatHaveEveryVersionKeepTheirPages()
    {
        write("camera/1.dng camera/1.jpg ms1/access/1.jpg ms1/master/1.tif");
        const QList<Item> before{addAsBefore("box/camera"), addAsBefore("box/ms1/access"),
                                 addAsBefore("box/ms1/master")};
        QCOMPARE(add(), "camera=camera:1.dng 1.jpg, access=access:1.jpg, master=master:1.tif");
        for (const Item &item : before) {
            const Item after = reread(m_desk->workspace(), item.key, {}, {}).item;
            QCOMPARE(after.pages, item.pages);
            QCOMPARE(idsIn(after), idsIn(item));
        }
        QVERIFY(QDir().rename(m_desk->path("box/camera"), m_desk->path("moved")));
        QCOMPARE(filesOf(relinkItem(m_desk->workspace(), before[0].key, m_desk->path("moved"), {})
                             .items.first()),
                 "1.dng 1.jpg");
    }

    void aTwinTakesOverAPageOnlyWhenItsFileGoes()
    {
        write("1.jpg 2.jpg:60");
        const Item before = m_desk->add(m_desk->path("box"));
        write("1.tif:80");
        QCOMPARE(add(), "box=box:1.jpg 2.jpg");
        QFile::remove(m_desk->path("box/1.jpg"));
        const Item after = m_desk->add(m_desk->path("box"));
        QCOMPARE(after.pages[0].number, before.pages[0].number);
        QCOMPARE(assetsOf(after)[0].master.value().size.width(), 80);
    }

private:
    std::unique_ptr<Desk> m_desk;
    QString m_notices;
};

RECTO_SUITE(VersionsTest)

} // namespace recto::test

#include "VersionsTest.moc"
