#pragma once

#include <QList>
#include <QString>

namespace recto {

struct TiffPages {
    QList<int> frames;            ///< The directories that are pages.
    QList<int> guessedReductions; ///< Not marked as thumbnails or pyramid levels, but sized so.
};

/// Throws Error.
TiffPages tiffPagesOf(const QString &path);

} // namespace recto
