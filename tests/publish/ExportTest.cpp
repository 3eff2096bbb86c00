#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/publish/exports/Exports.h"
#include "core/publish/exports/StagedFolder.h"
#include "tests/support/Faults.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

#include <QDir>

#include <sys/stat.h>

#include <csignal>

namespace recto::test {

class ExportTest : public QObject
{
    Q_OBJECT

    static QStringList call(const QString &kind, const QString &target)
    {
        return {"export", "--as", kind, "--to", target, "--base-url", "https://a.example"};
    }

    QMap<QString, QString> under(const QString &folder) const
    {
        return contentsOf(m_desk->path(folder));
    }

    /// Hidden ones too.
    QStringList namesIn(const QString &folder) const
    {
        return QDir(m_desk->path(folder))
            .entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
    }

    /// What the export gives in a folder of its own.
    QMap<QString, QString> cleanExport(const QString &kind) const
    {
        QDir(m_desk->path("clean")).removeRecursively();
        if (const Run run = m_desk->recto(call(kind, "clean")); run.status != 0)
            throw Error(run.err);
        return under("clean");
    }

    Run signalledAtSecondItem(const QStringList &arguments, int signal) const
    {
        return runPrepared(*m_desk, arguments,
                           signalledOnReadingIn(m_desk->workspace().folderOf(m_photo), signal));
    }

    void changeTheBook() const
    {
        m_desk->edit(m_book.key, [](Item &item) {
            item.pages[0].rotation = 90;
            item.pages[2].excluded = true;
        });
    }

    static void addFolderKinds()
    {
        QTest::addColumn<QString>("kind");
        for (const ExportKind &kind : exportKinds()) {
            if (kind.extension.isEmpty())
                QTest::newRow(qPrintable(kind.name)) << kind.name;
        }
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        const auto dated = [](Item &item) { item.description.date = "1914-08-04"; };
        m_book = m_desk->add(savePlainPdf(m_desk->path("a.pdf"), 3), dated);
        m_photo = m_desk->add(save(photograph({700, 700}, 1, 40), m_desk->path("b.png")), dated);
        makeFolder(m_desk->path("www"));
    }

    void aFailedExportIsAbsentAndCanBeRunAgain_data() { addFolderKinds(); }

    void aFailedExportIsAbsentAndCanBeRunAgain()
    {
        QFETCH(QString, kind);
        const auto whole = cleanExport(kind);
        const Run full = runPrepared(*m_desk, call(kind, "www/out"), limitingFileSize(100'000));
        QCOMPARE(full.status, 1);
        VERIFY_CONTAINS(full.err, "Cannot write " + m_desk->path("www/out/"));
        VERIFY_CONTAINS(full.err, "File too large");
        QCOMPARE(namesIn("www"), QStringList());

        QCOMPARE(signalledAtSecondItem(call(kind, "www/out"), SIGKILL).status, -SIGKILL);
        QCOMPARE(namesIn("www").size(), 1);
        QVERIFY(namesIn("www").first().startsWith('.'));
        QCOMPARE(QFile::permissions(m_desk->path("www/" + namesIn("www").first())) & 0x77, 0);

        for (int round = 0; round < 2; ++round) {
            QCOMPARE(m_desk->recto(call(kind, "www/out")).status, 0);
            QCOMPARE(under("www/out"), whole);
            QCOMPARE(namesIn("www"), QStringList{"out"});
        }
    }

    void aFailedExportLeavesTheFolderAsItWas_data() { addFolderKinds(); }

    void aFailedExportLeavesTheFolderAsItWas()
    {
        QFETCH(QString, kind);
        writeFile(m_desk->path("www/out/notes.txt"), "not ours");
        // An Islandora object is never replaced, so there the folder starts without one.
        if (!kind.startsWith("islandora"))
            QCOMPARE(m_desk->recto(call(kind, "www/out")).status, 0);
        changeTheBook();
        const auto before = under("www/out");
        QCOMPARE(runPrepared(*m_desk, call(kind, "www/out"), limitingFileSize(100'000)).status, 1);
        QCOMPARE(under("www/out"), before);
        QCOMPARE(signalledAtSecondItem(call(kind, "www/out"), SIGKILL).status, -SIGKILL);
        QCOMPARE(under("www/out"), before);

        QCOMPARE(m_desk->recto(call(kind, "www/out")).status, 0);
        const auto after = under("www/out");
        const auto whole = cleanExport(kind);
        for (auto file = whole.begin(); file != whole.end(); ++file)
            QCOMPARE(after[file.key()], file.value());
        QCOMPARE(readFile(m_desk->path("www/out/notes.txt")), "not ours");
        QCOMPARE(namesIn("www"), QStringList{"out"});
    }

    void aCancelledExportLeavesNothing()
    {
        const StandInDlcs dlcs;
        QCOMPARE(outcomeOf(submitAll(*m_desk, dlcs.destination())), "complete");
        for (const ExportKind &kind : exportKinds()) {
            std::stop_source stop;
            if (!kind.extension.isEmpty())
                stop.request_stop(); // These report no progress.
            const ExportJob job{m_desk->workspace(),
                                m_desk->workspace().items(),
                                m_desk->path("www/out"),
                                "https://a.example",
                                [&stop](int done, int total) {
                                    if (done == total)
                                        stop.request_stop();
                                },
                                stop.get_token()};
            VERIFY_CONTAINS(errorOf([&] { kind.write(job); }), "has not been changed");
            QCOMPARE(namesIn("www"), QStringList());
        }
    }

    void controlCClearsUpAndStillEndsTheProgram()
    {
        QCOMPARE(signalledAtSecondItem(call("static", "www/out"), SIGTERM).status, -SIGTERM);
        QCOMPARE(namesIn("www").filter(".recto"), QStringList());
        QVERIFY(namesIn("www").isEmpty() || under("www/out") == cleanExport("static"));
    }

    void killedAmongItsRenamesTheNextRunFinishesThem()
    {
        QCOMPARE(m_desk->recto(call("static", "www/out")).status, 0);
        const QStringList before = filesUnder(m_desk->path("www/out"));
        m_desk->edit(m_book.key, [](Item &item) { item.naming.formats[Field::Id] = "new-{}"; });
        QCOMPARE(runPrepared(*m_desk, call("static", "www/out"),
                             signalledOnChanging(m_desk->path("www/out/items/a"), SIGKILL))
                     .status,
                 -SIGKILL);
        // The new manifest is there, after its images and before the old ones have gone.
        VERIFY_CONTAINS(readFile(m_desk->path("www/out/items/a/manifest.json")), "images/new-3");
        QVERIFY(under("www/out").contains("images/new-3/info.json"));
        for (const QString &file : before)
            QVERIFY(QFile::exists(m_desk->path("www/out/" + file)));

        QCOMPARE(m_desk->recto(call("static", "www/out")).status, 0);
        QCOMPARE(under("www/out"), cleanExport("static"));
        QCOMPARE(namesIn("www"), QStringList{"out"});
    }

    void aRenameThatFailsUndoesThoseBeforeIt()
    {
        const QTemporaryDir otherDisk("/dev/shm/recto-XXXXXX");
        QVERIFY(otherDisk.isValid());
        writeFile(m_desk->path("www/a.txt"), "old");
        QVERIFY(QFile::link(otherDisk.path(), m_desk->path("www/z")));
        StagedFolder folder(m_desk->path("www"));
        folder.mayReplace([](const QString &) { return true; });
        for (const char *place : {"/a.txt", "/b.txt", "/z/c.txt"})
            writeFile(folder.path() + place, "new");
        VERIFY_CONTAINS(errorOf([&] { folder.commit(); }), "www/z/c.txt");
        QCOMPARE(namesIn("www"), QStringList({"a.txt", "z"}));
        QCOMPARE(readFile(m_desk->path("www/a.txt")), "old");
    }

    void aZipIsWholeOrTheEarlierOne()
    {
        const QStringList zip = call("islandora-book", "www/a.zip");
        QCOMPARE(m_desk->recto(zip + QStringList("a")).status, 0);
        const auto before = under("www");
        // Each file fits, and the zip of them does not.
        const qint64 largest = assetsOf(m_photo).first().master.value().bytes;
        const Run full = runPrepared(*m_desk, zip, limitingFileSize(largest + 100));
        VERIFY_CONTAINS(full.err, "a.zip: File too large");
        QCOMPARE(under("www"), before);
        QCOMPARE(signalledAtSecondItem(zip, SIGKILL).status, -SIGKILL);
        QCOMPARE(under("www"), before);
        QCOMPARE(m_desk->recto(zip).status, 0);
        QCOMPARE(Desk()
                     .recto({"add", m_desk->path("www/a.zip"), "--json"})
                     .json()
                     .value("items")
                     .toArray()
                     .size(),
                 2);
    }

    void manifestsAreWrittenForAllItemsOrNone()
    {
        const StandInDlcs dlcs;
        QCOMPARE(outcomeOf(submitAll(*m_desk, dlcs.destination())), "complete");
        m_desk->add(save(quarters({9, 9}), m_desk->path("c.png")));
        VERIFY_CONTAINS(m_desk->recto(call("manifest", "www")).err, "is not published");
        QCOMPARE(namesIn("www"), QStringList());
        for (const QString label : {"One", "Two"}) {
            m_desk->edit(m_book.key, [&label](Item &item) { item.description.label = label; });
            QCOMPARE(m_desk
                         ->recto(call("manifest", "www") << "a"
                                                         << "b")
                         .status,
                     0);
            const QJsonObject manifest = jsonObject(readFile(m_desk->path("www/a.json")));
            QCOMPARE(manifest["id"], "https://a.example/a.json");
            QCOMPARE(manifest["label"]["none"][0], label);
        }
    }

    void whatOthersPutThereIsNotOverwritten_data()
    {
        QTest::addColumn<QString>("file");
        QTest::newRow("static collection") << "collection.json";
        QTest::newRow("static text") << "text/a-0001.xml";
        QTest::newRow("workbench table") << "input_data/metadata.csv";
        QTest::newRow("workbench configuration") << "config.yml";
        QTest::newRow("derivatives thumbnail") << "a-0001/tn.jpg";
        QTest::newRow("islandora-book original") << "a/1/OBJ.tif";
        QTest::newRow("islandora-book record") << "b/MODS.xml";
    }

    void whatOthersPutThereIsNotOverwritten()
    {
        QFETCH(QString, file);
        writeFile(m_desk->path("www/" + file), "not ours");
        const auto before = under("www");
        const Run run =
            m_desk->recto(call(QString(QTest::currentDataTag()).section(' ', 0, 0), "www"));
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.err, QRegularExpression("is in the way|exists already"));
        QCOMPARE(under("www"), before);
    }

    void whatOthersAddedToAnExportOutlastsTheNext()
    {
        QCOMPARE(m_desk->recto(call("static", "www")).status, 0);
        QCOMPARE(m_desk->recto(call("workbench", "www")).status, 0);
        const QStringList added{"images/a-0001/.htaccess", "images/a-0003/notes/x.txt",
                                "config.yml"};
        for (const QString &file : added)
            writeFile(m_desk->path("www/" + file), "theirs");
        changeTheBook();
        QCOMPARE(m_desk->recto(call("static", "www")).status, 0);
        QCOMPARE(m_desk->recto(call("workbench", "www")).status, 0);
        for (const QString &file : added)
            QCOMPARE(readFile(m_desk->path("www/" + file)), "theirs");
        QCOMPARE(filesUnder(m_desk->path("www/images/a-0003")), QStringList{"notes/x.txt"});
    }

    void aSharedFolderHandsItsGroupDown()
    {
        const QByteArray folder = QFile::encodeName(m_desk->path("www"));
        QCOMPARE(::chmod(folder, 02775), 0);
        QCOMPARE(signalledAtSecondItem(call("static", "www"), SIGKILL).status, -SIGKILL);
        QCOMPARE(m_desk->recto(call("static", "www")).status, 0);
        struct stat status {
        };
        QCOMPARE(::stat(folder + "/images/a-0001", &status), 0);
        QVERIFY(status.st_mode & S_ISGID);
        QCOMPARE(under("www"), cleanExport("static"));
    }

    void twoExportsToOneFolderDoNotMix()
    {
        const StagedFolder first(m_desk->path("www"));
        writeFile(first.path() + "/page", "under way");
        VERIFY_CONTAINS(m_desk->recto(call("static", "www")).err, "Another export");
        QCOMPARE(readFile(first.path() + "/page"), "under way");
    }

private:
    std::unique_ptr<Desk> m_desk;
    Item m_book;
    Item m_photo;
};

RECTO_SUITE(ExportTest)

} // namespace recto::test

#include "ExportTest.moc"
