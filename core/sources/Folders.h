#pragma once

#include "core/sources/Candidate.h"

#include <QFileInfoList>

namespace recto {

/// A folder is an item if it has images, and each PDF, recording and folder within it is another.
/// One with a METS record is read through that, and a bag as its payload. Folders with the
/// same pages in several qualities are one item.
Discovery walkFolders(const QString &path, const ReadingContext &context);

/// A folder's own images. Throws Error if it has none. See ReadingContext::earlierFiles.
Item planImageFolder(const QString &path, const std::optional<QStringList> &earlier = {},
                     const ReadingContext &context = {});

/// Beside images, a PDF is likely to be a copy of them, and so none is given.
QStringList pdfsWithoutImagesIn(const QString &folder);

/// A bag's payload is named after the bag.
QString nameOfFolder(const QString &folder);

/// Without what file managers leave behind, in natural order: p2 before p10, and "12.tif" before
/// "12 verso.tif", the same in every locale.
QFileInfoList entriesOf(const QString &folder);

} // namespace recto
