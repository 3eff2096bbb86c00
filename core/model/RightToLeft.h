#pragma once

#include "core/model/PageText.h"

namespace recto {

// A PDF holds Hebrew and Arabic as it draws them, from left to right, and often letter by letter.

bool hasRightToLeftLetters(const QString &text);

/// Makes whole words in reading order of the lines that have such letters. Their words may be any
/// pieces, down to single letters, with the leftmost letter first.
PageText withRightToLeftRestored(const PageText &drawn);

/// A word's characters from left to right.
QString inVisualOrder(const QString &word);

} // namespace recto
