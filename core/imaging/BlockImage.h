#pragma once

#include "core/imaging/Vips.h"

#include <functional>

namespace recto {

/// An image that is decoded in blocks of whole rows.
struct BlockLayout {
    QSize size;
    int bands = 1;
    VipsBandFormat format = VIPS_FORMAT_UCHAR;
    int blockHeight = 1;
};

/// Fills `samples` with `count` rows from `top`, unpadded. Throws Error.
using BlockDecoder = std::function<void(int top, int count, void *samples)>;

/// An image that decodes each block when it is read, one at a time, and holds only the last few.
VImage imageOfBlocks(const BlockLayout &layout, BlockDecoder decoder);

} // namespace recto
