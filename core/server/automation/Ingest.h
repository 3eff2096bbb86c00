#pragma once

#include "core/model/Item.h"
#include "core/server/automation/Multipart.h"

namespace recto {

class Workspace;

// How the repository services build objects: each whole or not at all. These throw Error.

/// Throws Error if the item's pages are of another kind.
void takeModel(Item &item, ContentModel model);

/// An item with no pages yet.
Item createObject(Workspace &workspace, const std::function<void(Item &)> &describe);

/// From the parts obj (or file), mods, dc, fits, title and parent, which lie in `staging`.
Item ingestForm(Workspace &workspace, ContentModel model, const QList<http::FormPart> &parts,
                const QString &staging);

/// Every object of a zip, or none.
QList<Item> ingestZip(Workspace &workspace, ContentModel model, const QString &zip,
                      const QString &parent);

/// Keeps a copy of `path` under a name. "obj" becomes the item's pages; "mods" and "dc" describe
/// it.
void storeFile(Workspace &workspace, const Item &item, const QString &name, const QString &path,
               const QString &mediaType);
void removeFile(Workspace &workspace, const Item &item, const QString &name);

} // namespace recto
