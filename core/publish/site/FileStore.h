#pragma once

#include "core/net/Retry.h"
#include "core/publish/Secrets.h"

#include <memory>

namespace recto {

/// Where a site's files are kept, by places such as "items/diary/index.html". Any number of
/// threads may use one at once. Throws net::Interruption, or Error for one file.
class FileStore
{
public:
    enum class Kind {
        Tile,       ///< Nothing refers to it yet, so it need not appear all at once.
        Unchanging, ///< It is named by its content, and may be cached.
        Changing,
    };

    static std::unique_ptr<FileStore> of(const Destination &destination, const KeyPair &key,
                                         const net::Patience &patience);

    FileStore() = default;
    virtual ~FileStore() = default;
    Q_DISABLE_COPY_MOVE(FileStore)

    /// Finds out, changing nothing, whether the store can be reached.
    virtual void check() const = 0;
    virtual bool has(const QString &place) const = 0;
    virtual std::optional<QByteArray> read(const QString &place) const = 0;

    /// Visitors get the whole new file, or what was there before.
    virtual void write(const QString &place, const QByteArray &bytes, Kind kind) const = 0;

    /// The same for an unchanging file of any size.
    virtual void copy(const QString &path, const QString &place) const = 0;

    /// Does nothing if there is no such file. Folders that it leaves empty go too.
    virtual void remove(const QString &place) const = 0;
};

} // namespace recto
