#pragma once

#include "core/sources/PageRequest.h"
#include "core/sources/SourceFile.h"
#include "core/sources/SourcePage.h"

namespace recto {

/// Throws vips::VError, or Error with a reason to follow "Cannot decode FILE: ".
SourcePage readImage(const PageRequest &request, FileType type, const Scratch &scratch);

} // namespace recto
