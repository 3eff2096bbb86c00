#pragma once

#include "core/sources/checksums/ChecksumLists.h"
#include "core/sources/checksums/FileLocator.h"

namespace recto {

/// Whether lists that lie in a folder of this name, such as "metadata", are for the one above it.
bool isFolderForLists(const QString &name);

/// A list's lines, tied to the files that they mean. The list may have been made in another folder
/// or on another computer, and may lie above or beside the files.
struct ListedFiles {
    QMultiHash<QString, ChecksumLine> found; ///< By path.
    QStringList absent;                      ///< The names that lead to no one file.

    static ListedFiles of(const QString &list, FileLocator &locator);
};

} // namespace recto
