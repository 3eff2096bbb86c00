#pragma once

#include "core/model/Item.h"

class QFileInfo;

namespace recto {

/// Appends an image file's pages to an item. A file that cannot be read still gets one, which
/// fails when it is converted: leaving it out would silently renumber the rest.
void appendImagePages(Item &item, const QFileInfo &file);

} // namespace recto
