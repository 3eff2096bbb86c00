#include "core/imaging/Orientation.h"

#include <array>

namespace recto {

Orientation Orientation::fromExif(int tag)
{
    constexpr std::array<Orientation, 8> byTag{{{false, 0},
                                                {true, 0},
                                                {false, 180},
                                                {true, 180},
                                                {true, 270},
                                                {false, 90},
                                                {true, 90},
                                                {false, 270}}};
    return tag >= 1 && tag <= 8 ? byTag.at(tag - 1) : Orientation();
}

VImage Orientation::applyTo(const VImage &image) const
{
    const VImage flipped = mirrored ? image.fliphor() : image;
    return degrees == 0 ? flipped : flipped.rot(VipsAngle(degrees / 90));
}

} // namespace recto
