#pragma once

#include "core/model/Item.h"

namespace recto {

/// Something that can become an item.
struct FoundSource {
    SourceKind kind = SourceKind::Pdf;
    QString path;
    QStringList images;  ///< A folder's image files, in natural order.
    QStringList skipped; ///< A folder's other files.
};

struct Discovery {
    QList<FoundSource> sources;
    QStringList skipped;                         ///< Paths that belong to no source.
    QList<std::pair<QString, QString>> failures; ///< Path and message.
};

/// What a path holds: a file is one source; a folder is one if it has images, and each PDF and
/// folder within it is another.
Discovery discoverSources(const QString &path);

/// Lists a source's pages, without decoding any. Throws Error.
Item planItem(const FoundSource &source, const QString &password);

} // namespace recto
