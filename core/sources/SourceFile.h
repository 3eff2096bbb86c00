#pragma once

#include "core/base/Error.h"
#include "core/base/FileStamp.h"

namespace recto {

enum class FileType { Unknown, Pdf, Tiff, Jpeg, Png, Jpeg2000, WebP, Gif, Heif, Bmp };

/// Goes by content, whatever the name. Throws ReadError.
FileType fileTypeOf(const QString &path);

/// What the name's extension claims.
FileType fileTypeNamed(const QString &name);

QString mediaTypeOf(FileType type);

inline bool isImage(FileType type)
{
    return type != FileType::Unknown && type != FileType::Pdf;
}

/// The error for a file whose content is of no type that Recto reads.
Error unreadableType(const QString &path);

/// The media type of a file that is no picture or PDF, such as a recording.
QString otherMediaTypeOf(const QString &path);

/// Absolute, with links resolved but for a file's own name: that is the one the curator knows.
QString canonicalSourcePath(const QString &path);

/// Without a file's extension.
QString nameOfSource(const QFileInfo &source);

/// A PDF's password is missing or wrong.
class PasswordError : public Error
{
public:
    PasswordError(const QString &path, bool wasGiven);
};

} // namespace recto
