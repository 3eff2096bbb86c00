#pragma once

#include "core/model/Page.h"

#include <QMap>

namespace recto {

/// Typed text that is stored, but is no part of its page's text until the curator has looked at it.
struct HeldBackLine {
    enum class Cause {
        Redaction,  ///< See isHeldBack().
        LineIsGone, ///< It corrected a line without a place, which the page no longer has.
    };

    QString text;
    QRect place; ///< In the master's pixels; empty if it has none.
    Cause cause = Cause::Redaction;
    qsizetype correction = 0; ///< Its index in the page's.

    bool operator==(const HeldBackLine &) const = default;
};

/// The typed lines that CorrectedText leaves out, in the order in which they were typed.
class HeldBackLines
{
public:
    HeldBackLines() = default;

    /// `read` is the page's text as a stage made it.
    HeldBackLines(const PageText &read, const PageDecisions &page, QSize decodedSize);

    const QList<HeldBackLine> &lines() const { return m_lines; }

    /// The page's corrections once these lines are released: each as it is, or with the text that
    /// is given. An empty text discards the line. Throws Error for a line that there is not.
    QList<LineCorrection> released(const QMap<qsizetype, std::optional<QString>> &lines) const;
    QList<LineCorrection> allReleased() const;

private:
    PageText m_read;
    PageDecisions m_page;
    QList<HeldBackLine> m_lines;
};

} // namespace recto
