#pragma once

#include "core/model/PageText.h"

#include <QHash>

class QPDF;
class QPDFObjectHandle;

namespace recto::pdf {

/// Writes a document's invisible text. Its one font gets a code for each character that is used.
class TextLayer
{
public:
    /// Content that draws a page's words in the font /Text, where a unit is a pixel of the master.
    QByteArray contentOf(const PageText &text, QSize size);

    /// For all the content so far.
    QPDFObjectHandle makeFont(QPDF &document) const;

private:
    QByteArray contentOfLine(TextLine line, int pageHeight);
    QByteArray codesOf(const QString &text);
    QByteArray unicodeMap() const;

    QList<char32_t> m_characters; ///< By code, from 1.
    QHash<char32_t, int> m_codes;
};

} // namespace recto::pdf
