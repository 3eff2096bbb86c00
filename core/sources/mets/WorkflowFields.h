#pragma once

#include "core/sources/batches/Mods.h"

namespace recto {

/// What the element `goobi` or `kitodo` says, which those programs' own files have in place of
/// MODS. Each library adds fields for its staff, so only the usual public ones are read.
CatalogueRecord readWorkflowFields(const XmlElement &fields);

} // namespace recto
