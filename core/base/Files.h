#pragma once

#include "core/base/Error.h"

#include <QByteArray>

namespace recto {

/// A file cannot be written, for the reason that the system gave.
class WriteError : public Error
{
public:
    WriteError(const QString &path, const QString &reason);
};

class ReadError : public Error
{
public:
    ReadError(const QString &path, const QString &reason);
};

// These throw Error.

void makeFolder(const QString &path);
QByteArray readFile(const QString &path);

/// Whether a write waits for the disk. Thousands of tiles that can be made again need not.
enum class Durability { Immediate, Eventual };

/// Leaves either the whole new file or what was there before. Makes the folder if need be.
void writeFile(const QString &path, const QByteArray &bytes,
               Durability durability = Durability::Immediate);

/// Copies as writeFile() writes, and returns the SHA-256 of what it copied.
QString copyFile(const QString &from, const QString &to);

/// Gives a file a second name, or copies it where the disk cannot. What is at `to` stays.
void linkOrCopyFile(const QString &from, const QString &to);

/// Gives a finished file its name, so that a power cut cannot leave the name without the bytes.
void moveIntoPlace(const QString &from, const QString &to);

/// In lower-case hexadecimal.
QString sha256OfFile(const QString &path);

} // namespace recto
