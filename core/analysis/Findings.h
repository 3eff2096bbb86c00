#pragma once

#include "core/analysis/Planes.h"
#include "core/imaging/Pixels.h"
#include "core/model/PageAnalysis.h"

#include <QPolygonF>

#include <array>

namespace recto::analysis {

// The steps of analysePage(), a file for each.

/// A page at two sizes: one at which letters can be told apart, and one for its shape.
struct Scan {
    Plane grey;
    int coarseness = 1; ///< How many of `grey`'s pixels go to a side of one below.
    Plane coarse;
    Plane paper; ///< As `coarse`, without the ink.
    std::array<Plane, 3> colours;

    static Scan of(const Pixels &pixels);
};

/// In the coarse planes' pixels.
struct Leaf {
    PageAnalysis::Ground ground = PageAnalysis::Ground::None;
    QPolygonF corners; ///< Clockwise from the top left; the picture's own unless a ground is found.
    int level = 255;   ///< Of its paper.
};

Leaf leafOf(const Scan &scan);

/// What is written, printed or drawn on the leaf, in `grey`'s pixels.
struct Ink {
    Bitmap letters;
    QList<QRect> letterBoxes;
    QList<QRect> figureBoxes; ///< Of what is too large for a letter.
};

Ink inkOn(const Scan &scan, const Leaf &leaf);

/// Points around the ink, and on both sides of a line that it may be split at.
QList<QPointF> outlineOf(const Ink &ink, std::optional<double> gutter);

/// Degrees clockwise that would make the lines in an area level; nothing if it has none.
std::optional<double> slantOf(const Ink &ink, const QRect &area);

/// 90 or 270 if the lines run up or down; else 0.
int uprightTurnOf(const Ink &ink);

struct Fold {
    double x = 0; ///< At half the leaf's height, in the coarse planes' pixels.
    bool isDoubtful = false;
};

std::optional<Fold> gutterOf(const Scan &scan, const Leaf &leaf, const Ink &ink);

/// Moves a side that runs out of the picture to the fold, if a strip of the facing page shows.
void trimFacingPage(Leaf &leaf, const Scan &scan, const Ink &ink);

/// See PageAnalysis::print.
QByteArray printOf(const Ink &ink, double slant);

} // namespace recto::analysis
