#include "core/base/Zip.h"

#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"
#include "core/base/Writing.h"

#include <QDirIterator>
#include <QSaveFile>

#include <archive.h>
#include <archive_entry.h>

#include <memory>

namespace recto {
namespace {

using Archive = std::unique_ptr<archive, int (*)(archive *)>;

Error zipError(const QString &path, const QString &reason)
{
    return Error(Tr::tr("Cannot unpack %1: %2. Make the archive again, or add the unpacked folder.")
                     .arg(QDir::toNativeSeparators(path), reason));
}

QString nameOf(archive_entry *entry)
{
    const QByteArray bytes = archive_entry_pathname(entry);
    // Without a mark, the format's own code page is meant.
    return (bytes.isValidUtf8() ? QString::fromUtf8(bytes) : decodeText(bytes, {}, "ibm-437").text)
        .replace('\\', '/');
}

/// Returns the number of bytes written.
qint64 extractEntry(const Archive &zip, const QString &zipPath, const QString &target,
                    qint64 mostBytes)
{
    makeFolder(QFileInfo(target).path());
    QFile file(target);
    if (file.exists())
        throw zipError(zipPath, Tr::tr("it holds %1 twice").arg(QFileInfo(target).fileName()));
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        throw WriteError(target, file.errorString());
    QByteArray block(256 << 10, Qt::Uninitialized);
    while (const la_ssize_t count = archive_read_data(zip.get(), block.data(), block.size())) {
        if (count < 0)
            throw zipError(zipPath, archive_error_string(zip.get()));
        if (file.pos() + count > mostBytes)
            throw zipError(zipPath, Tr::tr("it expands to far more than its own size"));
        writeAll(file, {block.constData(), count});
    }
    return file.pos();
}

} // namespace

bool isZip(const QString &path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
           file.read(4) == "PK\x03\x04";
}

void extractZip(const QString &path, const QString &folder, const ZipLimits &limits)
{
    const Archive zip(archive_read_new(), archive_read_free);
    archive_read_support_format_zip_seekable(zip.get());
    if (archive_read_open_filename(zip.get(), QFile::encodeName(path).constData(), 1 << 20) !=
        ARCHIVE_OK)
        throw zipError(path, archive_error_string(zip.get()));

    makeFolder(folder);
    qint64 bytesLeft = QFileInfo(path).size() * limits.ratio + limits.grace;
    archive_entry *entry = nullptr;
    for (qint64 count = 1;; ++count) {
        const int status = archive_read_next_header(zip.get(), &entry);
        if (status == ARCHIVE_EOF)
            return;
        if (status < ARCHIVE_WARN)
            throw zipError(path, archive_error_string(zip.get()));
        if (count > limits.entries)
            throw zipError(path, Tr::tr("it has more than %1 entries").arg(limits.entries));
        const QString name = nameOf(entry);
        if (archive_entry_filetype(entry) == AE_IFDIR || name.endsWith('/'))
            continue;
        if (name.isEmpty() || name.startsWith('/') || name.split('/').contains("..") ||
            archive_entry_filetype(entry) != AE_IFREG)
            throw zipError(
                path, Tr::tr("the entry “%1” is a link or leads outside the archive").arg(name));
        bytesLeft -= extractEntry(zip, path, folder + '/' + name, bytesLeft);
    }
}

void writeZip(const QString &folder, const QString &path, const std::function<void()> &onFile)
{
    makeFolder(QFileInfo(path).path());
    // It has no name until it is whole, so that a killed program leaves nothing.
    QSaveFile target(path);
    if (!target.open(QIODevice::WriteOnly))
        throw WriteError(path, target.errorString());
    const Archive zip(archive_write_new(), archive_write_free);
    const auto check = [&](la_ssize_t status) {
        if (status >= 0)
            return;
        const int number = archive_errno(zip.get());
        throw WriteError(path,
                         number > 0 ? qt_error_string(number) : archive_error_string(zip.get()));
    };
    check(archive_write_set_format_zip(zip.get()));
    check(archive_write_zip_set_compression_store(zip.get()));
    check(archive_write_open_fd(zip.get(), target.handle()));
    for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        QFile file(files.next());
        if (!file.open(QIODevice::ReadOnly))
            throw ReadError(file.fileName(), file.errorString());
        const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> entry(
            archive_entry_new(), archive_entry_free);
        archive_entry_set_pathname(
            entry.get(),
            QFile::encodeName(QDir(folder).relativeFilePath(file.fileName())).constData());
        archive_entry_set_mode(entry.get(), AE_IFREG | 0644);
        archive_entry_set_size(entry.get(), file.size());
        check(archive_write_header(zip.get(), entry.get()));
        for (QByteArray block; !(block = file.read(1 << 20)).isEmpty();)
            check(archive_write_data(zip.get(), block.constData(), block.size()));
        if (file.error() != QFile::NoError)
            throw ReadError(file.fileName(), file.errorString());
        if (onFile)
            onFile();
    }
    check(archive_write_close(zip.get()));
    if (!target.commit())
        throw WriteError(path, target.errorString());
}

} // namespace recto
