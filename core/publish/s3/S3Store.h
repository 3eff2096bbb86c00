#pragma once

#include "core/publish/OriginStore.h"

class QFile;

namespace recto {

/// A bucket of any S3-compatible store.
class S3Store : public OriginStore
{
public:
    /// Larger files go in parts of this size, which is also the most that is held in memory.
    static constexpr qint64 partSize = 8 << 20;

    /// Without `key`, it takes the one from the environment or the AWS profile.
    S3Store(const Destination &destination, const KeyPair &key, const net::Patience &patience);

    void check() const override;
    void put(const OriginFile &file) const override;
    QString originOf(const QString &name) const override;
    QStringList namesStartingWith(const QStringList &prefixes) const override;
    void remove(const QString &name) const override;

    /// Each object's size, by its key. Keys that go on past a `delimiter` end with it, and count
    /// once.
    QMap<QString, qint64> list(const QString &prefix, const QString &delimiter = {}) const;

    // For small objects, by names as they stand in a URL.
    std::optional<QByteArray> get(const QString &name) const;
    void put(const QString &name, const QByteArray &bytes, const QString &mediaType,
             const QByteArray &cacheControl) const;

private:
    using Headers = QMap<QByteArray, QByteArray>;

    net::Call signedCall(const QByteArray &method, const QString &target, const QByteArray &body,
                         Headers headers) const;
    net::Answer send(const QByteArray &method, const QString &target, const QByteArray &body = {},
                     const Headers &headers = {}) const;
    void require(const net::Answer &answer) const;
    std::optional<QMap<QString, qint64>> listIfAllowed(const QString &prefix,
                                                       const QString &delimiter) const;
    bool holds(const OriginFile &file) const;
    void putInParts(const OriginFile &file, QFile &content, const Headers &headers) const;
    QString unfinishedUpload(const QString &name) const;

    Destination m_destination;
    KeyPair m_key;
    QString m_region;
    QString m_bucketUrl;
    net::Patience m_patience;
};

} // namespace recto
