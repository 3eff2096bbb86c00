#include "app/Console.h"

#include "core/base/Platform.h"

#include <QJsonDocument>

namespace recto::app {
namespace {

void print(std::FILE *stream, const QByteArray &bytes)
{
    std::fwrite(bytes.constData(), 1, bytes.size(), stream);
    std::fflush(stream);
}

QByteArray printable(QString text)
{
    for (QChar &character : text) {
        if (character.category() == QChar::Other_Control && character != '\n' && character != '\t')
            character = QChar::ReplacementCharacter;
    }
    return text.toLocal8Bit();
}

QByteArray eraseLine()
{
    return platform::standardErrorIsTerminal() ? "\r\x1b[K" : "";
}

} // namespace

void printResult(const QString &line)
{
    print(stdout, printable(line) + '\n');
}

void printJson(const QJsonObject &json)
{
    print(stdout, QJsonDocument(json).toJson());
}

void printMessage(const QString &text)
{
    print(stderr, eraseLine() + printable(text) + '\n');
}

ProgressLine::ProgressLine()
{
    m_sinceShown.start();
}

ProgressLine::~ProgressLine()
{
    print(stderr, eraseLine());
}

void ProgressLine::show(const QString &activity, qint64 done, qint64 total)
{
    const QString line = m_timeLeft.describe(activity, done, total);
    if (platform::standardErrorIsTerminal()) {
        print(stderr, eraseLine() + printable(line));
    } else if (done == total || m_sinceShown.hasExpired(2000)) {
        printMessage(line);
        m_sinceShown.restart();
    }
}

} // namespace recto::app
