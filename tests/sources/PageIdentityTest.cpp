#include "core/base/Files.h"
#include "core/model/PageEdits.h"
#include "core/publish/PublishedIds.h"
#include "core/workspace/ItemChange.h"
#include "core/workspace/ScratchFolder.h"
#include "core/workspace/Trash.h"
#include "tests/support/Holdings.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

namespace recto::test {

/// A page stays itself, with all that was decided about it, whatever happens to its source.
class PageIdentityTest : public QObject
{
    Q_OBJECT

    void saveScan(const QString &name, int width) const
    {
        writeFile(m_desk->path("book/" + name + ".png"), pngOfWidth(width));
    }

    Item addScans(const std::function<void(Item &)> &adjust = {})
    {
        return m_desk->add(m_desk->path("book"), adjust);
    }

    /// A page for each letter, which is its text.
    Item addPdf(const QByteArray &letters, const std::function<void(Item &)> &adjust = {})
    {
        PdfMaker pdf;
        for (const char letter : letters)
            pdf.page({20, 20}, "BT /F1 12 Tf 4 4 Td (" + QByteArray(1, letter) + ") Tj ET");
        return m_desk->add(pdf.save(m_desk->path("book.pdf")), adjust);
    }

    /// Each included page's text and canvas number, as "a1 c3".
    QString lettersOf(const Item &item)
    {
        QStringList letters;
        for (const Asset &asset : assetsOf(item))
            letters.append(m_desk->workspace().textOf(asset.page.key).value(0).value(0).text +
                           QString::number(asset.page.number));
        return letters.join(' ');
    }

    QJsonObject manifest() const { return m_desk->recto({"build", "item/book"}).json(); }

    /// Each canvas's label, width and the end of its URI, as "p1:21@1".
    QString canvases() const
    {
        QStringList found;
        for (const QJsonValue canvas : manifest().value("items").toArray())
            found.append(QString("%1:%2@%3")
                             .arg(canvas["label"]["none"][0].toString())
                             .arg(canvas["width"].toInt())
                             .arg(canvas["id"].toString().section("/canvas/", 1)));
        return found.join(' ');
    }

    ItemChange edit(ItemKey key, const std::function<void(Item &)> &change)
    {
        const Item before = m_desk->workspace().item(key).value();
        return {before, m_desk->edit(key, change)};
    }

    Item undo(const ItemChange &change)
    {
        return m_desk->edit(change.before.key, [&](Item &item) { change.inverse().applyTo(item); });
    }

private Q_SLOTS:
    void aNewPageFindsItsPlaceInAChangedOrderWhichCanStillBeUndone()
    {
        Desk desk;
        const auto gain = [&desk](const QList<int> &numbers) {
            for (const int number : numbers)
                writeFile(desk.path(QString("box/p%1.png").arg(number)), pngOfWidth(20 + number));
            return desk.add(desk.path("box"));
        };
        const auto orderOf = [](const Item &item) {
            QString order;
            for (const Page &page : item.pages)
                order += page.label.back();
            return order;
        };
        ItemChange move{gain({1, 4, 6})};
        move.after = desk.edit(move.before.key, [](Item &item) { item.pages.move(2, 0); });
        QCOMPARE(orderOf(gain({2, 3})), "61234");
        QCOMPARE(
            orderOf(desk.edit(move.before.key, [&](Item &item) { move.inverse().applyTo(item); })),
            "12346");
        QCOMPARE(orderOf(desk.edit(move.before.key, [&](Item &item) { move.applyTo(item); })),
                 "61234");
        const Item item = gain({7});
        QCOMPARE(orderOf(item), "612347");
        VERIFY_CONTAINS(item.warnings.join(' '), "put at the end: p7");
    }

    void init()
    {
        m_desk = std::make_unique<Desk>();
        for (const int number : {1, 3, 4})
            saveScan("p" + QString::number(number), 20 + number);
    }

    void canvasesAndTheCoverFollowTheirPages()
    {
        Item item = addScans();
        m_desk->edit(item.key, [](Item &each) { useAsCover(each, {each.pages[1].key}); });
        saveScan("p2", 22);
        item = addScans();
        QCOMPARE(canvases(), "p1:21@1 p2:22@4 p3:23@2 p4:24@3");
        QCOMPARE(item.coverPage()->label, "p3");
        VERIFY_CONTAINS(manifest()["thumbnail"][0]["id"].toString(), "/book-0003/");

        m_desk->edit(item.key, [](Item &each) {
            each.pages[0].excluded = true;
            each.pages.swapItemsAt(1, 3);
        });
        QCOMPARE(canvases(), "p4:24@3 p3:23@2 p2:22@4");
    }

    void aNumberIsNeverGivenAgain()
    {
        const Item item = addScans();
        QFile::remove(m_desk->path("book/p4.png"));
        addScans();
        const ScratchFolder trash(m_desk->workspaceFolder());
        restoreFromTrash(m_desk->workspace(),
                         moveToTrash(m_desk->workspace(), item.key, trash.path()).value());
        saveScan("p5", 25);
        addScans();
        QCOMPARE(canvases(), "p1:21@1 p3:23@2 p5:25@4");
    }

    void renamedFilesKeepTheirDecisionsAndARescanKeepsItsPlace()
    {
        for (const int number : {1, 3, 4}) {
            QFile file(m_desk->path(QString("book/p%1.png").arg(number)));
            QVERIFY(file.open(QIODevice::ReadWrite));
            file.setFileTime(QDateTime::fromSecsSinceEpoch(number), QFile::FileModificationTime);
        }
        addScans([](Item &item) { item.pages[1].excluded = true; });
        QVERIFY(QFile::rename(m_desk->path("book/p4.png"), m_desk->path("book/p5.png")));
        QVERIFY(QFile::rename(m_desk->path("book/p3.png"), m_desk->path("book/p4.png")));
        saveScan("p3", 33);
        saveScan("p1", 31);
        QCOMPARE(addScans().warnings, QStringList());
        QCOMPARE(canvases(), "p1:31@1 p3:33@4 p5:24@3");
    }

    void aPdfsPagesAreKnownByWhatTheyDraw_data()
    {
        QTest::addColumn<QByteArray>("letters");
        QTest::addColumn<QString>("expected");
        QTest::addColumn<bool>("warns");
        // From "abcd", of which c is left out and was never converted.
        QTest::newRow("one before") << QByteArray("xabcd") << "x5 a1 b2 d4" << false;
        QTest::newRow("one after") << QByteArray("abcdx") << "a1 b2 d4 x5" << false;
        QTest::newRow("one gone") << QByteArray("bcd") << "b2 d4" << false;
        QTest::newRow("one replaced") << QByteArray("xbcd") << "x1 b2 d4" << false;
        QTest::newRow("reordered") << QByteArray("dabc") << "d4 a1 b2" << false;
        QTest::newRow("one beside the left-out") << QByteArray("abxcd") << "a1 b2 d4" << true;
        QTest::newRow("the left-out moved") << QByteArray("cabd") << "a1 b2 d4" << true;
    }

    void aPdfsPagesAreKnownByWhatTheyDraw()
    {
        QFETCH(QByteArray, letters);
        QFETCH(QString, expected);
        QFETCH(bool, warns);
        addPdf("abcd", [](Item &item) { item.pages[2].excluded = true; });
        const Item item = addPdf(letters);
        QCOMPARE(lettersOf(item), expected);
        QCOMPARE(item.warnings.join(' ').contains("left out too"), warns);
    }

    void theJournalFollowsThePage()
    {
        const StandInDlcs dlcs;
        addPdf("ab");
        QCOMPARE(outcomeOf(submitAll(*m_desk, dlcs.destination())), "complete");
        Item item = addPdf("xab", [](Item &each) { each.pages[1].rotation = 90; });
        keepPublishedIds(item, Journal(m_desk->workspace()).entriesOf(item.key));
        QCOMPARE(idsIn(item).mid(1), QStringList({"book-0001", "book-0002"}));
    }

    void anEditIsUndoneAfterRereadingAndLeavesTheRest()
    {
        const Item item = addScans();
        const ItemChange change = edit(item.key, [](Item &each) {
            each.pages[1].decisions() = {{90}, false, {{Field::Id, "plate"}}};
            each.statements = {{"ex:note", "bound"}};
        });
        saveScan("p2", 22);
        QCOMPARE(addScans().pages[2].decisions(), change.after.pages[1].decisions());
        m_desk->edit(item.key, [](Item &each) { each.pages[0].excluded = true; });

        const Item undone = undo(change);
        QCOMPARE(canvases(), "p2:22@4 p3:23@2 p4:24@3");
        QCOMPARE(idsIn(undone), QStringList({"book-0001", "book-0002", "book-0003"}));
        QCOMPARE(undone.statements, QJsonObject());
    }

    void undoIsRefusedWhereThePartHasChangedSince()
    {
        const Item item = addScans();
        const ItemChange turn = edit(item.key, [](Item &each) { each.pages[0].rotation = 90; });
        const ItemChange move = edit(item.key, [](Item &each) { each.pages.swapItemsAt(1, 2); });
        saveScan("p2", 22);
        addScans([](Item &each) {
            each.pages[0].rotation = 180;
            each.pages.move(0, 3);
        });
        VERIFY_CONTAINS(errorOf([&] { undo(turn); }), "changed in another way");
        VERIFY_CONTAINS(errorOf([&] { undo(move); }), "changed in another way");
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(PageIdentityTest)

} // namespace recto::test

#include "PageIdentityTest.moc"
