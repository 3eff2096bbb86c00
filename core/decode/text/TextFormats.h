#pragma once

#include "core/base/XmlTree.h"
#include "core/decode/SuppliedText.h"

namespace recto {

// Each gives a file's words in its reading order, scaled to an image of `size`.

PageText wordsOfAlto(const XmlElement &root, QSize size, LineSharing sharing);
PageText wordsOfHocr(const XmlElement &root, QSize size);
PageText wordsOfPageXml(const XmlElement &root, QSize size, LineSharing sharing);

/// For a line that gives no boxes of its words.
TextLine wordsAlong(const QString &line, const QRect &box, LineSharing sharing);

} // namespace recto
