#pragma once

#include <QIcon>

namespace recto::ui {

/// What a colour says. It always goes with a shape or a word that says the same.
enum class Tone { Plain, Quiet, Good, Warning, Bad };

/// Readable on the present palette, light or dark.
QColor colourOf(Tone tone);

/// One of resources/icons, drawn in the palette's colours at any size.
QIcon icon(const QString &name, Tone tone = Tone::Plain);

void paintIcon(QPainter &painter, const QRect &rect, const QString &name, const QColor &colour);

} // namespace recto::ui
