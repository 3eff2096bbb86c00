#include "core/net/Retry.h"

#include "core/base/Tr.h"

#include <QDateTime>
#include <QRandomGenerator>

#include <condition_variable>

namespace recto::net {
namespace {

using namespace std::chrono_literals;
using std::chrono::milliseconds;

bool isPassingFault(int status)
{
    return status == 429 || status == 408 || (status >= 500 && status != 501 && status != 507);
}

milliseconds requestedDelay(const Answer &answer)
{
    const QString value = answer.headers.value("retry-after");
    if (const QDateTime time =
            QDateTime::fromString(QString(value).replace("GMT", "+0000"), Qt::RFC2822Date);
        time.isValid())
        return milliseconds(QDateTime::currentDateTimeUtc().msecsTo(time));
    return std::chrono::seconds(value.toInt());
}

} // namespace

void Patience::wait(milliseconds time) const
{
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, stop, time, [] { return false; });
    if (stop.stop_requested())
        throw Cancelled();
}

Answer sendPatiently(const std::function<Call()> &makeCall, const Patience &patience)
{
    return sendOnce(
               makeCall, [] { return false; }, patience)
        .value();
}

std::optional<Answer> sendOnce(const std::function<Call()> &makeCall,
                               const std::function<bool()> &hasArrived, const Patience &patience)
{
    milliseconds delay = patience.firstDelay;
    for (int attempt = 1;; ++attempt, delay *= 2) {
        const Call call = makeCall();
        Answer answer;
        try {
            answer = send(call, patience.stop);
            const bool mayPass = isPassingFault(answer.status) ||
                                 (patience.isPassingFault && patience.isPassingFault(answer));
            // A 500 is as likely the request's fault as the moment's, so it gets fewer attempts.
            if (!mayPass ||
                attempt >= std::min(patience.attempts, answer.status == 500 ? 3 : INT_MAX))
                return answer;
        } catch (const NoAnswer &) {
            if (attempt >= patience.attempts)
                throw;
        }
        const milliseconds requested = requestedDelay(answer);
        if (requested > 10min) {
            throw Interruption(
                Tr::tr("%1 is busy, and asks for a pause of %2 minutes. Try again then.")
                    .arg(call.url.host(), QString::number(requested / 1min)));
        }
        const milliseconds pause =
            std::max(requested, delay * QRandomGenerator::global()->bounded(50, 150) / 100);
        if (patience.onRetry) {
            const QString fault = answer.status == 0
                                      ? Tr::tr("%1 did not answer.").arg(call.url.host())
                                      : Tr::tr("%1 answered %2.")
                                            .arg(call.url.host(), QString::number(answer.status));
            patience.onRetry(fault + ' ' +
                             Tr::tr("Trying again in %1 s.").arg((pause + 999ms) / 1s));
        }
        patience.wait(pause);
        if (hasArrived())
            return std::nullopt;
    }
}

} // namespace recto::net
