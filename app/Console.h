#pragma once

#include "app/Commands.h"
#include "core/base/TimeLeft.h"

#include <QJsonObject>

namespace recto::app {

// Results go to standard output; messages and progress to standard error. Control characters are
// replaced, so that a file's name cannot steer the terminal.

void printResult(const QString &line);
void printJson(const QJsonObject &json);
void printMessage(const QString &text);

/// What to exit with: work whose result could not be printed is not done.
ExitStatus statusAfterPrinting(ExitStatus status);

/// One line that rewrites itself on a terminal; elsewhere, a new line every few seconds.
class ProgressLine
{
public:
    ProgressLine();
    ~ProgressLine();
    Q_DISABLE_COPY_MOVE(ProgressLine)

    void show(const QString &activity, qint64 done, qint64 total);

private:
    TimeLeft m_timeLeft;
    QElapsedTimer m_sinceShown;
};

} // namespace recto::app
