#pragma once

#include "core/decode/pdf/splash/Canvas.h"

#include <GfxState.h>

namespace recto {

/// Draws in grey, and gives up at the first thing that might not be: a colour, an image, a shading,
/// a pattern, a transparency group or a transfer function. Colour has no other way onto a page.
class GreyCanvas : public Canvas
{
public:
    explicit GreyCanvas(GlyphStore &store)
        : Canvas(splashModeMono8, store)
    {
    }

    bool hasGivenUp() const override { return m_hasGivenUp; }

    void updateFillColor(GfxState *state) override;
    void updateStrokeColor(GfxState *state) override;
    void updateBlendMode(GfxState *state) override;
    void updateTransfer(GfxState *state) override;
    bool useShadedFills(int) override { return giveUp(); }
    bool useTilingPatternFill() override { return giveUp(); }
    void beginTransparencyGroup(GfxState *state, const double *box, GfxColorSpace *blending,
                                bool isIsolated, bool isKnockout, bool isForMask) override;
    void drawImage(GfxState *state, Object *reference, Stream *data, int width, int height,
                   GfxImageColorMap *colours, bool interpolates, const int *maskColours,
                   bool isInline) override;
    void drawMaskedImage(GfxState *, Object *, Stream *, int, int, GfxImageColorMap *, bool,
                         Stream *, int, int, bool, bool) override
    {
        giveUp();
    }
    void drawSoftMaskedImage(GfxState *, Object *, Stream *, int, int, GfxImageColorMap *, bool,
                             Stream *, int, int, GfxImageColorMap *, bool) override
    {
        giveUp();
    }

private:
    bool giveUp() { return m_hasGivenUp = true; }

    /// Splash takes it over.
    SplashPattern *inkOf(const GfxRGB &colour);

    bool m_hasGivenUp = false;
};

} // namespace recto
