#include "core/model/AutoPreparation.h"

#include "core/base/Tr.h"

#include <QLineF>
#include <QtMath>

namespace recto {
namespace {

QPointF straightened(QPointF point, double degrees, QSizeF size)
{
    const QPointF middle(size.width() / 2, size.height() / 2);
    const QPointF from = point - middle;
    const double angle = qDegreesToRadians(degrees);
    return middle + QPointF(from.x() * std::cos(angle) - from.y() * std::sin(angle),
                            from.x() * std::sin(angle) + from.y() * std::cos(angle));
}

QRectF boundsOfPoints(const QList<QPointF> &points)
{
    const auto [left, right] =
        std::minmax_element(points.begin(), points.end(),
                            [](QPointF one, QPointF other) { return one.x() < other.x(); });
    const auto [top, bottom] =
        std::minmax_element(points.begin(), points.end(),
                            [](QPointF one, QPointF other) { return one.y() < other.y(); });
    return points.isEmpty()
               ? QRectF()
               : QRectF(QPointF(left->x(), top->y()), QPointF(right->x(), bottom->y()));
}

/// The part of the leaf between two upright lines.
QList<QPointF> leafBetween(QList<QPointF> leaf, double left, double right)
{
    for (const auto &[start, end] : {std::pair(0, 1), {3, 2}}) {
        const QLineF side(leaf[start], leaf[end]);
        const auto at = [&side](double x) {
            return side.pointAt(std::clamp((x - side.x1()) / std::max(1.0, side.dx()), 0.0, 1.0));
        };
        leaf[start] = at(left);
        leaf[end] = at(right);
    }
    return leaf;
}

/// Just inside the leaf's edges, or with the margin around them, and never into its content.
QRect cropToLeaf(const Page &page, const PageAnalysis &analysis, double margin)
{
    const QSizeF size = turnedSize(analysis.decodedSize, page.rotation);
    const QRectF whole({}, size);
    const QRectF own =
        page.half ? page.half->on(analysis.decodedSize, page.rotation) & whole : whole;
    QList<QPointF> corners = leafBetween(analysis.leaf, own.left(), own.right());
    const QRectF unturned = boundsOfPoints(corners);
    QList<QPointF> content = analysis.content;
    content.removeIf(
        [&own](QPointF point) { return point.x() < own.left() || point.x() > own.right(); });
    for (QList<QPointF> *points : {&corners, &content}) {
        for (QPointF &point : *points)
            point = straightened(point, page.slant, size);
    }

    const QRectF outer = boundsOfPoints(corners);
    if (margin > 0) {
        const double room = margin / 100 * std::min(outer.width(), outer.height());
        return (outer.adjusted(-room, -room, room, room) & whole).toAlignedRect();
    }
    // An edge is uneven, and has the next leaves' beside it. A side that is no edge keeps all.
    const double band = 0.01 * std::max(outer.width(), outer.height());
    const auto inset = [band](double distanceToEnd, double length) {
        return distanceToEnd > 0.004 * length ? band : 0;
    };
    const QRectF inner(
        QPointF(std::max(corners[0].x(), corners[3].x()) +
                    inset(unturned.left() - own.left(), outer.width()),
                std::max(corners[0].y(), corners[1].y()) + inset(unturned.top(), outer.height())),
        QPointF(std::min(corners[1].x(), corners[2].x()) -
                    inset(own.right() - unturned.right(), outer.width()),
                std::min(corners[2].y(), corners[3].y()) -
                    inset(size.height() - unturned.bottom(), outer.height())));
    QRectF crop = inner | boundsOfPoints(content);
    if (page.half) { // The split line is the crop's edge on that side, wherever it is moved later.
        crop.setLeft(own.left() > 0 ? std::min(crop.left(), own.left() - 0.05 * size.width())
                                    : crop.left());
        crop.setRight(own.right() < size.width()
                          ? std::max(crop.right(), own.right() + 0.05 * size.width())
                          : crop.right());
    }
    return (crop & whole).toAlignedRect();
}

class AutoPreparer
{
public:
    AutoPreparer(Item &item, const QSet<PageKey> &pages, const AutoPreparation &wanted)
        : m_item(item)
        , m_pages(pages)
        , m_wanted(wanted)
    {
        for (const Page &page : std::as_const(item.pages)) {
            if (const auto analysis =
                    pages.contains(page.key) ? analysisOf(item, page) : std::nullopt)
                m_analyses.insert({page.position, page.rotation}, *analysis);
        }
    }

    PreparationReport run()
    {
        if (m_wanted.splits)
            split();
        for (Page &page : m_item.pages) {
            // A half that has just been made has no key yet.
            if ((!m_pages.contains(page.key) && page.key != PageKey()) || !page.mediaType.isEmpty())
                continue;
            const auto analysis = m_analyses.constFind({page.position, page.rotation});
            if (analysis == m_analyses.cend()) {
                m_report.unread += int(m_pages.contains(page.key));
                continue;
            }
            if (m_wanted.straightens && mayChange(page, page.slantSetBy, page.slant != 0))
                straighten(page, *analysis);
            if (m_wanted.crops && mayChange(page, page.cropSetBy, page.crop.has_value()))
                crop(page, *analysis);
        }
        m_report.keptByHand = int(m_keptByHand.size());
        return m_report;
    }

private:
    bool mayChange(const Page &page, SetBy by, bool isSet)
    {
        if (by != SetBy::Hand || (m_wanted.retriesUntouched && !isSet))
            return true;
        m_keptByHand.insert(page.key);
        return false;
    }

    void split()
    {
        QHash<PageKey, double> lines;
        for (const Page &page : std::as_const(m_item.pages)) {
            const std::optional<double> gutter =
                m_analyses.value({page.position, page.rotation}).gutter;
            if (m_pages.contains(page.key) && gutter &&
                mayChange(page, page.splitSetBy, page.half.has_value()) && !page.half &&
                isAcrossGutter(page, m_analyses[{page.position, page.rotation}]))
                lines.insert(page.key, *gutter);
        }
        m_report.split = int(lines.size());
        splitPagesAt(m_item, lines, SetBy::Analysis);
    }

    void straighten(Page &page, const PageAnalysis &analysis)
    {
        // Less than this shows to nobody, and is not worth resampling for.
        constexpr double leastSlant = 0.1;
        const double slant = foundSlantOf(page, analysis).value_or(0);
        page.slant = std::abs(slant) < leastSlant ? 0 : std::round(slant * 100) / 100;
        page.slantSetBy = SetBy::Analysis;
        m_report.straightened += int(page.slant != 0);
    }

    void crop(Page &page, const PageAnalysis &analysis)
    {
        const QSize size = turnedSize(analysis.decodedSize, page.rotation);
        page.cropSetBy = SetBy::Analysis;
        page.crop.reset();
        if (analysis.ground == PageAnalysis::Ground::Found) {
            page.crop = {cropToLeaf(page, analysis, m_wanted.margin), size, page.rotation};
            if (page.crop->rect == QRect({}, size) || page.keptRect(analysis.decodedSize).isEmpty())
                page.crop.reset();
        }
        m_report.cropped += int(page.crop.has_value());
        m_report.leftWhole += int(analysis.ground != PageAnalysis::Ground::Found);
    }

    Item &m_item;
    const QSet<PageKey> &m_pages;
    AutoPreparation m_wanted;
    QMap<std::pair<int, int>, PageAnalysis> m_analyses; ///< By position and rotation.
    QSet<PageKey> m_keptByHand;
    PreparationReport m_report;
};

} // namespace

QString PreparationReport::inWords(const AutoPreparation &wanted) const
{
    QStringList parts;
    if (wanted.splits)
        parts.append(Tr::tr("Split: %n opening(s).", nullptr, split));
    if (wanted.straightens)
        parts.append(Tr::tr("Straightened: %n page(s).", nullptr, straightened));
    if (wanted.crops)
        parts.append(Tr::tr("Cropped: %n page(s).", nullptr, cropped));
    if (leftWhole > 0)
        parts.append(Tr::tr("Left whole, since no edge of the leaf was found for certain: %1.")
                         .arg(leftWhole));
    if (keptByHand > 0)
        parts.append(Tr::tr("Left as you set them: %1.").arg(keptByHand));
    if (unread > 0)
        parts.append(Tr::tr("Could not be read: %1.").arg(unread));
    return parts.join(' ');
}

QList<PageKey> unanalysedAmong(const Item &item, const QSet<PageKey> &pages)
{
    QList<PageKey> keys;
    for (const Page &page : item.pages) {
        if (pages.contains(page.key) && !analysisStage.recipeFor(item, page).isEmpty() &&
            !item.resultOf(page, analysisStage))
            keys.append(page.key);
    }
    return keys;
}

PreparationReport prepareAutomatically(Item &item, const QSet<PageKey> &pages,
                                       const AutoPreparation &wanted)
{
    return AutoPreparer(item, pages, wanted).run();
}

std::optional<double> foundSlantOf(const Page &page, const PageAnalysis &analysis)
{
    if (!page.half || !splitLineOf(page) || !analysis.gutter)
        return analysis.slant;
    return page.half->on(analysis.decodedSize, page.rotation).left() > 0 ? analysis.rightSlant
                                                                         : analysis.leftSlant;
}

bool isAcrossGutter(const Page &page, const PageAnalysis &analysis)
{
    const QRect kept = page.keptRect(analysis.decodedSize);
    const double line =
        analysis.gutter.value_or(-1) * turnedSize(analysis.decodedSize, page.rotation).width();
    return std::abs(line - kept.center().x()) < 0.25 * kept.width();
}

} // namespace recto
