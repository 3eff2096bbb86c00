#include "core/decode/pdf/splash/Canvas.h"

#include <GfxFont.h>
#include <GfxState.h>
#include <goo/gmem.h>
#include <splash/Splash.h>
#include <splash/SplashFont.h>

#include <algorithm>
#include <cmath>
#include <memory>

namespace recto {
namespace {

constexpr size_t mostGlyphBytes = 8 << 20;
constexpr double largestKeptFont = 200; ///< In pixels.
constexpr int plainFill = 0;            ///< The text rendering mode.

std::array<unsigned char, splashMaxColorComps> whitePaper{255, 255, 255, 255};

} // namespace

Canvas::Canvas(SplashColorMode mode, GlyphStore &store)
    : SplashOutputDev(mode, 4, false, whitePaper.data())
    , m_store(store)
{
    setFontAntialias(true);
    setFreeTypeHinting(false, false);
}

void Canvas::drawChar(GfxState *state, double x, double y, double dx, double dy, double originX,
                      double originY, CharCode code, int byteCount, const Unicode *text,
                      int textLength)
{
    const auto drawAnew = [&] {
        SplashOutputDev::drawChar(state, x, y, dx, dy, originX, originY, code, byteCount, text,
                                  textLength);
    };
    const double *device = getSplash()->getMatrix();
    const double *type = state->getTextMat();
    const double left = (x - originX) * device[0] + (y - originY) * device[2] + device[4];
    const double top = (x - originX) * device[1] + (y - originY) * device[3] + device[5];
    const bool isOrdinary = state->getTransformedFontSize() < largestKeptFont &&
                            std::abs(left) + std::abs(top) < 1e6 &&
                            std::isfinite(state->getHorizScaling() * type[0] * type[1]);
    if (!isOrdinary || !state->getFont() || state->getRender() != plainFill ||
        state->getFillColorSpace()->isNonMarking())
        return drawAnew();

    const auto fractionOf = [](double at) {
        return int((at - std::floor(at)) * splashFontFraction);
    };
    const Ref *id = state->getFont()->getID();
    const GlyphStore::Key key{code,
                              {id->num, id->gen},
                              {fractionOf(left), fractionOf(top)},
                              {state->getFontSize(), state->getHorizScaling(), type[0], type[1],
                               type[2], type[3], device[0], device[1], device[2], device[3]}};
    if (const auto found = m_store.glyphs.find(key); found != m_store.glyphs.end()) {
        SplashGlyphBitmap glyph = found->second.shape;
        glyph.data = found->second.coverage.data();
        getSplash()->fillGlyph(x - originX, y - originY, &glyph);
        return;
    }
    drawAnew();
    keepGlyph(key, {int(std::floor(left)), int(std::floor(top))});
}

/// Takes it from Poppler's own cache, where drawing has just put it.
void Canvas::keepGlyph(const GlyphStore::Key &key, std::array<int, 2> pixel)
{
    SplashGlyphBitmap shape{};
    SplashClipResult clipping = splashClipAllOutside;
    if (!getCurrentFont() ||
        !getCurrentFont()->getGlyph(int(key.code), key.fraction[0], key.fraction[1], &shape,
                                    pixel[0], pixel[1], getSplash()->getClip(), &clipping))
        return;
    const std::unique_ptr<void, decltype(&gfree)> owner(shape.freeData ? shape.data : nullptr,
                                                        gfree);
    if (clipping == splashClipAllOutside || !shape.aa)
        return;
    if (m_store.bytes > mostGlyphBytes)
        m_store = {};
    const size_t size = size_t(shape.w) * size_t(shape.h);
    m_store.glyphs[key] = {{shape.x, shape.y, shape.w, shape.h, true},
                           {shape.data, shape.data + size}};
    m_store.bytes += size + sizeof key + sizeof(GlyphStore::Glyph);
}

} // namespace recto
