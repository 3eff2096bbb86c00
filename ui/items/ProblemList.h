#pragma once

#include "ui/items/ProblemView.h"

#include <QDockWidget>
#include <QTimer>

namespace recto::ui {

/// The one list of all the workspace's problems.
class ProblemList : public QDockWidget
{
    Q_OBJECT

public:
    explicit ProblemList(Session &session);

    ProblemView *view() const { return m_view; }

Q_SIGNALS:
    void countChanged(int count);

private:
    void followSession();
    void gather();
    void showProblems();
    void showIfRevealing(ItemKey key);

    Session &m_session;
    ProblemView *m_view;
    QTimer m_gatherTimer;
    bool m_isGathering = false;
    QList<Problems> m_findings;
    QSet<ItemKey> m_revealing; ///< The items whose copies the curator has been shown.
};

} // namespace recto::ui
