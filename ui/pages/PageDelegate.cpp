#include "ui/pages/PageDelegate.h"

#include "ui/common/Icons.h"
#include "ui/pages/PageGrid.h"
#include "ui/pages/PageModel.h"
#include "ui/session/Thumbnails.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace recto::ui {
namespace {

constexpr int cellPadding = 8;

class PageDelegate : public QStyledItemDelegate
{
public:
    PageDelegate(PageModel &pages, Thumbnails &thumbnails, QObject *parent)
        : QStyledItemDelegate(parent)

        , m_pages(pages)
        , m_thumbnails(thumbnails)
    {
    }

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &) const override
    {
        const int thumbnailSide = option.decorationSize.width();
        return {thumbnailSide + 2 * cellPadding,
                thumbnailSide + 2 * cellPadding + 2 * option.fontMetrics.height() + 6};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        painter->save();
        if (option.state & (QStyle::State_Selected | QStyle::State_HasFocus))
            paintSelection(*painter, option);
        const int row = index.row();
        const int thumbnailSide = option.decorationSize.width();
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
              std::pair(m_pages.labelAt(row), Tone::Quiet)}) {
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
            m_thumbnails.of(master, qRound(frame.width() * painter.device()->devicePixelRatio()));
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

    PageModel &m_pages;
    Thumbnails &m_thumbnails;
};

} // namespace

QAbstractItemDelegate *newPageDelegate(PageModel &pages, Thumbnails &thumbnails, QObject *parent)
{
    return new PageDelegate(pages, thumbnails, parent);
}

} // namespace recto::ui
