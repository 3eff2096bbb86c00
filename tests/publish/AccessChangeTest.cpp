#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"
#include "tests/support/Visitor.h"

#include <QDir>

namespace recto::test {

/// Every change from one access to another, judged by what a visitor can fetch.
class AccessChangeTest : public QObject
{
    Q_OBJECT

    struct Choice {
        Delivery delivery;
        QString gives;
        int openSide = 0;
    };

    static QList<Choice> choices()
    {
        const QString readers = "https://a.example/roles/readers";
        return {{{}, wholeImage, 1024},
                {{.maxUnauthorised = 0}, nothingAtAll},
                {{.roles = {staffRole}}, nothingAtAll},
                {{.roles = {readers}, .maxUnauthorised = 0}, nothingAtAll},
                {{.maxUnauthorised = 150}, "image 150, thumbnail 100", 150},
                {{.roles = {staffRole}, .maxUnauthorised = 250}, "image 250, thumbnail 200", 250}};
    }

    /// Whether at some moment anyone could fetch more than either choice allows.
    static bool wasExceeded(const QJsonArray &reaches, const Choice &before, const Choice &after)
    {
        const bool isClosed = before.delivery.isRestricted() && after.delivery.isRestricted();
        return reaches.isEmpty() ||
               std::any_of(reaches.begin(), reaches.end(), [&](const QJsonValue &reach) {
                   return reach["side"].toInt() > std::max(before.openSide, after.openSide) ||
                          (isClosed && (reach["whole"].toBool() || reach["text"].toBool()));
               });
    }

    /// In the folder and in the bucket.
    QString filesAtOrigins() const
    {
        return QDir(m_dlcs.destination().originFolder).entryList().join(' ') +
               m_s3.send("GET", {}).body;
    }

    void verifyOutcome(const QString &id, const Choice &before, const Choice &after,
                       bool sendsText) const
    {
        const bool hasText = sendsText && !after.delivery.isRestricted();
        QCOMPARE(id + ": " + visitorGets(m_dlcs, id),
                 id + ": " + after.gives + (hasText ? ", text" : ""));
        QCOMPARE(filesAtOrigins().contains(QRegularExpression(id + R"(\S{0,20}\.xml)")), hasText);
        QJsonArray roles = m_dlcs.asset(id)["roles"].toArray();
        if (roles == QJsonArray{"https://dlcs.io/roles/unobtainable"} &&
            after.delivery.isRestricted())
            roles = {};
        QCOMPARE(roles, QJsonArray::fromStringList(after.delivery.roles));
        QVERIFY2(!wasExceeded(m_dlcs.set({}).value("reaches")[id].toArray(), before, after),
                 qPrintable(id));
    }

private Q_SLOTS:
    void aVisitorGetsWhatWasChosenAndNeverMore_data()
    {
        QTest::addColumn<QString>("version");
        QTest::addColumn<int>("route");
        QTest::addColumn<QString>("variant");
        for (const QString version : {"1.11", "1.13", "1.15"}) {
            for (int route = 0; route < routeNames().size(); ++route) {
                for (const QString variant : {"plain", "replacing", "legacy"}) {
                    // The handler cannot turn a page, and legacy mode treats all queues alike.
                    if ((variant == "replacing" && Route(route) == Route::Composite) ||
                        (variant == "legacy" && Route(route) > Route::Folder))
                        continue;
                    QTest::newRow(
                        qPrintable(version + '-' + routeNames().at(route) + '-' + variant))
                        << version << route << variant;
                }
            }
        }
    }

    void aVisitorGetsWhatWasChosenAndNeverMore()
    {
        QFETCH(QString, version);
        QFETCH(int, route);
        QFETCH(QString, variant);
        m_dlcs.set({{"reset", true},
                    {"version", version},
                    {"watches", true},
                    {"mode", variant == "legacy" ? "legacy" : "current"}});
        const Destination destination = Route(route) == Route::S3
                                            ? m_s3.destination(m_dlcs, S3Origin::Presigned)
                                            : m_dlcs.destination(Route(route));
        const bool sendsText =
            version != "1.11" && (Route(route) == Route::Folder || Route(route) == Route::S3);
        const auto submit = [&](Desk &desk) {
            m_dlcs.set({{"forgetRequests", true}});
            return submitAll(desk, destination, briskOptions(),
                             {StandInDlcs::secrets().dlcs, S3Server::key()});
        };

        // One item starts with each choice, and each stride takes it that far round the circle.
        const QList<Choice> all = choices();
        Desk desk;
        QList<Item> items;
        for (qsizetype index = 0; index < all.size(); ++index)
            items.append(desk.add(savePlainPdf(
                desk.path(QString("%1-%2.pdf").arg(QTest::currentDataTag()).arg(index)), 1)));
        for (qsizetype stride = 0, place = 0; stride < all.size(); place += ++stride) {
            const auto choiceOf = [&all](qsizetype at) { return all[at % all.size()]; };
            for (qsizetype index = 0; index < all.size(); ++index) {
                desk.edit(items[index].key, [&](Item &item) {
                    item.delivery = choiceOf(place + index).delivery;
                    item.pages[0].rotation = variant == "replacing" ? int(stride % 2) * 180 : 0;
                });
            }
            const SubmissionResult result = submit(desk);
            QCOMPARE(outcomeOf(result), "complete");
            QCOMPARE(result.check.count(Sighting::Verdict::AsChosen), all.size());
            QCOMPARE(result.notes.filter("Put right"), QStringList());
            for (qsizetype index = 0; index < all.size() && !QTest::currentTestFailed(); ++index)
                verifyOutcome(idsIn(items[index]).first(), choiceOf(place - stride + index),
                              choiceOf(place + index), sendsText);
        }

        QCOMPARE(outcomeOf(submit(desk)), "complete");
        QCOMPARE(m_dlcs.requests("PATCH"), QJsonArray());
        QCOMPARE(m_dlcs.requests("PUT"), QJsonArray());
        QCOMPARE(m_dlcs.requests("POST", "reingest"), QJsonArray());
    }

private:
    StandInDlcs m_dlcs;
    S3Server m_s3;
};

RECTO_SUITE(AccessChangeTest)

} // namespace recto::test

#include "AccessChangeTest.moc"
