#include "core/base/Files.h"

#include "core/base/Platform.h"
#include "core/base/Sha256.h"
#include "core/base/Tr.h"
#include "core/base/Writing.h"

#include <QDir>
#include <QSaveFile>

namespace recto {
namespace {

QString hashBlocksOf(const QString &path, const std::function<void(const QByteArray &)> &onBlock)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw ReadError(path, file.errorString());
    Sha256 hash;
    while (!file.atEnd()) {
        const QByteArray block = file.read(256 << 10);
        if (block.isEmpty())
            throw ReadError(path, file.errorString());
        hash.add(block);
        onBlock(block);
    }
    return hash.finish();
}

} // namespace

WriteError::WriteError(const QString &path, const QString &reason)
    : Error(Tr::tr("Cannot write %1: %2. Check that the disk has room and that you may write "
                   "there, then try again.")
                .arg(QDir::toNativeSeparators(path), reason))
{
}

ReadError::ReadError(const QString &path, const QString &reason)
    : Error(Tr::tr("Cannot read %1: %2. Check that it is there and that you may open it.")
                .arg(QDir::toNativeSeparators(path), reason))
{
}

void makeFolder(const QString &path)
{
    if (QDir().mkpath(path))
        return;
    throw WriteError(path, QFileInfo(path).isFile() ? Tr::tr("it is a file, not a folder")
                                                    : qt_error_string());
}

QByteArray readFile(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw ReadError(path, file.errorString());
    QByteArray bytes = file.readAll();
    if (file.error() != QFile::NoError)
        throw ReadError(path, file.errorString());
    return bytes;
}

void writeFile(const QString &path, const QByteArray &bytes, Durability durability)
{
    makeFolder(QFileInfo(path).path());
    if (durability == Durability::Eventual) {
        QFile part(path + ".part");
        if (!part.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
            throw WriteError(path, part.errorString());
        if (part.write(bytes) == bytes.size() && platform::replaceFile(part.fileName(), path))
            return;
        const QString reason = whyWriteFailed(part);
        part.remove();
        throw WriteError(path, reason);
    }
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        throw WriteError(path, file.errorString());
    writeAll(file, bytes); // It flushes, since commit() overlooks a failure of its own flush.
    if (!file.commit())
        throw WriteError(path, file.errorString());
}

QString copyFile(const QString &from, const QString &to)
{
    makeFolder(QFileInfo(to).path());
    QSaveFile target(to);
    const auto check = [&](bool succeeded) {
        if (!succeeded)
            throw WriteError(to, target.errorString());
    };
    check(target.open(QIODevice::WriteOnly));
    QString sha256 = hashBlocksOf(from, [&](const QByteArray &block) { writeAll(target, block); });
    check(target.commit());
    return sha256;
}

void linkOrCopyFile(const QString &from, const QString &to)
{
    makeFolder(QFileInfo(to).path());
    if (!QFile::exists(to) && !platform::addName(from, to))
        copyFile(from, to);
}

void moveIntoPlace(const QString &from, const QString &to)
{
    const QString folder = QFileInfo(to).path();
    makeFolder(folder);
    if (!platform::syncToDisk(from) || !platform::replaceFile(from, to) ||
        !platform::syncToDisk(folder))
        throw WriteError(to, qt_error_string());
}

QString sha256OfFile(const QString &path)
{
    return hashBlocksOf(path, [](const QByteArray &) {});
}

} // namespace recto
