#pragma once

#include "core/imaging/Vips.h"

#include <QImage>

namespace recto::test {

/// Cream paper with lines of made-up words, which differ with the seed.
QImage printedPage(int seed, QSize size = {900, 1300});

/// A page of 1000 × 700 with real words. The baseline of line `n`, from 0, begins at (80, 120 +
/// 90n).
QImage typesetPage(const QStringList &lines, int letterSize = 40);

/// Two pages side by side, with a shadow where they meet.
QImage openingOf(const QImage &left, const QImage &right);

/// With a dark ground around it, and turned clockwise about the ground's middle.
QImage onGround(const QImage &leaf, QSize ground, QPoint corner, double degrees = 0,
                const QColor &colour = QColor(35, 35, 38));

/// Returns the path.
QString saveScan(const QImage &image, const QString &path);

} // namespace recto::test
