#pragma once

#include "core/base/TimeLeft.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;
class QPushButton;

namespace recto::ui {

class Session;

/// The foot of the window: how conversion stands, and the number of problems.
class StatusBar : public QStatusBar
{
    Q_OBJECT

public:
    explicit StatusBar(Session &session);

    void setProblemCount(int count);

    /// Shows news for a while.
    void announce(const QString &text);

Q_SIGNALS:
    void problemsRequested();

private:
    void showProgress();
    void showTotals();

    Session &m_session;
    TimeLeft m_timeLeft;
    bool m_wasRecognising = false;
    QLabel *m_text;
    QProgressBar *m_bar;
    QPushButton *m_pause;
    QPushButton *m_cancel;
    QPushButton *m_problems;
};

} // namespace recto::ui
