#include "core/model/FormatString.h"

#include "core/base/Json.h"
#include "tests/support/Desk.h"
#include "tests/support/Suite.h"

#include <QRandomGenerator>

namespace recto::test {

class FormatStringTest : public QObject
{
    Q_OBJECT

    static QString randomFormat(QRandomGenerator &random, const QString &name)
    {
        const auto maybe = [&random](const QStringList &choices, int percent) {
            return random.bounded(100) < percent ? choices[random.bounded(int(choices.size()))]
                                                 : QString();
        };
        QString spec = maybe({"<", ">", "^", "="}, 35);
        if (!spec.isEmpty())
            spec.prepend(maybe({"0", "*", " ", "_", "é", "😀", "<", ":"}, 60));
        const int numeric = name == "name" ? 5 : 30;
        spec += maybe({"+", "-", " "}, numeric);
        spec += maybe({"#"}, numeric);
        spec += maybe({"0"}, 40);
        spec += maybe({"1", "3", "4", "7", "12", "00"}, 70);
        spec += maybe({",", "_"}, numeric);
        spec += maybe({".2", ".0", "."}, 36 - numeric);
        spec += maybe({"d", "d", "x", "X", "o", "b", "n", "s", "q"}, 2 * numeric);
        QString text = maybe({"a-", "{{", "}}", "}", "{0}", "{}"}, 40);
        text += '{' + name + (spec.isEmpty() ? "" : ":") + spec + '}';
        return text + maybe({".x", "}}", "{{", "{"}, 20);
    }

private Q_SLOTS:
    void rendersTheCounter_data()
    {
        QTest::addColumn<QString>("format");
        QTest::addColumn<int>("counter");
        QTest::addColumn<QString>("expected");
        QTest::newRow("plain") << "{}" << 7 << "7";
        QTest::newRow("twice") << "{0}-{0}" << 7 << "7-7";
        QTest::newRow("zeros") << "{:03}" << 7 << "007";
        QTest::newRow("sign") << "{:-03d}" << -7 << "-07";
        QTest::newRow("braces") << "{{x}}" << 7 << "{x}";
        QTest::newRow(".NET") << "my-pdf-{0:D4}" << 0 << "my-pdf-0000";
        QTest::newRow(".NET, negative") << "{0:D4}" << -5 << "-0005";
        QTest::newRow(".NET, hexadecimal") << "{0:X4}" << 255 << "00FF";
    }

    void rendersTheCounter()
    {
        QFETCH(QString, format);
        QFETCH(int, counter);
        QTEST(FormatString(format).render({.counter = counter}), "expected");
    }

    void agreesWithPython()
    {
        QRandomGenerator random(2024);
        QJsonArray cases;
        while (cases.size() < 6000) {
            const QString name = QStringList{"", "0", "page", "name"}[random.bounded(4)];
            const int limit = 1 << random.bounded(1, 31);
            cases.append(QJsonArray{randomFormat(random, name), random.bounded(-limit / 4, limit)});
        }
        const QString script =
            "import json, sys\n"
            "def attempt(text, n):\n"
            "    try: return text.format(n, page=n, name='Fé😀r')\n"
            "    except (ValueError, IndexError): return None\n"
            "print(json.dumps([attempt(*case) for case in json.load(sys.stdin.buffer)]))";
        const Run python = runProgram("/usr/bin/python3", {"-X", "utf8", "-c", script},
                                      QJsonDocument(cases).toJson());
        const QJsonArray expected = QJsonDocument::fromJson(python.out.toUtf8()).array();
        QCOMPARE(expected.size(), cases.size());

        int refused = 0;
        for (qsizetype index = 0; index < cases.size(); ++index) {
            const QString text = cases.at(index)[0].toString();
            const int number = cases.at(index)[1].toInt();
            QString result = "(refused)";
            errorOf([&] {
                result =
                    FormatString(text).render({.counter = number, .page = number, .name = "Fé😀r"});
            });
            QCOMPARE(text + " → " + result, text + " → " + expected[index].toString("(refused)"));
            refused += expected[index].isNull() ? 1 : 0;
        }
        QVERIFY(refused > 500 && refused < 3500);
    }

    void pointsAtTheMistake_data()
    {
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("marked");
        QTest::addColumn<QString>("reason");
        QTest::newRow("unclosed") << "page-{:04d"
                                  << "{:04d"
                                  << "not closed";
        QTest::newRow("stray") << "a}b"
                               << "}"
                               << "write }}";
        QTest::newRow("unknown field") << "a-{nmae}-b"
                                       << "{nmae}"
                                       << "no field";
        QTest::newRow("second counter") << "{}-{:02d}"
                                        << "{:02d}"
                                        << "write {0}";
        QTest::newRow("decimals") << "x{:.2f}"
                                  << "{:.2f}"
                                  << "whole numbers";
        QTest::newRow("number format on text") << "{label:04d}"
                                               << "{label:04d}"
                                               << "0>4";
        QTest::newRow("absurd width") << "{:99999999999}"
                                      << "{:99999999999}"
                                      << "500 at most";
        QTest::newRow("too long") << QString(2001, 'a') << "a"
                                  << "2000 characters";
    }

    void pointsAtTheMistake()
    {
        QFETCH(QString, format);
        QFETCH(QString, reason);
        try {
            const FormatString parsed(format);
            QFAIL("accepted");
        } catch (const FormatError &error) {
            QTEST(format.mid(error.span.start, error.span.length), "marked");
            VERIFY_CONTAINS(error.message(), reason);
        }
    }

    void anyTextParsesOrIsRefusedWithinItself()
    {
        QRandomGenerator random(5);
        const QString alphabet = "{{}}}::0123<>^=+-#,_.dxXDname!é";
        for (int round = 0; round < 20'000; ++round) {
            QString text;
            for (int length = random.bounded(12); length > 0; --length)
                text += alphabet[random.bounded(int(alphabet.size()))];
            try {
                const FormatString parsed(text);
                qsizetype covered = 0;
                for (const FormatString::Part &part : parsed.parts())
                    covered += part.span.start == covered ? part.span.length : 0;
                QCOMPARE(covered, text.size());
            } catch (const FormatError &error) {
                QVERIFY2(error.span.length > 0 &&
                             error.span.start + error.span.length <= text.size(),
                         qPrintable(text));
            }
        }
    }
};

RECTO_SUITE(FormatStringTest)

} // namespace recto::test

#include "FormatStringTest.moc"
