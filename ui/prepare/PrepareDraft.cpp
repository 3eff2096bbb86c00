#include "ui/prepare/PrepareDraft.h"

#include "core/imaging/Transform.h"
#include "core/model/Limits.h"

namespace recto::ui {
namespace {

constexpr Qt::Edges allEdges = Qt::LeftEdge | Qt::TopEdge | Qt::RightEdge | Qt::BottomEdge;

Qt::Edges edgesNear(const QRectF &box, QPointF place, double reach)
{
    if (!box.isValid() || !box.adjusted(-reach, -reach, reach, reach).contains(place))
        return {};
    Qt::Edges edges;
    edges.setFlag(Qt::RightEdge, std::abs(place.x() - box.right()) <= reach);
    edges.setFlag(Qt::LeftEdge,
                  std::abs(place.x() - box.left()) <= reach && !edges.testFlag(Qt::RightEdge));
    edges.setFlag(Qt::BottomEdge, std::abs(place.y() - box.bottom()) <= reach);
    edges.setFlag(Qt::TopEdge,
                  std::abs(place.y() - box.top()) <= reach && !edges.testFlag(Qt::BottomEdge));
    return edges ? edges : allEdges;
}

QRect movedBox(const QRect &box, Qt::Edges edges, QPoint by, const QRect &room)
{
    if (edges == allEdges) {
        const QRect inside = box & room;
        return inside.translated(
            std::clamp(by.x(), room.left() - inside.left(), room.right() - inside.right()),
            std::clamp(by.y(), room.top() - inside.top(), room.bottom() - inside.bottom()));
    }
    const auto shift = [edges](Qt::Edge edge, int distance) {
        return edges.testFlag(edge) ? distance : 0;
    };
    return QRectF(box)
               .adjusted(shift(Qt::LeftEdge, by.x()), shift(Qt::TopEdge, by.y()),
                         shift(Qt::RightEdge, by.x()), shift(Qt::BottomEdge, by.y()))
               .normalized()
               .toRect() &
           room;
}

} // namespace

PrepareDraft::PrepareDraft(const Item &item, const Page &page, QSize decodedSize)
    : m_page(page.key)
    , m_decodedSize(decodedSize)
    , m_transform(page.transform())
    , m_splitLine(splitLineOf(page))
{
    m_transform.redactions = redactionsAround(item, page.key);
    m_redaction = m_transform.redactions.size() - 1;
}

QList<QRect> PrepareDraft::redactions() const
{
    QList<QRect> boxes;
    for (const PictureArea &area : m_transform.redactions)
        boxes.append(coveredBy(area, m_transform, m_decodedSize));
    return boxes;
}

QRect PrepareDraft::boxOf(Tool tool) const
{
    if (tool == Tool::Crop)
        return kept();
    return tool == Tool::Redact ? redactions().value(m_redaction) : QRect();
}

void PrepareDraft::setBox(Tool tool, const QRect &box)
{
    if (box.isEmpty())
        return;
    if (tool == Tool::Crop)
        m_transform.crop = {box, whole().size(), m_transform.rotation};
    else if (m_redaction >= 0)
        m_transform.redactions[m_redaction] = {box, whole().size(), m_transform.rotation,
                                               m_transform.slant};
}

Qt::Edges PrepareDraft::gripAt(Tool tool, QPointF place, double reach) const
{
    const Qt::Edges edges = edgesNear(boxOf(tool), place, reach);
    // Within a page that has no crop, a drag draws one.
    return tool == Tool::Crop && !m_transform.crop && edges == allEdges ? Qt::Edges() : edges;
}

void PrepareDraft::press(Tool tool, QPointF place, double reach)
{
    const QList<QRect> boxes = redactions();
    for (qsizetype index = 0;
         tool == Tool::Redact && !gripAt(tool, place, reach) && index < boxes.size(); ++index) {
        if (edgesNear(boxes[index], place, reach))
            m_redaction = index;
    }
    m_before = m_transform;
    m_start = place;
    m_grip = gripAt(tool, place, reach);
    m_startBox = boxOf(tool);
    if (!m_grip) {
        m_startBox = {place.toPoint(), QSize(0, 0)};
        m_grip = Qt::RightEdge | Qt::BottomEdge;
    }
    if (tool == Tool::Split)
        dragTo(tool, place);
}

void PrepareDraft::dragTo(Tool tool, QPointF place)
{
    if (tool == Tool::Slant) {
        m_guide = QLineF(m_start, place);
    } else if (tool == Tool::Split) {
        m_splitLine = std::clamp(place.x() / whole().width(), 0.02, 0.98);
    } else {
        const QRect room =
            tool == Tool::Crop
                ? PageTransform{m_transform.rotation, 0, m_transform.half}.keptRect(m_decodedSize)
                : whole();
        const QRect box = movedBox(m_startBox, m_grip, (place - m_start).toPoint(), room);
        if (tool == Tool::Redact && m_startBox.isEmpty() && !box.isEmpty() &&
            m_transform.redactions.size() == m_before.redactions.size())
            addRedaction();
        setBox(tool, box);
    }
}

bool PrepareDraft::release(Tool tool, double reach)
{
    if (const std::optional<QLineF> line = std::exchange(m_guide, std::nullopt);
        line && line->length() > 4 * reach)
        setSlant(m_transform.slant +
                 std::remainder(line->angle(), 90)); // Along a line, or down a margin.
    // A click that slipped must not leave a speck as the crop.
    if (const QRect box = boxOf(tool);
        box.isValid() && m_startBox.isEmpty() && std::max(box.width(), box.height()) < reach) {
        m_transform = m_before;
        m_redaction = m_transform.redactions.size() - 1;
    }
    return tool == Tool::Split || m_transform != m_before;
}

void PrepareDraft::nudge(Tool tool, QPoint steps, bool resizes)
{
    constexpr double share = 0.0025;
    const int step = std::max(1, qRound(share * std::max(whole().width(), whole().height())));
    if (tool == Tool::Slant)
        setSlant(m_transform.slant + 0.1 * steps.x());
    else if (tool == Tool::Split)
        m_splitLine = m_splitLine ? std::clamp(*m_splitLine + share * steps.x(), 0.02, 0.98) : 0.5;
    else
        setBox(tool, movedBox(boxOf(tool), resizes ? Qt::RightEdge | Qt::BottomEdge : allEdges,
                              steps * step, whole()));
}

void PrepareDraft::setSlant(double degrees)
{
    m_transform.slant = std::clamp(std::round(degrees * 100) / 100, -limits::slant, limits::slant);
}

void PrepareDraft::addRedaction()
{
    const QRect page = kept();
    m_transform.redactions.emplace_back();
    m_redaction = m_transform.redactions.size() - 1;
    setBox(Tool::Redact, {page.center() - QPoint(page.width() / 8, 0),
                          QSize(page.width() / 4 + 1, page.height() / 30 + 1)});
}

void PrepareDraft::removeRedaction()
{
    if (m_redaction >= 0)
        m_transform.redactions.remove(m_redaction);
    m_redaction = m_transform.redactions.size() - 1;
}

void PrepareDraft::chooseNextRedaction()
{
    if (m_redaction >= 0)
        m_redaction = (m_redaction + 1) % m_transform.redactions.size();
}

void PrepareDraft::keepChoiceOf(const PrepareDraft &earlier)
{
    if (earlier.m_page == m_page &&
        earlier.m_transform.redactions.size() == m_transform.redactions.size())
        m_redaction = earlier.m_redaction;
}

std::function<void(Item &)> PrepareDraft::changeBy(Tool tool) const
{
    return [tool, draft = *this](Item &item) {
        const QSet<PageKey> pages{draft.m_page};
        if (tool == Tool::Crop)
            cropPages(item, pages, draft.kept(), Measured::InSource);
        else if (tool == Tool::Slant)
            straightenPages(item, pages, draft.m_transform.slant);
        else if (tool == Tool::Redact)
            setRedactionsAround(item, draft.m_page, draft.m_transform.redactions);
        else if (draft.m_splitLine)
            splitPages(item, pages, *draft.m_splitLine, Measured::InSource);
    };
}

} // namespace recto::ui
