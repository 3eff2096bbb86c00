#pragma once

#include "core/model/PageText.h"

namespace recto::iiif {

inline const QString altoNamespace = "http://www.loc.gov/standards/alto/ns-v4#";

enum class BrokenWords { Marked, AsPrinted };

/// A page's text as ALTO 4, measured in the master's pixels.
QByteArray altoOf(const PageText &text, QSize size, BrokenWords broken = BrokenWords::Marked);

} // namespace recto::iiif
