#include "core/base/Zip.h"

#include "core/base/CodePages.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"
#include "core/base/Writing.h"

#include <QDirIterator>
#include <QSaveFile>
#include <QSet>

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

/// With `charset`, libarchive converts the names that are not marked as Unicode from that.
Archive openZip(const QString &path, const char *charset = nullptr)
{
    Archive zip(archive_read_new(), archive_read_free);
    archive_read_support_format_zip_seekable(zip.get());
    if (charset)
        archive_read_set_format_option(zip.get(), "zip", "hdrcharset", charset);
    if (archive_read_open_filename(zip.get(), QFile::encodeName(path).constData(), 64 << 10) !=
        ARCHIVE_OK)
        throw zipError(path, archive_error_string(zip.get()));
    return zip;
}

/// Null at the end.
archive_entry *nextEntryOf(const Archive &zip, const QString &path)
{
    archive_entry *entry = nullptr;
    const int status = archive_read_next_header(zip.get(), &entry);
    if (status < ARCHIVE_WARN)
        throw zipError(path, archive_error_string(zip.get()));
    return status == ARCHIVE_EOF ? nullptr : entry;
}

QByteArrayList rawNamesIn(const QString &path, const ZipLimits &limits,
                          const char *charset = nullptr)
{
    const Archive zip = openZip(path, charset);
    QByteArrayList names;
    while (archive_entry *entry = nextEntryOf(zip, path)) {
        if (names.size() == limits.entries)
            throw zipError(path, Tr::tr("it has more than %1 entries").arg(limits.entries));
        names.append(archive_entry_pathname(entry));
    }
    return names;
}

struct ZipNames {
    QStringList names; ///< In the order of the entries.
    QString notice;
};

ZipNames namesInZip(const QString &path, const ZipLimits &limits, const QString &encoding)
{
    const QByteArrayList raw = rawNamesIn(path, limits);
    ZipNames found{QStringList(raw.begin(), raw.end())};
    // Many programs write UTF-8 without marking it.
    const bool isUtf8 = raw.join('/').isValidUtf8();
    if (isUtf8 && encoding.isEmpty())
        return found;
    // Beside names that are not UTF-8, an unmarked one may be so by chance, as 目录 in GBK is.
    const QByteArrayList converted = rawNamesIn(path, limits, "ISO-8859-1");
    QByteArrayList unmarked;
    QByteArrayList invalid;
    for (qsizetype index = 0; index < raw.size(); ++index) {
        if (!raw[index].isValidUtf8())
            invalid.append(raw[index]);
        if (!raw[index].isValidUtf8() || raw[index] != converted.value(index))
            unmarked.append(raw[index]);
    }
    if (unmarked.isEmpty() || (isUtf8 && !decodedAs(unmarked.join('/'), encoding.toLatin1())))
        return found;
    const QByteArray codePage = codePageOfNames(invalid, path, encoding, "CP437");
    const QSet<QByteArray> old(unmarked.cbegin(), unmarked.cend());
    for (qsizetype index = 0; index < raw.size(); ++index) {
        if (old.contains(raw[index]))
            found.names[index] = decodedAs(raw[index], codePage).value_or(found.names[index]);
    }
    found.notice = noticeOfCodePage(path, codePage, !encoding.isEmpty());
    return found;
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

QString extractZip(const QString &path, const QString &folder, const ZipLimits &limits,
                   const QString &encoding)
{
    const ZipNames found = namesInZip(path, limits, encoding);
    const Archive zip = openZip(path);
    makeFolder(folder);
    qint64 bytesLeft = QFileInfo(path).size() * limits.ratio + limits.grace;
    for (QString name : found.names) {
        archive_entry *entry = nextEntryOf(zip, path);
        if (!entry)
            throw zipError(path, Tr::tr("it changed while it was being read"));
        name.replace('\\', '/'); // Only now, since in Shift-JIS that byte may be half of a letter.
        if (archive_entry_filetype(entry) == AE_IFDIR || name.endsWith('/'))
            continue;
        if (name.isEmpty() || name.startsWith('/') || name.split('/').contains("..") ||
            archive_entry_filetype(entry) != AE_IFREG)
            throw zipError(
                path, Tr::tr("the entry “%1” is a link or leads outside the archive").arg(name));
        bytesLeft -= extractEntry(zip, path, folder + '/' + name, bytesLeft);
    }
    return found.notice;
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
