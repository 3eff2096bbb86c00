#pragma once

#include <QElapsedTimer>
#include <QString>

namespace recto {

/// Estimates from the pace so far how long the rest of some work will take.
class TimeLeft
{
public:
    /// As "about 20 s left"; empty until there is enough to go by. Call it as the work advances.
    QString estimate(qint64 done, qint64 total);

    /// Forgets the pace, after a pause or for new work.
    void reset() { m_timer.invalidate(); }

private:
    QElapsedTimer m_timer;
    qint64 m_doneAtStart = 0;
};

} // namespace recto
