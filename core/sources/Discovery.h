#pragma once

#include "core/sources/Candidate.h"

namespace recto {

/// Hands a path, or a CKAN URL, to the reader for its kind. Throws Error.
Discovery discover(const QString &path, const ReadingContext &context);

/// Whether a path is read as a table of records.
bool isTableSource(const QString &path);

/// A PDF, an image, a recording or any other single file. Throws Error.
Item planFile(const QString &path, const QString &password);

/// The same with the text files that came with an image.
Item planFileWithText(const QString &path, const QString &password);

/// Appends the pages of a file, or of a folder's images, to an item that is put together from
/// several places. Throws Error.
void appendPagesOf(Item &item, const QString &path, const QString &password);
void appendPagesOf(Item &item, const QString &path, const ReadingContext &context);

} // namespace recto
