#include "core/publish/OriginStore.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/publish/s3/S3Store.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

/// A folder that a web server publishes.
class FolderStore : public OriginStore
{
public:
    explicit FolderStore(const Destination &destination)
        : m_folder(destination.originFolder)
        , m_url(withoutTrailingSlash(destination.originUrl))
    {
    }

    void check() const override { requireWritableFolder(m_folder.absolutePath()); }

    void put(const OriginFile &file) const override
    {
        const QString target = m_folder.filePath(file.name);
        if (QFile::exists(target) && sha256OfFile(target) == file.sha256)
            return;
        file.requireIntact(sha256OfFile(file.path));
        try {
            copyFile(file.path, target);
        } catch (const WriteError &error) {
            throw net::Interruption(error.message());
        }
    }

    QString originOf(const QString &name) const override { return m_url + '/' + name; }

    QStringList namesStartingWith(const QStringList &) const override
    {
        return QDir(m_folder.path()).entryList(QDir::Files | QDir::Hidden, QDir::Unsorted);
    }

    void remove(const QString &name) const override
    {
        if (QFile file(m_folder.filePath(name)); file.exists() && !file.remove())
            throw WriteError(file.fileName(), file.errorString());
    }

private:
    QDir m_folder;
    QString m_url;
};

} // namespace

void requireWritableFolder(const QString &path)
{
    // The folder itself can be made, but a missing parent is a share that is not mounted.
    const QFileInfo folder(path);
    const QFileInfo existing = folder.exists() ? folder : QFileInfo(folder.path());
    if (!existing.exists())
        throw net::Interruption(
            Tr::tr("The folder above %1 is not there. Make it, or connect the drive that it is on.")
                .arg(QDir::toNativeSeparators(path)));
    if (!existing.isDir() || !existing.isWritable())
        throw net::Interruption(
            WriteError(path, Tr::tr("it is not a folder open to writing")).message());
}

OriginFile OriginFile::of(const QString &assetId, const QString &path, const QString &mediaType,
                          const QString &sha256)
{
    // Web servers choose the Content-Type by extension, and a DLCS goes by that.
    const QString extension = mediaType == "application/pdf" ? "pdf" : QFileInfo(path).suffix();
    return {path, stemOf(assetId, sha256) + '.' + extension, mediaType, sha256};
}

QString OriginFile::stemOf(const QString &assetId, const QString &sha256)
{
    return assetId + '-' + sha256.left(12);
}

QString OriginFile::assetIdIn(const QString &name)
{
    static const QRegularExpression form(R"(\A(.+)-[0-9a-f]{12}\.[^.]*\z)");
    return form.match(name).captured(1);
}

void OriginFile::requireIntact(const QString &actualSha256) const
{
    if (actualSha256 != sha256) {
        throw Error(
            Tr::tr("%1 has changed since it was made, and was not sent. Convert the page again "
                   "(`recto check --repair`).")
                .arg(QDir::toNativeSeparators(path)));
    }
}

std::unique_ptr<OriginStore> OriginStore::of(const Destination &destination, const Secrets &secrets,
                                             const net::Patience &patience)
{
    if (destination.route == Route::Direct)
        return nullptr;
    if (destination.usesS3())
        return std::make_unique<S3Store>(destination, secrets.s3, patience);
    return std::make_unique<FolderStore>(destination);
}

} // namespace recto
