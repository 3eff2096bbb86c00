#pragma once

#include "core/model/Asset.h"

class QPDF;

namespace recto::pdf {

/// Gives a document the item's title, direction, page labels and contents. `assets` are its pages.
void addNavigation(QPDF &document, const Item &item, const QList<Asset> &assets);

} // namespace recto::pdf
