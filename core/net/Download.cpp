#include "core/net/Download.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/Urls.h"

#include <QFileInfo>

namespace recto::net {

void download(const QUrl &url, const QString &path, const UrlFilter &isAllowed,
              const std::stop_token &stop, const DownloadLimits &limits)
{
    constexpr int mostRedirects = 8;
    makeFolder(QFileInfo(path).path());
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        throw WriteError(path, file.errorString());

    Call call{.url = url,
              .longestSilence = std::chrono::seconds(60),
              .longestTime = limits.time,
              .mostAnswerBytes = limits.bytes,
              .sink = &file};
    const auto afresh = [&] {
        file.resize(0);
        file.seek(0);
        return call;
    };
    for (int redirects = 0; redirects <= mostRedirects; ++redirects) {
        // A query can hold a signature.
        const QString shown = call.url.toDisplayString(QUrl::RemoveQuery | QUrl::RemoveUserInfo);
        if (!isWebAddress(call.url.toString(QUrl::FullyEncoded)) ||
            !call.url.userInfo().isEmpty() || !isAllowed(call.url))
            throw Error((redirects == 0 ? Tr::tr("Fetching %1 has not been allowed.")
                                        : Tr::tr("It redirects to %1, which has not been allowed."))
                            .arg(shown));
        const Answer answer = sendPatiently(afresh, {.attempts = 3, .stop = stop});
        if (answer.status == 200)
            return;
        if (!answer.isRedirect())
            throw Error(Tr::tr("%1 answered %2. Check the address.")
                            .arg(shown, QString::number(answer.status)));
        call.url = call.url.resolved(QUrl::fromEncoded(answer.headers["location"]));
    }
    throw Error(Tr::tr("%1 redirects too many times.").arg(url.host()));
}

} // namespace recto::net
