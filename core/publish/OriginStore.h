#pragma once

#include "core/net/Retry.h"
#include "core/publish/Secrets.h"

#include <memory>

namespace recto {

/// A local file, and the name under which a DLCS is to find it.
struct OriginFile {
    QString path;
    QString name;
    QString mediaType;
    QString sha256;

    /// The name holds part of the checksum, so that no other file is ever overwritten, and no
    /// cache on the way can serve an earlier version.
    static OriginFile of(const QString &assetId, const QString &path, const QString &mediaType,
                         const QString &sha256);
    static QString stemOf(const QString &assetId, const QString &sha256);

    /// Of a name as of() gives it; else empty.
    static QString assetIdIn(const QString &name);

    /// Throws Error unless these are the bytes that the workspace recorded.
    void requireIntact(const QString &actualSha256) const;
};

/// Throws net::Interruption unless it is one, or can be made.
void requireWritableFolder(const QString &path);

/// A place from which a DLCS fetches files. Any number of threads may use one at once.
/// Throws net::Interruption, or Error for one file.
class OriginStore
{
public:
    /// Null for the direct route, which has none.
    static std::unique_ptr<OriginStore> of(const Destination &destination, const Secrets &secrets,
                                           const net::Patience &patience);

    OriginStore() = default;
    virtual ~OriginStore() = default;
    Q_DISABLE_COPY_MOVE(OriginStore)

    /// Finds out, changing nothing, whether the store can be reached.
    virtual void check() const = 0;

    /// Does nothing if the file is there already.
    virtual void put(const OriginFile &file) const = 0;

    virtual QString originOf(const QString &name) const = 0;

    /// At least those that start with one of the prefixes; none if the store may not be listed.
    virtual QStringList namesStartingWith(const QStringList &prefixes) const = 0;

    /// Does nothing if there is no such file.
    virtual void remove(const QString &name) const = 0;
};

} // namespace recto
