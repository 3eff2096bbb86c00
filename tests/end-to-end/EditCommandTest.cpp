#include "core/base/Files.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

namespace recto::test {

class EditCommandTest : public QObject
{
    Q_OBJECT

    Run edit(const QStringList &options) const
    {
        return m_desk->recto(QStringList{"edit", "book", "--json"} + options);
    }

    static QString orderIn(const Run &run) { return column(run.assets(), "page").join(' '); }

    static QString cornersIn(const Run &run, int index)
    {
        return cornersOf(pixelsOfFile(run.assets().at(index)["file"].toString()));
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        for (int page = 1; page <= 4; ++page)
            save(quarters({40 + 2 * page, 60}), m_desk->path(QString("book/%1.png").arg(page)));
        m_added = m_desk->recto({"add", "book", "--json"});
        QCOMPARE(m_added.status, 0);
    }

    void turnsAddUpAndConvertOnlyTheirPages()
    {
        const Run once = edit({"--pages", "2", "--rotate", "90"});
        QCOMPARE(once.status, 0);
        QCOMPARE(cornersIn(once, 1), "YRGB");
        QCOMPARE(once.assets().at(1)["width"], 60);
        QCOMPARE(once.assets().at(0), m_added.assets().at(0));
        const Run all = edit({"--rotate", "90"});
        QCOMPARE(column(all.assets(), "rotation"), QStringList({"90", "180", "90", "90"}));
        QCOMPARE(cornersIn(all, 1), "BYRG");
        QCOMPARE(m_desk->recto({"add", "book", "--json"}).assets(), all.assets());
    }

    void addSetsTheTurn()
    {
        const QStringList add{"add", "book", "--json", "--rotate", "270"};
        const Run first = m_desk->recto(add);
        QCOMPARE(cornersIn(first, 3), "GBYR");
        QCOMPARE(m_desk->recto(add).out, first.out);
        QCOMPARE(cornersIn(m_desk->recto({"add", "book", "--json", "--rotate", "0"}), 3), "RGBY");
    }

    void pagesAreCountedAmongTheIncludedOnesInTheirPresentOrder()
    {
        QCOMPARE(orderIn(edit({"--pages", "4", "--move-before", "1"})), "4 1 2 3");
        const Run shorter = edit({"--pages", "1,3", "--leave-out"});
        QCOMPARE(orderIn(shorter), "1 3");
        QCOMPARE(shorter.json().value("items")[0]["leftOut"], QJsonArray({2, 4}));
        VERIFY_CONTAINS(shorter.err, "in the source: 2, 4");
        QCOMPARE(edit({"--pages", "2", "--rotate", "180", "--cover"}).assets().at(1)["rotation"],
                 180);
        QCOMPARE(m_desk->workspace().items().first().coverPage()->position, 3);
        QCOMPARE(orderIn(edit({"--put-back", "4"})), "4 1 3");
        QCOMPARE(orderIn(edit({"--pages", "1", "--move-before", "end", "--put-back", "all"})),
                 "1 2 3 4");
    }

    void settingsChangeWithoutTheSourceAndConvertNothing()
    {
        QVERIFY(QFile::rename(m_desk->path("book"), m_desk->path("elsewhere")));
        const Run run = edit({"--id", "MS-{0:D2}", "--label", "A psalter", "--role",
                              "https://a.example/staff", "--collection", "Books/Latin"});
        QCOMPARE(run.status, 0);
        QCOMPARE(column(run.assets(), "id"), QStringList({"MS-01", "MS-02", "MS-03", "MS-04"}));
        QCOMPARE(column(run.assets(), "file"), column(m_added.assets(), "file"));
        const Item item = m_desk->workspace().items().first();
        QCOMPARE(item.label(), "A psalter");
        QCOMPARE(item.delivery.roles, QStringList("https://a.example/staff"));
        QVERIFY(!item.collection.isEmpty());
    }

    void aDryRunOrAWrongCallChangesNothing()
    {
        const Run dry = edit({"--pages", "1", "--leave-out", "--format", "jpeg", "--dry-run"});
        QCOMPARE(orderIn(dry), "2 3 4");
        const QList<std::pair<QStringList, QString>> wrongCalls{
            {{"--pages", "2-5", "--rotate", "90"}, "no page 5"},
            {{"--pages", "1", "--rotate", "90", "--move-before", "9"}, "no page 9"},
            {{"--put-back", "7"}, "no page 7"},
            {{"--put-back", "1"}, "No page at that position"},
            {{"--rotate", "45"}, "45"},
            {{"--leave-out"}, "needs --pages"},
            {{"--pages", "1-2"}, "only chooses"},
            {{"--rotate", "90", "--id", "same"}, "same"},
            {{"--id", "{nonsense}"}, "nonsense"},
            {{"absent"}, "no item “absent”"}};
        for (const auto &[options, cause] : wrongCalls) {
            const Run run = edit(options);
            VERIFY_CONTAINS(run.err, cause);
            QCOMPARE(run.status, 2);
        }
        QCOMPARE(m_desk->recto({"list", "--json"}).out, m_added.out);
        for (const QString &file : column(m_added.assets(), "file"))
            QVERIFY(QFile::exists(file));
    }

    void itSaysWhatStaysPublished()
    {
        const StandInDlcs dlcs;
        QCOMPARE(outcomeOf(submitAll(*m_desk, dlcs.destination())), "complete");
        const Run run =
            edit({"--pages", "1", "--leave-out", "--keep-ids", "--max-unauthorised", "0"});
        QCOMPARE(column(run.assets(), "id"), column(m_added.assets(), "id").mid(1));
        VERIFY_CONTAINS(run.err, "stay published until you withdraw");
        VERIFY_CONTAINS(run.err, "as open as it was until you submit");
    }

private:
    std::unique_ptr<Desk> m_desk;
    Run m_added;
};

RECTO_SUITE(EditCommandTest)

} // namespace recto::test

#include "EditCommandTest.moc"
