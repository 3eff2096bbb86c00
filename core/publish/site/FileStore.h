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

    /// In bytes, of those that are there. It is quickest for the files of one image.
    virtual QHash<QString, qint64> sizesOf(const QStringList &places) const = 0;

    /// Of the files and folders that are directly in a folder; none if it is not there.
    virtual QStringList namesIn(const QString &folder) const = 0;

    /// Whether a symbolic link on the way to a place leads out of the site, as far as that shows.
    virtual bool leadsOutside(const QString & /*place*/) const { return false; }

    virtual std::optional<QByteArray> read(const QString &place) const = 0;

    /// Visitors get the whole new file, or what was there before.
    virtual void write(const QString &place, const QByteArray &bytes, Kind kind) const = 0;

    /// The same for an unchanging file of any size.
    virtual void copy(const QString &path, const QString &place) const = 0;

    /// Does nothing if there is no such file. Folders that it leaves empty go too.
    virtual void remove(const QString &place) const = 0;
};

} // namespace recto
