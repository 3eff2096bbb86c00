#pragma once

#include "core/model/PageText.h"

#include <functional>

namespace recto {

/// Whether any of the models, as in "deu+frk", is one of Tesseract's own for Fraktur.
bool readsFraktur(const QString &models);

/// Those models write < and > for the ligatures ch and ck, take tz for ß, and know no double
/// hyphen.
void mendFraktur(PageText &text, const std::function<bool(const QString &)> &isInDictionary);

} // namespace recto
