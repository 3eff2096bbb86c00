#pragma once

#include "ui/viewer/Fetcher.h"

#include <QCache>
#include <QImage>
#include <QSet>

namespace recto::ui {

/// Fetches and decodes the tiles that are wanted, and keeps the latest within a memory limit.
class TileCache : public QObject
{
    Q_OBJECT

public:
    explicit TileCache(qsizetype mostBytes = 384 << 20);

    /// The most urgent first. Requests for anything else are dropped.
    void want(const QStringList &urls);

    const QImage *find(const QString &url) const { return m_tiles.object(url); }
    bool hasFailed(const QString &url) const { return m_failures.contains(url); }
    QString failureOf(const QString &url) const { return m_failures.value(url); }
    void forgetFailures();
    bool isBusy() const { return !m_requests.isEmpty() || !m_decoding.isEmpty(); }
    qsizetype bytesHeld() const { return m_tiles.totalCost(); }

Q_SIGNALS:
    void changed();

private:
    void fetchMore();
    void decode(const QString &url, const QByteArray &bytes);
    void fail(const QString &url, const QString &reason);

    QCache<QString, QImage> m_tiles;
    QHash<QString, QString> m_failures;
    QStringList m_wanted;
    QStringList m_queue;
    QHash<QString, QNetworkReply *> m_requests;
    QSet<QString> m_decoding;
    Fetcher m_fetcher;
};

} // namespace recto::ui
