#pragma once

#include <QElapsedTimer>
#include <QString>

namespace recto {

/// Estimates from the pace so far how long the rest of some work will take.
class TimeLeft
{
public:
    /// As "Converting: 131 of 212 · about 20 s left", with the estimate once there is enough to go
    /// by. Call it as the work advances. Another activity starts afresh.
    QString describe(const QString &activity, qint64 done, qint64 total);

    /// Forgets the pace, after a pause or for new work.
    void reset() { m_timer.invalidate(); }

private:
    QString estimate(qint64 done, qint64 total);

    QString m_activity;
    QElapsedTimer m_timer;
    qint64 m_doneAtStart = 0;
};

} // namespace recto
