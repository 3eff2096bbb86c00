#pragma once

#include "core/model/Item.h"
#include "core/workspace/Collections.h"

/// Items and collections as JSON-LD with PCDM terms. Properties are read under the prefixes of the
/// context that is written, or as full IRIs; no other context is fetched or applied.
namespace recto::pcdm {

/// `services` is the URL of /islandora/services.
QJsonObject describe(const Item &item, const Workspace &workspace, const QString &services);
QJsonObject describe(const Collection &collection, const Workspace &workspace,
                     const QString &services);

// These replace all that a description covers. They throw Error.
void apply(const QJsonObject &document, const Workspace &workspace, Item &item);
void apply(const QJsonObject &document, const Workspace &workspace, Collection &collection);

/// As JSON Merge Patch does at the top level: null removes a property.
QJsonObject patched(const QJsonObject &document, const QJsonObject &patch);

/// The id of the collection that a UUID or URL names; empty for none. Throws Error.
QString parentNamed(const QString &reference, const Workspace &workspace);

} // namespace recto::pcdm
