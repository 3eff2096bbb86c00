#include "app/Console.h"

#include "core/base/Platform.h"
#include "core/base/Tr.h"

#include <QJsonDocument>

namespace recto::app {
namespace {

bool print(std::FILE *stream, const QByteArray &bytes)
{
    return std::fwrite(bytes.constData(), 1, bytes.size(), stream) == size_t(bytes.size()) &&
           std::fflush(stream) == 0;
}

/// A failure is told once, and does not interrupt the work. Nothing is written after it, since
/// output with a gap could pass for whole.
void printToOutput(const QByteArray &bytes)
{
    if (std::ferror(stdout) || print(stdout, bytes))
        return;
    const QString reason = qt_error_string();
    printMessage("recto: " + Tr::tr("Cannot write to standard output: %1.").arg(reason));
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
    printToOutput(printable(line) + '\n');
}

void printJson(const QJsonObject &json)
{
    printToOutput(QJsonDocument(json).toJson());
}

void printMessage(const QString &text)
{
    print(stderr, eraseLine() + printable(text) + '\n');
}

ExitStatus statusAfterPrinting(ExitStatus status)
{
    return status == ExitStatus::Done && std::ferror(stdout) ? ExitStatus::SomeFailed : status;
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
