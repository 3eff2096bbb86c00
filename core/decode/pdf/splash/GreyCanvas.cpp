#include "core/decode/pdf/splash/GreyCanvas.h"

#include <splash/Splash.h>
#include <splash/SplashPattern.h>

namespace recto {

// Poppler's own grey is a weighted sum, which may round differently from drawing in colour.
SplashPattern *GreyCanvas::inkOf(const GfxRGB &colour)
{
    const std::array<unsigned char, splashMaxColorComps> level{colToByte(colour.r)};
    if (colToByte(colour.g) != level[0] || colToByte(colour.b) != level[0])
        giveUp();
    return new SplashSolidColor(level.data());
}

void GreyCanvas::updateFillColor(GfxState *state)
{
    GfxRGB colour{};
    state->getFillRGB(&colour);
    getSplash()->setFillPattern(inkOf(colour));
}

void GreyCanvas::updateStrokeColor(GfxState *state)
{
    GfxRGB colour{};
    state->getStrokeRGB(&colour);
    getSplash()->setStrokePattern(inkOf(colour));
}

void GreyCanvas::updateBlendMode(GfxState *state)
{
    if (state->getBlendMode() != gfxBlendNormal)
        giveUp();
}

void GreyCanvas::updateTransfer(GfxState *state)
{
    if (state->getTransfer()[0])
        giveUp();
}

void GreyCanvas::beginTransparencyGroup(GfxState *state, const double *box, GfxColorSpace *blending,
                                        bool isIsolated, bool isKnockout, bool isForMask)
{
    giveUp();
    Canvas::beginTransparencyGroup(state, box, blending, isIsolated, isKnockout, isForMask);
}

void GreyCanvas::drawImage(GfxState *state, Object *reference, Stream *data, int width, int height,
                           GfxImageColorMap *colours, bool interpolates, const int *maskColours,
                           bool isInline)
{
    giveUp();
    // An inline image must be read past, or its bytes are taken for commands and complained of.
    if (isInline)
        Canvas::drawImage(state, reference, data, width, height, colours, interpolates, maskColours,
                          true);
}

} // namespace recto
