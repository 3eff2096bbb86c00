#pragma once

#include "core/base/XmlTree.h"
#include "core/decode/SuppliedText.h"

#include <QTransform>

namespace recto {

/// Puts a file's words on the image.
class TextPlacer
{
public:
    explicit TextPlacer(const SuppliedPage &page)
        : m_page(page)
    {
    }

    const SuppliedPage &page() const { return m_page; }

    /// The page's, in the file's own unit. Without it, that is the image's pixel.
    void setMeasuredSize(QSizeF measured);
    bool isForAnotherShape() const { return m_isForAnotherShape; }

    void warn(const QString &warning) { m_warning = warning; }
    QString warning() const { return m_warning; }

    /// For a word, or a line that gives no boxes of its words. A null box is the whole page.
    TextLine wordsIn(const QString &text, const QRectF &box, int confidence = -1) const;

private:
    SuppliedPage m_page;
    QTransform m_toImage;
    QString m_warning;
    bool m_isForAnotherShape = false;
};

/// In percent, from a number up to 1; -1 if it is none.
int confidenceIn(const QString &share);

// Each gives a file's words in its reading order. They throw Error.

PageText wordsOfAlto(const XmlElement &root, TextPlacer &placer);
PageText wordsOfHocr(const QString &path, TextPlacer &placer);
PageText wordsOfPageXml(const XmlElement &root, TextPlacer &placer);

} // namespace recto
