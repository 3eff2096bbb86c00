#include "core/publish/site/FileStore.h"

#include "core/base/Files.h"
#include "core/base/Platform.h"
#include "core/base/Writing.h"
#include "core/publish/s3/S3Store.h"
#include "core/publish/site/SftpFiles.h"
#include "core/site/SiteFile.h"

#include <QDir>

namespace recto {
namespace {

class FolderFiles : public FileStore
{
public:
    explicit FolderFiles(const QString &folder)
        : m_folder(folder)
    {
    }

    void check() const override { requireWritableFolder(m_folder.path()); }
    bool has(const QString &place) const override { return QFileInfo(pathOf(place)).isFile(); }

    std::optional<QByteArray> read(const QString &place) const override
    {
        return QFile::exists(pathOf(place)) ? std::optional(readFile(pathOf(place))) : std::nullopt;
    }

    void write(const QString &place, const QByteArray &bytes, Kind kind) const override
    {
        // The unfinished file has a fixed name, so that what a kill leaves is cleared by the next
        // run.
        orInterrupt([&] {
            QFile part(pathOf(place) + ".part");
            makeFolder(QFileInfo(part).path());
            if (!part.open(QIODevice::WriteOnly))
                throw WriteError(pathOf(place), part.errorString());
            writeAll(part, bytes);
            part.close();
            if (kind != Kind::Tile)
                moveIntoPlace(part.fileName(), pathOf(place));
            else if (!platform::replaceFile(part.fileName(), pathOf(place)))
                throw WriteError(pathOf(place), qt_error_string());
        });
    }

    void copy(const QString &path, const QString &place) const override
    {
        orInterrupt([&] { copyFile(path, pathOf(place)); });
    }

    void remove(const QString &place) const override
    {
        QFile::remove(pathOf(place) + ".part");
        if (QFile file(pathOf(place)); !file.remove() && file.exists())
            throw net::Interruption(WriteError(file.fileName(), file.errorString()).message());
        QString folder = place.section('/', 0, -2);
        while (!folder.isEmpty() && QDir().rmdir(pathOf(folder)))
            folder = folder.section('/', 0, -2);
    }

private:
    QString pathOf(const QString &place) const { return m_folder.path() + '/' + place; }

    /// A full disk would fail every other file too.
    static void orInterrupt(const std::function<void()> &write)
    {
        try {
            write();
        } catch (const WriteError &error) {
            throw net::Interruption(error.message());
        }
    }

    QDir m_folder;
};

class BucketFiles : public FileStore
{
public:
    BucketFiles(const Destination &destination, const KeyPair &key, const net::Patience &patience)
        : m_bucket({.s3Bucket = destination.site.location.section('/', 2, 2),
                    .s3Endpoint = destination.site.s3Endpoint,
                    .s3Region = destination.site.s3Region,
                    .s3Profile = destination.site.s3Profile,
                    .allowsPlainHttp = destination.allowsPlainHttp},
                   key, patience)
        , m_prefix(destination.site.location.split('/', Qt::SkipEmptyParts).mid(2))
    {
    }

    void check() const override { m_bucket.check(); }
    bool has(const QString &place) const override { return m_bucket.has(nameOf(place)); }
    std::optional<QByteArray> read(const QString &place) const override
    {
        return m_bucket.get(nameOf(place));
    }

    void write(const QString &place, const QByteArray &bytes, Kind kind) const override
    {
        // A year would keep a withdrawn page in shared caches for as long.
        m_bucket.put(nameOf(place), bytes, site::mediaTypeAt(place),
                     kind == Kind::Changing ? "no-cache" : "max-age=3600");
    }

    void copy(const QString &path, const QString &place) const override
    {
        m_bucket.put({path, nameOf(place), site::mediaTypeAt(place), sha256OfFile(path)});
    }

    void remove(const QString &place) const override { m_bucket.remove(nameOf(place)); }

private:
    QString nameOf(const QString &place) const
    {
        return QUrl::toPercentEncoding((m_prefix + QStringList(place)).join('/'), "/");
    }

    S3Store m_bucket;
    QStringList m_prefix;
};

} // namespace

std::unique_ptr<FileStore> FileStore::of(const Destination &destination, const KeyPair &key,
                                         const net::Patience &patience)
{
    switch (destination.site.store()) {
    case SiteSettings::Store::S3:
        return std::make_unique<BucketFiles>(destination, key, patience);
    case SiteSettings::Store::Sftp:
        return std::make_unique<SftpFiles>(destination.site, key, patience);
    case SiteSettings::Store::Folder:
        break;
    }
    return std::make_unique<FolderFiles>(absoluteLocation(destination.site.location));
}

} // namespace recto
