#pragma once

#include "core/sources/SourceFile.h"

#include <QSize>

namespace recto {

/// What a file's name and header tell of its worth as a page. Nothing is decoded.
struct ImageQuality {
    enum class Standing { Raw, Backup, Picture };

    Standing standing = Standing::Raw;
    FileType type = FileType::Unknown;
    qsizetype pages = 1;
    QSize size; ///< Empty if the header is damaged, or only a codec could read it.
    qint64 bytes = 0;

    static ImageQuality of(const QFileInfo &file);

    /// By pages, then pixels if they differ much, then the format, then the file's size.
    bool isWorseThan(const ImageQuality &other) const;

    /// Whether the two can be one page. Either may be turned or trimmed, or a square thumbnail.
    bool isShapedLike(const ImageQuality &other) const;
};

} // namespace recto
