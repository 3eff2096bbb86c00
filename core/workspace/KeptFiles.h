#pragma once

#include "core/model/Item.h"

// What was uploaded, fetched or unpacked for an item lies in its own folder, and may be the only
// copy. When the item goes, those files move to the workspace's `removed` folder, where nothing
// deletes them.

namespace recto {

class Workspace;

/// Where they go, whether or not the item has any.
QString keptFolderOf(const Workspace &workspace, const Item &item);

/// For an item that is still there, and for one that has been removed.
bool hasFilesToKeep(const Workspace &workspace, const Item &item);

/// Tells the curator which of these items have such files, and where they are kept. Empty if none
/// has. It may be asked before or after they are removed.
QString keptFilesNotice(const Workspace &workspace, const QList<Item> &items);

// These throw Error, and delete nothing.

/// Moves such files from one item's folder, or kept folder, to another.
void moveOwnFiles(const QString &from, const QString &to);

/// Keeps one file that is deleted from an item that stays, if it is in the item's own folder.
void keepDeletedFile(const Workspace &workspace, const Item &item, const QString &path);

} // namespace recto
