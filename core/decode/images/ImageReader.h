#pragma once

#include "core/decode/DecodedPage.h"
#include "core/decode/PageRequest.h"
#include "core/sources/SourceFile.h"

namespace recto {

/// Throws vips::VError, or Error with a reason to follow "Cannot decode FILE: ".
DecodedPage readImage(const PageRequest &request, FileType type, const Scratch &scratch);

} // namespace recto
