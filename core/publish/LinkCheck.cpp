#include "core/publish/LinkCheck.h"

#include "core/base/Tr.h"
#include "core/base/Urls.h"

#include <QFile>

namespace recto {

net::Answer getAsStranger(QUrl url, const net::Patience &patience,
                          std::optional<qint64> enoughBytes)
{
    constexpr int mostRedirects = 5;
    for (int redirects = 0;; ++redirects) {
        const auto call = [&] {
            return net::Call{.url = url,
                             .longestSilence = std::chrono::seconds(20),
                             .enoughBytes = enoughBytes,
                             .keepsCookies = false};
        };
        net::Answer answer = net::sendPatiently(call, patience);
        url = url.resolved(QUrl(answer.headers.value("location")));
        if (!answer.isRedirect() || redirects == mostRedirects || !isWebAddress(url.toString()))
            return answer;
    }
}

Sighting fetchAsVisitor(const QString &url, const net::Patience &patience,
                        const QByteArray &expected)
{
    using Verdict = Sighting::Verdict;
    constexpr qint64 enoughBytes = 256 << 10;
    net::Answer answer{404};
    try {
        if (QFile file(QUrl(url).toLocalFile()); !QUrl(url).isLocalFile())
            answer = getAsStranger(
                QUrl(url), {std::min(patience.attempts, 2), patience.firstDelay, patience.stop},
                enoughBytes);
        else if (file.open(QIODevice::ReadOnly))
            answer = {200, {}, file.read(enoughBytes)};
    } catch (const net::Cancelled &) {
        throw;
    } catch (const Error &error) {
        return {Verdict::NotChecked, error.message()};
    }
    const QString shown = url.section('?', 0, 0);
    if (answer.isSuccess() && answer.body.contains(expected))
        return {Verdict::AsChosen};
    if (answer.isSuccess())
        return {Verdict::NotShown,
                Tr::tr("%1 shows something other than what was published.").arg(shown)};
    if (answer.status == 404 || answer.status == 410)
        return {Verdict::Gone, Tr::tr("There is nothing at %1").arg(shown)};
    return {answer.status > 500 || answer.status == 429 ? Verdict::NotChecked : Verdict::NotShown,
            Tr::tr("It should be open, but visitors get error %1 from %2")
                .arg(QString::number(answer.status), shown)};
}

Sighting expectingRefusal(const Sighting &fetched, const QString &url)
{
    if (fetched.verdict == Sighting::Verdict::AsChosen)
        return {Sighting::Verdict::Exposed, Tr::tr("Anyone can fetch %1").arg(url)};
    return fetched.isFault() ? Sighting{Sighting::Verdict::AsChosen} : fetched;
}

} // namespace recto
