#include "core/publish/site/FileStore.h"

#include "core/base/Files.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"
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

    QHash<QString, qint64> sizesOf(const QStringList &places) const override
    {
        QHash<QString, qint64> sizes;
        for (const QString &place : places) {
            if (const QFileInfo file(pathOf(place)); file.isFile())
                sizes.insert(place, file.size());
        }
        return sizes;
    }

    QStringList namesIn(const QString &folder) const override
    {
        return QDir(pathOf(folder))
            .entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
    }

    bool leadsOutside(const QString &place) const override
    {
        const QString path = QFileInfo(pathOf(place)).canonicalFilePath();
        return !path.isEmpty() && !path.startsWith(m_folder.canonicalPath() + '/');
    }

    std::optional<QByteArray> read(const QString &place) const override
    {
        constexpr qint64 mostBytes = 256 << 20;
        const QFileInfo file(pathOf(place));
        if (file.size() > mostBytes)
            throw ReadError(file.filePath(), Tr::tr("it is too large for a page or a manifest"));
        return file.isFile() ? std::optional(readFile(file.filePath())) : std::nullopt;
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

    QHash<QString, qint64> sizesOf(const QStringList &places) const override
    {
        QString common = places.value(0);
        for (const QString &place : places) {
            while (!place.startsWith(common))
                common.chop(1);
        }
        const QMap<QString, qint64> listed = m_bucket.list(keyOf(common));
        QHash<QString, qint64> sizes;
        for (const QString &place : places) {
            if (listed.contains(keyOf(place)))
                sizes.insert(place, listed[keyOf(place)]);
        }
        return sizes;
    }

    QStringList namesIn(const QString &folder) const override
    {
        const QString prefix = keyOf(folder) + '/';
        QStringList names;
        for (const QString &key : m_bucket.list(prefix, "/").keys())
            names.append(key.mid(prefix.size()).section('/', 0, 0));
        names.removeAll("");
        return names;
    }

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
    QString keyOf(const QString &place) const { return (m_prefix + QStringList(place)).join('/'); }
    QString nameOf(const QString &place) const
    {
        return QUrl::toPercentEncoding(keyOf(place), "/");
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
