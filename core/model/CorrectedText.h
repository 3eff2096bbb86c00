#pragma once

#include "core/model/Page.h"

namespace recto {

/// A page's text with the curator's corrections in it.
class CorrectedText
{
public:
    CorrectedText() = default;

    /// `read` is as a stage made it. Without `decodedSize`, the page is taken to be as large as it
    /// was when it was corrected.
    CorrectedText(const PageText &read, const PageDecisions &page, QSize decodedSize);

    const PageText &lines() const { return m_lines; }
    bool isCorrected(qsizetype line) const { return m_sources.value(line, -1) >= 0; }

    /// Empty for a line that does not say where it is.
    QRect placeOf(qsizetype line) const;

    // These give the page's corrections as they are afterwards. They throw Error for a line or a
    // place that the page does not have.

    /// An empty text deletes the line.
    QList<LineCorrection> withLine(qsizetype line, const QString &text) const;
    QList<LineCorrection> withLineAsRead(qsizetype line) const;

    /// `place` is in the master's pixels. Without one, the line goes to the end.
    QList<LineCorrection> withNewLine(const QString &text, const QRect &place) const;

private:
    void apply(qsizetype index);
    qsizetype removeWordsUnder(const LineCorrection &correction);
    qsizetype removeLineOf(const LineCorrection &correction);
    qsizetype rowFor(const QRect &place) const;
    LineCorrection correctionAt(const QRect &place, TextLine words) const;
    QList<LineCorrection> standingCorrections(const QRect &retyped) const;
    void requireLine(qsizetype line) const;

    PageDecisions m_page;
    QSize m_decodedSize;
    QRect m_kept;
    PageText m_lines;
    QList<qsizetype> m_sources; ///< For each line, its correction's index, or -1.
    QList<int> m_repeats;       ///< For each line, see LineCorrection::repeat.
};

/// Whether a redaction has been drawn over the line since it was typed. Its words' boxes are
/// guesses, so none of them can be shown safely.
bool isHeldBack(const LineCorrection &correction, const PageTransform &page, QSize decodedSize);

} // namespace recto
