#pragma once

#include <SplashOutputDev.h>
#include <splash/SplashGlyphBitmap.h>

#include <array>
#include <map>
#include <tuple>
#include <vector>

namespace recto {

/// The glyphs of one document, as drawn. Poppler keeps only eight for each font at a page's usual
/// resolution, and so shapes most letters anew.
struct GlyphStore {
    /// All that decides a glyph's pixels.
    struct Key {
        CharCode code = 0;
        std::array<int, 2> font{};
        std::array<int, 2> fraction{}; ///< Of a pixel, in Poppler's steps.
        std::array<double, 10> scaling{};

        bool operator<(const Key &other) const
        {
            return std::tie(code, font, fraction, scaling) <
                   std::tie(other.code, other.font, other.fraction, other.scaling);
        }
    };

    struct Glyph {
        SplashGlyphBitmap shape{}; ///< Without its data.
        std::vector<unsigned char> coverage;
    };

    std::map<Key, Glyph> glyphs;
    size_t bytes = 0;
};

/// Draws one page as Poppler's Qt interface does, but leaves it transparent where there is no mark.
class Canvas : public SplashOutputDev
{
public:
    Canvas(SplashColorMode mode, GlyphStore &store);

    /// Whether the page has shown something that this cannot draw.
    virtual bool hasGivenUp() const { return false; }

    void drawChar(GfxState *state, double x, double y, double dx, double dy, double originX,
                  double originY, CharCode code, int byteCount, const Unicode *text,
                  int textLength) override;
    void endPage() override {}

private:
    void keepGlyph(const GlyphStore::Key &key, std::array<int, 2> pixel);

    GlyphStore &m_store;
};

} // namespace recto
