#include "ui/pages/PageGrid.h"

#include "ui/common/Icons.h"
#include "ui/pages/PageModel.h"
#include "ui/session/Thumbnails.h"

#include <QDropEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace recto::ui {
namespace {

constexpr int thumbnailSide = 144;
constexpr int cellPadding = 8;

class PageDelegate : public QStyledItemDelegate
{
public:
    PageDelegate(PageModel &pages, Thumbnails &thumbnails, QListView &view)
        : QStyledItemDelegate(&view)
        , m_view(view)
        , m_pages(pages)
        , m_thumbnails(thumbnails)
    {
    }

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &) const override
    {
        // The columns share the whole width, so that none is left as a gap at the right.
        const int gap = 2 * m_view.spacing();
        const int room = m_view.width() - m_view.verticalScrollBar()->sizeHint().width() - gap;
        const int columns = std::max(1, room / (thumbnailSide + 2 * cellPadding + gap));
        return {std::max(thumbnailSide + 2 * cellPadding, room / columns - gap),
                thumbnailSide + 2 * cellPadding + 2 * option.fontMetrics.height() + 6};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        painter->save();
        if (option.state & (QStyle::State_Selected | QStyle::State_HasFocus))
            paintSelection(*painter, option);
        const int row = index.row();
        const QRect frame(option.rect.topLeft() +
                              QPoint((option.rect.width() - thumbnailSide) / 2, cellPadding),
                          QSize(thumbnailSide, thumbnailSide));
        const QRect sheet = paintSheet(*painter, frame, row, option.palette);
        paintBadge(*painter, sheet, row, option.palette);

        QRect line(option.rect.left() + 4, frame.bottom() + 6, option.rect.width() - 8,
                   option.fontMetrics.height());
        const bool isExcluded = m_pages.pageAt(row).excluded;
        for (const auto &[text, tone] :
             {std::pair(isExcluded ? PageGrid::tr("Left out") : m_pages.valueAt(row, Field::Id),
                        Tone::Plain),
              std::pair(m_pages.pageAt(row).label, Tone::Quiet)}) {
            painter->setPen(colourOf(tone));
            painter->drawText(line, Qt::AlignCenter | Qt::TextSingleLine,
                              option.fontMetrics.elidedText(text, Qt::ElideMiddle, line.width()));
            line.translate(0, line.height());
        }
        painter->restore();
    }

private:
    static void paintSelection(QPainter &painter, const QStyleOptionViewItem &option)
    {
        QColor wash = option.palette.highlight().color();
        painter.setPen(
            QPen(wash, 1.5, option.state & QStyle::State_Selected ? Qt::SolidLine : Qt::DotLine));
        wash.setAlpha(option.state & QStyle::State_Selected ? 45 : 0);
        painter.setBrush(wash);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.drawRoundedRect(QRectF(option.rect).adjusted(1, 1, -1, -1), 6, 6);
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setBrush(Qt::NoBrush);
    }

    QRect paintSheet(QPainter &painter, const QRect &frame, int row, const QPalette &palette) const
    {
        const Master *master = m_pages.masterAt(row);
        const QImage image =
            m_thumbnails.of(master, qRound(thumbnailSide * painter.device()->devicePixelRatio()));
        const QSize shape = master && !master->size.isEmpty() ? master->size : QSize(3, 4);
        QRect sheet({}, shape.scaled(frame.size(), Qt::KeepAspectRatio).expandedTo({2, 2}));
        sheet.moveCenter(frame.center());
        sheet.moveBottom(frame.bottom());

        painter.setOpacity(m_pages.pageAt(row).excluded ? 0.3 : 1);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        if (image.isNull()) {
            painter.fillRect(sheet, palette.window());
            QRect symbol(0, 0, 32, 32);
            symbol.moveCenter(sheet.center());
            if (!master && !m_pages.hasFailed(row))
                paintIcon(painter, symbol, "waiting", colourOf(Tone::Quiet));
            else if (master && !master->picture())
                paintIcon(painter, symbol, master->duration > 0 ? "sound" : "file",
                          colourOf(Tone::Quiet));
        } else {
            painter.drawImage(sheet, image);
        }
        painter.setPen(QColor(128, 128, 128, 120));
        painter.drawRect(sheet.adjusted(0, 0, -1, -1));
        painter.setOpacity(1);
        return sheet;
    }

    void paintBadge(QPainter &painter, const QRect &sheet, int row, const QPalette &palette) const
    {
        std::pair<QString, Tone> badge{"warning", Tone::Warning};
        if (m_pages.pageAt(row).excluded)
            badge = {"excluded", Tone::Quiet};
        else if (m_pages.hasFailed(row))
            badge = {"failed", Tone::Bad};
        else if (m_pages.findingsAt(row).isEmpty())
            return;
        const QRect disc(sheet.right() - 21, sheet.top() - 4, 26, 26);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setBrush(palette.base());
        painter.drawEllipse(disc);
        paintIcon(painter, disc.adjusted(4, 3, -4, -5), badge.first, colourOf(badge.second));
    }

    const QListView &m_view;
    PageModel &m_pages;
    Thumbnails &m_thumbnails;
};

} // namespace

PageGrid::PageGrid(PageModel &pages, Thumbnails &thumbnails)
    : m_pages(pages)
{
    setObjectName("pageGrid");
    setAccessibleName(tr("Pages"));
    QListView::setModel(&pages);
    setItemDelegate(new PageDelegate(pages, thumbnails, *this));
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setSpacing(4);
    setFrameShape(NoFrame);
    setSelectionMode(ExtendedSelection);
    setSelectionBehavior(SelectRows);
    setSelectionRectVisible(true);
    setVerticalScrollMode(ScrollPerPixel);
    verticalScrollBar()->setSingleStep(30);
    setDragDropMode(DragDrop);
    setDropIndicatorShown(false);
    connect(&thumbnails, &Thumbnails::arrived, viewport(), qOverload<>(&QWidget::update));
}

QList<PageKey> PageGrid::pagesInView() const
{
    const auto rectOf = [this](int row) { return visualRect(m_pages.index(row, 0)); };
    int first = 0;
    for (int end = m_pages.rowCount(); first < end;) {
        if (const int middle = (first + end) / 2; rectOf(middle).bottom() < 0)
            first = middle + 1;
        else
            end = middle;
    }
    QList<PageKey> pages;
    for (int row = first;
         row < m_pages.rowCount() && rectOf(row).top() < height() && pages.size() < 100; ++row)
        pages.append(m_pages.pageAt(row).key);
    return pages;
}

/// Qt's own handling goes by the upper and lower halves of a cell, and these run left to right.
int PageGrid::gapAt(QPoint place) const
{
    QModelIndex target = indexAt(place);
    if (!target.isValid())
        target = indexAt(place - QPoint(2 * spacing() + 1, 0));
    return target.isValid() ? target.row() + (place.x() > visualRect(target).center().x() ? 1 : 0)
                            : m_pages.rowCount();
}

void PageGrid::dragMoveEvent(QDragMoveEvent *event)
{
    QListView::dragMoveEvent(event);
    m_dragPlace = event->position().toPoint();
    viewport()->update();
}

void PageGrid::paintEvent(QPaintEvent *event)
{
    QListView::paintEvent(event);
    if (state() != DraggingState || m_pages.rowCount() == 0)
        return;
    // The gap at the end of a line is also the one at the start of the next.
    const int gap = gapAt(m_dragPlace);
    const QRect next = visualRect(m_pages.index(gap, 0));
    const bool isBefore = next.isValid() && (gap == 0 || m_dragPlace.y() >= next.top());
    const QRect cell = isBefore ? next : visualRect(m_pages.index(gap - 1, 0));
    QPainter(viewport())
        .fillRect(isBefore ? cell.left() - 4 : cell.right() + 1, cell.top(), 3, cell.height(),
                  palette().highlight());
}

void PageGrid::dropEvent(QDropEvent *event)
{
    m_pages.dropMimeData(event->mimeData(), Qt::CopyAction, gapAt(event->position().toPoint()), 0,
                         {});
    event->accept();
    stopAutoScroll();
    setState(NoState);
    viewport()->update();
}

} // namespace recto::ui
