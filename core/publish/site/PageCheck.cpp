#include "core/publish/site/PageCheck.h"

#include "core/base/Json.h"
#include "core/base/Parallel.h"
#include "core/base/Tr.h"
#include "core/publish/LinkCheck.h"
#include "core/site/Frame.h"
#include "core/site/NamedFiles.h"
#include "core/site/Tiles.h"

#include <QDateTime>
#include <QFile>

#include <mutex>

namespace recto {
namespace {

Sighting notAsPublished(const QString &url)
{
    return {Sighting::Verdict::NotShown,
            Tr::tr("%1 shows something other than what was published.").arg(url)};
}

/// Some hosts answer with their front page for whatever they lack.
bool isStrayPage(const QString &url, const net::Answer &answer)
{
    return !url.endsWith(".html") && answer.headers["content-type"].startsWith("text/html");
}

} // namespace

QString pastCaches(const QString &url)
{
    return url + "?at=" + QString::number(QDateTime::currentMSecsSinceEpoch());
}

PageCheck::PageCheck(const AccessCheckOptions &options)
    : m_options(options)
{
    m_options.patience.attempts = std::min(options.patience.attempts, 2);
    m_options.patience.onRetry = {};
}

/// Nothing if it cannot be had; tryFile() then says why.
std::optional<net::Answer> PageCheck::fetch(const QString &url,
                                            std::optional<qint64> enoughBytes) const
{
    if (QUrl(url).isLocalFile()) {
        QFile file(QUrl(url).toLocalFile());
        if (!file.open(QIODevice::ReadOnly))
            return std::nullopt;
        return net::Answer{200, {}, file.read(enoughBytes.value_or(net::Call().mostAnswerBytes))};
    }
    try {
        net::Answer answer = getAsStranger(QUrl(url), m_options.patience, enoughBytes);
        return answer.isSuccess() ? std::optional(std::move(answer)) : std::nullopt;
    } catch (const net::Cancelled &) {
        throw;
    } catch (const Error &) {
        return std::nullopt;
    }
}

QByteArray PageCheck::bodyAt(const QString &url) const
{
    return fetch(pastCaches(url), std::nullopt).value_or(net::Answer()).body;
}

/// Whether the headers alone show that a file is there, which spares fetching every tile.
bool PageCheck::isAnnounced(const QString &url) const
{
    if (QUrl(url).isLocalFile())
        return false;
    try {
        const net::Answer answer = net::send({.method = "HEAD",
                                              .url = QUrl(url),
                                              .longestSilence = std::chrono::seconds(20),
                                              .keepsCookies = false},
                                             m_options.patience.stop);
        return answer.isSuccess() && answer.headers["content-length"].toLongLong() > 0 &&
               !isStrayPage(url, answer);
    } catch (const net::Cancelled &) {
        throw;
    } catch (const Error &) {
        return false;
    }
}

Sighting PageCheck::tryFile(const QString &url) const
{
    if (m_options.patience.stop.stop_requested())
        throw net::Cancelled();
    if (isAnnounced(url))
        return {Sighting::Verdict::AsChosen};
    const std::optional<net::Answer> answer = fetch(url, 1);
    if (!answer)
        return fetchAsVisitor(url, m_options.patience);
    if (answer->body.isEmpty() && !site::mayBeEmpty(url.section('/', -3)))
        return {Sighting::Verdict::Gone, Tr::tr("%1 is empty.").arg(url)};
    return isStrayPage(url, *answer) ? notAsPublished(url) : Sighting{Sighting::Verdict::AsChosen};
}

Sighting PageCheck::tryImage(const QString &url) const
{
    const QString infoUrl = url + "/info.json";
    const QJsonObject info = jsonObject(bodyAt(infoUrl));
    const QSize size = site::tiledSizeIn(info);
    if (size.isEmpty()) {
        const Sighting sighting = tryFile(infoUrl);
        return sighting.verdict == Sighting::Verdict::AsChosen ? notAsPublished(infoUrl) : sighting;
    }
    if (info["sizes"] != site::tileInfoOf(url, size).value("sizes"))
        return {Sighting::Verdict::NotShown,
                Tr::tr("%1 lists sizes that make viewers go blank on zooming.").arg(infoUrl)};
    for (const QString &tile : site::tilePathsOf(size)) {
        if (Sighting sighting = tryFile(url + '/' + tile);
            sighting.verdict != Sighting::Verdict::AsChosen)
            return sighting;
    }
    return {Sighting::Verdict::AsChosen};
}

void PageCheck::addLists(const QString &base, site::NamedFiles &named)
{
    for (const QString &place : named.pages.values()) {
        if (!m_lists.contains(base + place))
            m_lists.insert(base + place, bodyAt(base + place));
        const QByteArray page = m_lists[base + place];
        named.files.insert(place);
        if (!site::isOwnPage(page))
            continue;
        named.addPage(place, page);
        named.files.insert(place.left(place.lastIndexOf('/') + 1) + "collection.json");
    }
}

void PageCheck::tryAll(const QString &base, const site::NamedFiles &named)
{
    QStringList places = named.filesAndImages();
    places.removeIf([&](const QString &place) { return m_sightings.contains(base + place); });
    std::mutex mutex;
    int done = 0;
    std::optional<Sighting> silence; // A host that falls silent is not waited for at each file.
    forEachInParallel(places.size(), m_options.transfers, [&](qsizetype index) {
        const QString &place = places.at(index);
        std::unique_lock lock(mutex);
        Sighting sighting = silence.value_or(Sighting());
        if (!silence) {
            lock.unlock();
            sighting =
                named.images.contains(place) ? tryImage(base + place) : tryFile(base + place);
            lock.lock();
        }
        if (sighting.verdict == Sighting::Verdict::NotChecked)
            silence = sighting;
        m_sightings.insert(base + place, sighting);
        if (m_options.onProgress)
            m_options.onProgress(++done, int(places.size()));
    });
}

Sighting PageCheck::lookAt(const PublishedBook &book)
{
    const site::Card card{book.name};
    const QString base = book.link.chopped(card.page().size());
    const QString manifest = card.folder() + "/manifest.json";
    site::NamedFiles named{.files = {manifest}};
    named.addPage(card.page(), bodyAt(book.link));
    if (named.books().isEmpty()) {
        const Sighting sighting = tryFile(book.link);
        return sighting.verdict == Sighting::Verdict::AsChosen ? notAsPublished(book.link)
                                                               : sighting;
    }
    named.addManifest(bodyAt(base + manifest));
    for (const QString &script : named.books())
        named.addBook(bodyAt(base + script));
    addLists(base, named);
    tryAll(base, named);

    QStringList places = named.filesAndImages();
    places.sort();
    Sighting worst{Sighting::Verdict::AsChosen};
    for (const QString &place : std::as_const(places)) {
        if (const Sighting sighting = m_sightings[base + place]; sighting.verdict > worst.verdict)
            worst = sighting;
    }
    return worst;
}

Sighting PageCheck::sightingAt(const QString &url) const
{
    return m_sightings.value(url, {Sighting::Verdict::AsChosen});
}

} // namespace recto
