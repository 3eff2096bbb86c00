#include "core/base/Csv.h"
#include "core/model/NamingRules.h"
#include "core/model/PageEdits.h"
#include "core/model/PageRanges.h"
#include "core/model/SafeId.h"
#include "core/model/TextSearch.h"
#include "tests/support/Desk.h"
#include "tests/support/Suite.h"

namespace recto::test {

class NamingTest : public QObject
{
    Q_OBJECT

    static Item itemWith(int pages, const FieldTexts &formats = {})
    {
        Item item{.id = "Cafe-plans", .name = "Café plans"};
        item.naming.formats.insert(formats);
        for (int position = 1; position <= pages; ++position)
            item.pages.append({PageKey(position),
                               position,
                               QString("scan %1.v2.tif").arg(position),
                               {},
                               QString("f. %1r").arg(position)});
        return item;
    }

private Q_SLOTS:
    void theDefaultTemplateFillsIdStringAndNumber()
    {
        QCOMPARE(
            assetsOf(itemWith(2))[1].fieldsAsJson(),
            QJsonObject({{"id", "Cafe-plans-0002"}, {"string1", "Café plans"}, {"number1", 2}}));
    }

    void theCounterCountsIncludedPagesFromTheSeed()
    {
        Item item = itemWith(4, {{Field::Id, "p{0:D2}-{page}-of-{count}"}});
        item.naming.seed = 0;
        item.pages[1].excluded = true;
        QCOMPARE(idsIn(item), QStringList({"p00-1-of-3", "p01-3-of-3", "p02-4-of-3"}));
    }

    void namedValuesSuitTheirField()
    {
        const Item item = itemWith(1, {{Field::Id, "{file}_{label}"},
                                       {Field::String2, "{file} {label}"},
                                       {Field::Text, "https://a.example/{name}.xml"}});
        const FieldTexts fields = assetsOf(item).first().fields;
        QCOMPARE(fields[Field::Id], "scan-1.v2_f.-1r");
        QCOMPARE(fields[Field::String2], "scan 1.v2 f. 1r");
        QCOMPARE(fields[Field::Text], "https://a.example/Caf%C3%A9%20plans.xml");
    }

    void numbersAreNumbers()
    {
        Item item = itemWith(1, {{Field::Number1, "{:03d}"}, {Field::Number2, "-12"}});
        item.naming.seed = 9;
        const QJsonObject fields = assetsOf(item).first().fieldsAsJson();
        QCOMPARE(fields["number1"], QJsonValue(9));
        QCOMPARE(fields["number2"], QJsonValue(-12));
    }

    void anyNameGivesAUsableDistinctId()
    {
        QCOMPARE(safeIdPart("Café plans (2)"), "Cafe-plans-2");
        QCOMPARE(safeIdPart(QString("Café").normalized(QString::NormalizationForm_D)), "Cafe");
        QVERIFY(safeIdPart("Ιστορία").startsWith("Istoria-"));
        const QStringList names{
            "Ιστορία", "Ίστορια",         "古籍",           "古迹", "???", "!!!", "..",
            "📜",       QString(300, 'a'), QString(301, 'a')};
        QSet<QString> ids;
        for (const QString &name : names) {
            Item item = itemWith(2);
            item.id = safeIdPart(name);
            QVERIFY2(checkNaming(item).isEmpty(), qPrintable(name));
            ids.insert(item.id);
        }
        QCOMPARE(ids.size(), names.size());
    }

    void mistakesNameTheirFieldAndPosition_data()
    {
        QTest::addColumn<int>("field");
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("report");
        const auto row = [](const char *name, Field field) -> QTestData & {
            return QTest::newRow(name) << int(field);
        };
        row("syntax", Field::String2) << "ab{"
                                      << "string2, position 3: This { is not closed";
        row("constant", Field::Id) << "same"
                                   << "id, position 1: Pages 1 and 2 would both be “same”";
        row("empty", Field::Id) << ""
                                << "id, position 1: Every page needs an id";
        row("slash", Field::Id) << "{name}/{}"
                                << "id, position 7: An id cannot hold “/”";
        row("padding", Field::Id) << "ab{:4}"
                                  << "id, position 3: An id cannot hold a space";
        row("long id", Field::Id) << "a{:0220d}"
                                  << "id, position 2: This gives 221 characters";
        row("long string", Field::String1) << "x{:500}"
                                           << "string1, position 2: This gives 501 characters";
        row("not a number", Field::Number2) << "n{}"
                                            << "number2, position 1: “n1” is not a whole number";
        row("overflow on a later page", Field::Number1) << "{}000000000"
                                                        << "“3000000000” is not a whole number";
        row("not a URL", Field::Text) << "{}.xml"
                                      << "text, position 1: “1.xml” is not a web address";
    }

    void mistakesNameTheirFieldAndPosition()
    {
        QFETCH(int, field);
        QFETCH(QString, format);
        QFETCH(QString, report);
        const QList<NamingProblem> problems = checkNaming(itemWith(3, {{Field(field), format}}));
        QCOMPARE(problems.size(), 1);
        VERIFY_CONTAINS(problems.first().toString(), report);
    }

    void onePageMayHaveAConstantId()
    {
        QVERIFY(checkNaming(itemWith(1, {{Field::Id, "map"}})).isEmpty());
    }

    void idsFollowPageEdits()
    {
        Item item = itemWith(5, {{Field::Id, "{}is{page}"}});
        movePagesBefore(item, {PageKey(4), PageKey(5)}, PageKey(2));
        QCOMPARE(idsIn(item).join(' '), "1is1 2is4 3is5 4is2 5is3");
        nudgePages(item, {PageKey(1), PageKey(3)}, 1);
        QCOMPARE(idsIn(item).join(' '), "1is4 2is1 3is5 4is2 5is3");
        toggleExcluded(item, {PageKey(1)});
        overrideFields(item, {{PageKey(2), {{Field::Id, "plate"}}}});
        QCOMPARE(idsIn(item).join(' '), "1is4 2is5 plate 4is3");
        overrideFields(item, {{PageKey(2), {{Field::Id, ""}}}});
        QCOMPARE(idsIn(item)[2], "3is2");
    }

    void pageRangesAreRead()
    {
        const PageRanges ranges("2-3, 5,8-");
        QString chosen;
        for (int page = 1; page <= 9; ++page)
            chosen += ranges.contains(page) ? QString::number(page) : "";
        QCOMPARE(chosen, "23589");
        for (const char *bad : {"", "0", "5-2", "a", "1,,2", "-3"})
            VERIFY_CONTAINS(errorOf([bad] { const PageRanges refused(bad); }), "not a page");
    }

    void channelsFollowTheFamilyTable()
    {
        QCOMPARE(channelNames(Delivery().channelsFor(familyOf("image/jp2"))),
                 QStringList({"iiif-img", "thumbs"}));
        QCOMPARE(channelNames(Delivery().channelsFor(familyOf("audio/mpeg"))),
                 QStringList{"iiif-av"});
        QCOMPARE(channelNames(Delivery().channelsFor(familyOf("application/pdf"))),
                 QStringList{"file"});
        VERIFY_CONTAINS(errorOf([] { requireValidChannels(Family::Image, {Channel::Av}); }),
                        "iiif-av cannot");
        VERIFY_CONTAINS(
            errorOf([] {
                requireValidChannels(Family::Timebased, {Channel::File, Channel::Thumbs});
            }),
            "thumbs cannot");
        VERIFY_CONTAINS(errorOf([] { requireValidChannels(Family::File, {Channel::Image}); }),
                        "iiif-img cannot");
        VERIFY_CONTAINS(errorOf([] { Delivery{.tags = {"a,b"}}.validate(); }), "commas");
        QCOMPARE(Delivery{.maxUnauthorised = 400}.accessInWords(), "Restricted, open up to 400 px");
    }

    void searchFoldsCaseAccentsAndBrokenWords()
    {
        const SearchableText text(
            {{{"The"}, {"Café's"}, {"ﬁne"}, {"manu-"}}, {{"script,"}, {"古籍图书"}}});
        QCOMPARE(text.find(foldedForSearch("CAFE")).size(), 1);
        QCOMPARE(text.find(foldedForSearch("fine manuscript")).value(0).words.size(), 3);
        QCOMPARE(text.find(foldedForSearch("图书")).size(), 1);
        QCOMPARE(text.find(foldedForSearch("ine")).size(), 0);
    }

    void cellsSurviveTheClipboardAndNeverRun()
    {
        const QList<QStringList> rows{{"007", "two\nlines", ""}, {"\"quoted\"", "a\tb", "-3"}};
        QCOMPARE(pastedRows(copiedRows(rows)), rows);
        QCOMPARE(pastedRows("5\" disc\r\n\r\nlast"),
                 QList<QStringList>({{"5\" disc"}, {""}, {"last"}}));
        QCOMPARE(csvLine({"=1+1", "@x", "a\"b"}), "\"'=1+1\",\"'@x\",\"a\"\"b\"\r\n");
    }
};

RECTO_SUITE(NamingTest)

} // namespace recto::test

#include "NamingTest.moc"
