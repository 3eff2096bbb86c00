#pragma once

#include "core/base/XmlTree.h"
#include "core/model/PageText.h"

namespace recto {

// Each gives a file's words in its reading order, scaled to an image of `size`.

PageText wordsOfAlto(const XmlElement &root, QSize size);
PageText wordsOfHocr(const XmlElement &root, QSize size);
PageText wordsOfPageXml(const XmlElement &root, QSize size);

/// For a line that gives no boxes of its words: each gets its share by its length.
TextLine wordsAlong(const QString &line, const QRect &box);

} // namespace recto
