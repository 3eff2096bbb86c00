#pragma once

#include <QByteArray>

namespace recto::pdf {

// In thousandths of the font's size.
constexpr int blankGlyphWidth = 500;
constexpr int blankGlyphAscent = 800;
constexpr int blankGlyphDescent = 200;

/// A TrueType font whose two glyphs draw nothing. Invisible text needs no more, in any script.
QByteArray blankTrueTypeFont();

} // namespace recto::pdf
