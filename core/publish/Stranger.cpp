#include "core/publish/Stranger.h"

#include "core/base/Tr.h"
#include "core/publish/LinkCheck.h"

#include <QBuffer>
#include <QImageReader>
#include <QJsonArray>

namespace recto {
namespace {

using Verdict = Sighting::Verdict;
using Attempts = QList<std::function<Sighting()>>;

/// The smallest of a DLCS's thumbnails. An image that fits into it gets none.
constexpr int smallestThumbnail = 100;

int longestSideOf(QSize size)
{
    return std::max(size.width(), size.height());
}

QSize sizeOnDlcs(const JournalEntry &entry)
{
    return entry.measuredSize.isEmpty() ? entry.intent.size : entry.measuredSize;
}

QString imageUrl(const QString &service, const QString &region, const QString &size)
{
    return service + '/' + region + '/' + size + "/0/default.jpg";
}

QString wholeImageUrl(const QString &service, int side)
{
    return imageUrl(service, "full", QString("!%1,%1").arg(side));
}

QString thumbnailUrl(const QString &service, QSize size)
{
    return imageUrl(service, "full", QString("%1,%2").arg(size.width()).arg(size.height()));
}

QSize largestSizeIn(const QJsonObject &info)
{
    QSize largest(0, 0);
    for (const QJsonValue size : info["sizes"].toArray())
        largest = largest.expandedTo({size["width"].toInt(), size["height"].toInt()});
    return largest;
}

/// The addresses of the channels that give the whole asset or nothing.
QStringList downloadUrlsOf(const JournalEntry &entry)
{
    QStringList urls;
    if (entry.intent.delivery.channels.contains(Channel::Av))
        urls.append(entry.addressOn(Channel::Av) +
                    transcodePath(entry.intent.mediaType.startsWith("audio/") ? "mp3" : "mp4"));
    if (entry.intent.delivery.channels.contains(Channel::File))
        urls.append(entry.addressOn(Channel::File));
    return urls;
}

/// A part that is missing where it may be is no sign that the asset is gone.
Sighting allowingAbsence(const Sighting &sighting)
{
    return sighting.verdict == Verdict::Gone ? Sighting{Verdict::AsChosen} : sighting;
}

Sighting worstOf(const Attempts &attempts)
{
    Sighting worst{Verdict::AsChosen};
    for (const auto &attempt : attempts) {
        if (const Sighting next = attempt(); next.verdict > worst.verdict)
            worst = next;
        if (worst.isExposed())
            break;
    }
    return worst;
}

} // namespace

struct Stranger::Reply {
    enum class Kind { Content, Refused, Missing, Broken, Unclear };

    Kind kind = Kind::Unclear;
    net::Answer answer;
    QString doubt; ///< Why it is unclear.

    static Reply of(const QString &url, const net::Answer &answer);

    /// 0 if it is no image.
    int imageSide() const;
};

Stranger::Reply Stranger::Reply::of(const QString &url, const net::Answer &answer)
{
    const QString host = QUrl(url).authority();
    if (answer.isSuccess() && answer.headers["content-type"].startsWith("text/html"))
        return {Kind::Unclear, answer, Tr::tr("%1 answered with a web page.").arg(host)};
    if (answer.isSuccess())
        return {Kind::Content, answer};
    if (answer.status == 401 || answer.status == 403)
        return {Kind::Refused, answer};
    if (answer.status == 404 && answer.json().value("@type") == "Error")
        return {
            Kind::Unclear, answer,
            Tr::tr("The DLCS names %1 as its public host, but its API answers there.").arg(host)};
    if (answer.status == 404 || answer.status == 410)
        return {Kind::Missing, answer};
    return {answer.status == 500 ? Kind::Broken : Kind::Unclear, answer,
            Tr::tr("%1 answered %2.").arg(host, QString::number(answer.status))};
}

int Stranger::Reply::imageSide() const
{
    QBuffer start;
    start.setData(answer.body);
    return std::max(0, longestSideOf(QImageReader(&start).size()));
}

Stranger::Stranger(const net::Patience &patience)
    : m_patience(patience)
{
    m_patience.attempts = std::min(patience.attempts, 2);
    m_patience.onRetry = {};
}

Stranger::Reply Stranger::fetch(const QString &url)
{
    if (!isWebAddress(url))
        return {.doubt = Tr::tr("The DLCS has named no public address.")};
    const QString host = QUrl(url).authority();
    if (const std::scoped_lock lock(m_mutex); m_silentHosts.contains(host))
        return {.doubt = m_silentHosts[host]};
    try {
        return Reply::of(url, getAsStranger(QUrl(url), m_patience, 256 << 10));
    } catch (const net::Cancelled &) {
        throw;
    } catch (const Error &error) {
        const std::scoped_lock lock(m_mutex);
        m_silentHosts[host] = error.message();
        return {.doubt = error.message()};
    }
}

Sighting Stranger::expectRefusal(const QString &url, int openSize)
{
    const Reply reply = fetch(url);
    switch (reply.kind) {
    case Reply::Kind::Content:
        // A server may hand out the open size in place of the one that was asked for.
        if (const int side = reply.imageSide(); side > 0 && side <= openSize)
            return {Verdict::AsChosen};
        return {Verdict::Exposed, Tr::tr("Anyone can fetch %1").arg(url)};
    case Reply::Kind::Refused:
        return {Verdict::AsChosen};
    case Reply::Kind::Missing:
        return {Verdict::Gone, Tr::tr("There is nothing at %1").arg(url)};
    default:
        return {Verdict::NotChecked, reply.doubt};
    }
}

Sighting Stranger::expectContent(const QString &url)
{
    const Reply reply = fetch(url);
    switch (reply.kind) {
    case Reply::Kind::Content:
        return {Verdict::AsChosen};
    case Reply::Kind::Missing:
        return {Verdict::Gone, Tr::tr("There is nothing at %1").arg(url)};
    case Reply::Kind::Unclear:
        return {Verdict::NotChecked, reply.doubt};
    default:
        return {Verdict::NotShown, Tr::tr("It should be open, but visitors get error %1 from %2")
                                       .arg(QString::number(reply.answer.status), url)};
    }
}

Sighting Stranger::expectNoLargerThumbnail(const QString &service, int openSize)
{
    const Reply info = fetch(service + "/info.json");
    if (!info.doubt.isEmpty())
        return {Verdict::NotChecked, info.doubt};
    const QSize largest = largestSizeIn(info.answer.json());
    if (longestSideOf(largest) <= openSize)
        return {Verdict::AsChosen};
    Sighting sighting = allowingAbsence(expectRefusal(thumbnailUrl(service, largest)));
    sighting.isOfThumbnails = true;
    return sighting;
}

Sighting Stranger::expectThumbnail(const QString &service)
{
    const Reply info = fetch(service + "/info.json");
    if (!info.doubt.isEmpty())
        return {Verdict::NotChecked, info.doubt};
    const QSize largest = largestSizeIn(info.answer.json());
    Sighting sighting = largest.isEmpty() ? Sighting{Verdict::NotShown}
                                          : expectContent(thumbnailUrl(service, largest));
    if (sighting.isFault())
        return {Verdict::NotShown, Tr::tr("Visitors get no thumbnails from %1").arg(service), true};
    return sighting;
}

Sighting Stranger::fetchStatic(const JournalEntry &entry) const
{
    return fetchAsVisitor(
        entry.isStaticFile() ? entry.service : imageUrl(entry.service, "full", "90,"), m_patience);
}

Sighting Stranger::tryToExceed(const JournalEntry &entry, const Access &access)
{
    if (entry.isStatic)
        return expectingRefusal(fetchStatic(entry), entry.service);
    const int openSize = access.openSize;
    const int longest = longestSideOf(sizeOnDlcs(entry));
    QStringList urls = downloadUrlsOf(entry);
    Attempts attempts;
    if (entry.intent.delivery.channels.contains(Channel::Image)) {
        // Where the whole image is within the open size, this shows only that it is still there.
        QStringList sizes{imageUrl(entry.service, "full", "max")};
        if (longest > openSize)
            sizes.prepend(wholeImageUrl(
                entry.service, std::max(openSize + 1, std::min(longest, smallestThumbnail))));
        for (const QString &url : std::as_const(sizes))
            attempts.append([=, this] { return expectRefusal(url, openSize); });
    }
    for (const QString &url : std::as_const(urls))
        attempts.append([=, this] { return expectRefusal(url); });
    // A DLCS makes thumbnails, and keeps them, whichever channels an image has.
    if (entry.intent.family() == Family::Image)
        attempts.append(
            [&] { return expectNoLargerThumbnail(entry.addressOn(Channel::Thumbs), openSize); });
    for (const QString &url : {entry.textUrl(), entry.textOrigin}) {
        if (!url.isEmpty())
            attempts.append([=, this] { return allowingAbsence(expectRefusal(url)); });
    }
    return worstOf(attempts);
}

Sighting Stranger::tryToSee(const JournalEntry &entry, const Access &access)
{
    if (entry.isStatic)
        return access.isRestricted ? Sighting{Verdict::AsChosen} : fetchStatic(entry);
    const Channels &channels = entry.intent.delivery.channels;
    const QSize size = sizeOnDlcs(entry);
    const int side = std::min({longestSideOf(size), access.openSize, 200});
    QStringList urls = access.isRestricted ? QStringList() : downloadUrlsOf(entry);
    if (channels.contains(Channel::Image) && side > 0) {
        urls.append(wholeImageUrl(entry.service, side));
        // Only a part of the image tells an open one from one that is open up to a size.
        const QSize corner = size.boundedTo({64, 64});
        if (!access.isRestricted)
            urls.append(imageUrl(entry.service,
                                 QString("0,0,%1,%2").arg(corner.width()).arg(corner.height()),
                                 "max"));
    }
    Attempts attempts;
    for (const QString &url : std::as_const(urls))
        attempts.append([=, this] { return expectContent(url); });
    if (channels.contains(Channel::Thumbs) && longestSideOf(size) > smallestThumbnail &&
        access.openSize >= smallestThumbnail)
        attempts.append([&] { return expectThumbnail(entry.addressOn(Channel::Thumbs)); });
    return worstOf(attempts);
}

} // namespace recto
