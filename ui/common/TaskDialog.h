#pragma once

#include "core/base/TimeLeft.h"
#include "ui/common/LongTask.h"
#include "ui/common/PauseGate.h"

#include <QDialog>

class QProgressBar;

namespace recto::ui {

class Note;

/// Runs long work with progress, Pause and Cancel, then says how it ended. It deletes itself.
class TaskDialog : public QDialog
{
    Q_OBJECT

public:
    /// Waits while the work is paused.
    using Progress = std::function<void(int done, int total)>;

    /// Runs on another thread, and returns what to tell the user.
    using Work = std::function<QString(const std::stop_token &, const Progress &)>;

    TaskDialog(const QString &title, const Work &work, QWidget *parent);

Q_SIGNALS:
    void workEnded();

private:
    Note *m_text;
    QProgressBar *m_bar;
    TimeLeft m_timeLeft;
    PauseGate m_gate;
    LongTask m_task;
};

} // namespace recto::ui
