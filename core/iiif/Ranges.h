#pragma once

#include "core/model/Item.h"

#include <QJsonArray>

namespace recto::iiif {

/// A manifest's `structures`, from the item's contents. `canvases` has the URIs of the pages that
/// the manifest shows.
QJsonArray rangesOf(const Item &item, const QHash<PageKey, QString> &canvases,
                    const QString &manifestUrl);

} // namespace recto::iiif
