#pragma once

#include "core/model/Preparation.h"

#include <QLineF>

namespace recto::ui {

enum class Tool { Crop, Slant, Split, Redact };

/// A page's edits while they are dragged or nudged. Places are on the turned and straightened
/// source, and `reach` is how near a place must be to take hold of something.
class PrepareDraft
{
public:
    PrepareDraft() = default;
    PrepareDraft(const Item &item, const Page &page, QSize decodedSize);

    const PageTransform &transform() const { return m_transform; }
    QSize decodedSize() const { return m_decodedSize; }
    QRect whole() const { return {{}, turnedSize(m_decodedSize, m_transform.rotation)}; }
    QRect kept() const { return m_transform.keptRect(m_decodedSize); }
    std::optional<double> splitLine() const { return m_splitLine; }
    QList<QRect> redactions() const;

    /// The box that the tool changes; not valid if it has none.
    QRect boxOf(Tool tool) const;

    /// The line that is being drawn along the text.
    std::optional<QLineF> guide() const { return m_guide; }

    /// The box's edges at a place; all four within it.
    Qt::Edges gripAt(Tool tool, QPointF place, double reach) const;

    void press(Tool tool, QPointF place, double reach);
    void dragTo(Tool tool, QPointF place);

    /// Returns whether the drag has changed anything.
    bool release(Tool tool, double reach);

    /// Moves the tool's box, or just its lower right corner, by steps.
    void nudge(Tool tool, QPoint steps, bool resizes);

    void setSlant(double degrees);
    void addRedaction();
    void removeRedaction();
    void chooseNextRedaction();
    void keepChoiceOf(const PrepareDraft &earlier);

    /// What stores the tool's part of this.
    std::function<void(Item &)> changeBy(Tool tool) const;

private:
    void setBox(Tool tool, const QRect &box);

    PageKey m_page{};
    QSize m_decodedSize;
    PageTransform m_transform;
    std::optional<double> m_splitLine;
    qsizetype m_redaction = -1;

    // Of a drag.
    PageTransform m_before;
    QPointF m_start;
    QRect m_startBox;
    Qt::Edges m_grip;
    std::optional<QLineF> m_guide;
};

} // namespace recto::ui
