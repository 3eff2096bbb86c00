#include "core/base/TimeLeft.h"

#include "core/base/Tr.h"

namespace recto {

QString TimeLeft::describe(const QString &activity, qint64 done, qint64 total)
{
    if (std::exchange(m_activity, activity) != activity)
        reset();
    const QString text =
        Tr::tr("%1: %2 of %3").arg(activity, QString::number(done), QString::number(total));
    const QString timeLeft = estimate(done, total);
    return timeLeft.isEmpty() ? text : text + " · " + timeLeft;
}

QString TimeLeft::estimate(qint64 done, qint64 total)
{
    if (!m_timer.isValid() || done < m_doneAtStart) {
        m_timer.start();
        m_doneAtStart = done;
    }
    if (done - m_doneAtStart < 2 || m_timer.elapsed() < 1000 || done >= total)
        return {};
    const qint64 seconds = m_timer.elapsed() * (total - done) / (done - m_doneAtStart) / 1000;
    if (seconds < 55)
        return Tr::tr("about %1 s left").arg((seconds / 5 + 1) * 5);
    const qint64 minutes = (seconds + 30) / 60;
    return minutes < 120 ? Tr::tr("about %1 min left").arg(minutes)
                         : Tr::tr("about %1 h left").arg((minutes + 30) / 60);
}

} // namespace recto
