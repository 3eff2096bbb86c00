#include "ui/viewer/TileCache.h"

#include "core/base/Background.h"

namespace recto::ui {

TileCache::TileCache(qsizetype mostBytes)
    : m_tiles(mostBytes)
{
}

void TileCache::want(const QStringList &urls)
{
    // Asking again for an unchanged list could go round for ever if it does not all fit.
    if (urls == m_wanted)
        return;
    m_wanted = m_queue = urls;
    for (const QString &url : m_requests.keys()) {
        if (!urls.contains(url))
            Fetcher::cancel(m_requests.take(url));
    }
    fetchMore();
}

void TileCache::forgetFailures()
{
    m_failures.clear();
    m_wanted.clear();
}

void TileCache::fetchMore()
{
    constexpr qsizetype connections = 6;
    while (!m_queue.isEmpty() && m_requests.size() < connections) {
        const QString url = m_queue.takeFirst();
        if (m_tiles.contains(url) || m_requests.contains(url) || m_decoding.contains(url) ||
            hasFailed(url))
            continue;
        m_requests.insert(url,
                          m_fetcher.get(
                              url, [this, url](const QByteArray &bytes) { decode(url, bytes); },
                              [this, url](const QString &reason) { fail(url, reason); }));
    }
}

void TileCache::decode(const QString &url, const QByteArray &bytes)
{
    m_requests.remove(url);
    m_decoding.insert(url);
    fetchMore();
    inBackground(
        this, [bytes] { return QImage::fromData(bytes).convertToFormat(QImage::Format_RGB32); },
        [this, url](const QImage &image) {
            if (image.isNull()) {
                fail(url, tr("it is not an image"));
                return;
            }
            m_decoding.remove(url);
            m_tiles.insert(url, new QImage(image), image.sizeInBytes());
            Q_EMIT changed();
        },
        [this, url](const QString &reason) { fail(url, reason); });
}

void TileCache::fail(const QString &url, const QString &reason)
{
    m_requests.remove(url);
    m_decoding.remove(url);
    m_failures.insert(url, reason);
    fetchMore();
    Q_EMIT changed();
}

} // namespace recto::ui
