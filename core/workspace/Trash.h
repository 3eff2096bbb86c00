#pragma once

#include "core/model/Item.h"
#include "core/model/PageText.h"

namespace recto {

class Workspace;

/// All that it takes to bring a removed item back.
struct RemovedItem {
    Item item;
    QHash<PageKey, PageText> texts;
    QString trashedFolder;
    QHash<PageKey, PageText> recognisedTexts;
};

/// Removes an item, and moves its masters into `trash`, a folder on the workspace's disk. Its own
/// copies of files outlast that folder: see KeptFiles.h. These throw Error.
std::optional<RemovedItem> moveToTrash(Workspace &workspace, ItemKey key, const QString &trash);
void restoreFromTrash(Workspace &workspace, const RemovedItem &removed);

} // namespace recto
