#pragma once

#include "core/sources/folders/FolderTitles.h"

namespace recto {

/// Where an item lies: the file that it is, or the folder that is all its own.
struct ItemPlace {
    QString path;
    bool isFolder = false;
};

/// For each place, its Candidate::enclosingFolders. None has any unless some item lies in a folder
/// within the root.
QList<QStringList> enclosingFoldersOf(const QList<ItemPlace> &places, const Surroundings &around);

} // namespace recto
