#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/model/PageEdits.h"
#include "tests/support/Desk.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

#include <QRegularExpression>

namespace recto::test {

class PortableNamesTest : public QObject
{
    Q_OBJECT

    static Item addAwkwardBook(Desk &desk)
    {
        return desk.add(savePlainPdf(desk.path("aux.pdf"), 6), [](Item &item) {
            const QStringList ids{"CON", "nul.1", "a.", "a", "Leaf", "leaf"};
            for (Page &page : item.pages)
                page.overrides.insert(Field::Id, ids[page.position - 1]);
        });
    }

    static Run exportAs(const Desk &desk, const QString &kind)
    {
        return desk.recto(
            {"export", "--as", kind, "--to", "out", "--base-url", "https://a.example"});
    }

    static QStringList servicesOfSite(const Desk &desk)
    {
        const QString manifest = filesUnder(desk.path("out")).filter("manifest.json").value(0);
        QStringList services;
        for (const QJsonValue canvas :
             jsonObject(readFile(desk.path("out/" + manifest))).value("items").toArray())
            services.append(
                canvas["items"][0]["items"][0]["body"]["service"][0]["id"].toString().remove(
                    "https://a.example/"));
        return services;
    }

private Q_SLOTS:
    void noExportHasANameThatWindowsOrMacOsWouldConfuse_data()
    {
        QTest::addColumn<QString>("kind");
        for (const char *kind : {"static", "derivatives", "workbench", "islandora-compound"})
            QTest::newRow(kind) << kind;
    }

    void noExportHasANameThatWindowsOrMacOsWouldConfuse()
    {
        QFETCH(const QString, kind);
        Desk desk;
        addAwkwardBook(desk);
        QCOMPARE(exportAs(desk, kind).status, 0);
        const QStringList files = filesUnder(desk.path("out"));
        QVERIFY(files.size() >= 6);
        QCOMPARE(files.filter(QRegularExpression(R"((^|/)(con|nul|aux)[./]|\./)",
                                                 QRegularExpression::CaseInsensitiveOption)),
                 QStringList());
        QCOMPARE(files.join('\n').toLower().split('\n').removeDuplicates(), 0);

        QCOMPARE(exportAs(desk, kind).status, 0);
        QCOMPARE(filesUnder(desk.path("out")), files);
    }

    void aSiteLinksToTheNamesThatItWroteAndKeepsThem()
    {
        Desk desk;
        const Item book = addAwkwardBook(desk);
        QCOMPARE(exportAs(desk, "static").status, 0);
        QStringList services = servicesOfSite(desk);
        QCOMPARE(services.mid(3, 2), QStringList({"images/a", "images/Leaf"}));
        for (const QString &service : std::as_const(services))
            QCOMPARE(jsonObject(readFile(desk.path("out/" + service + "/info.json"))).value("id"),
                     QString("https://a.example/" + service));

        desk.edit(book.key, [&book](Item &item) {
            toggleExcluded(item, {book.pages[0].key, book.pages[4].key});
        });
        QCOMPARE(exportAs(desk, "static").status, 0);
        for (const QString &leftOut : {services.takeAt(4), services.takeAt(0)})
            QVERIFY(!QFile::exists(desk.path("out/" + leftOut)));
        QCOMPARE(servicesOfSite(desk), services);
    }
};

RECTO_SUITE(PortableNamesTest)

} // namespace recto::test

#include "PortableNamesTest.moc"
