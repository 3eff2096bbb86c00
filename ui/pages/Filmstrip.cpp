#include "ui/pages/Filmstrip.h"

#include "ui/pages/PageModel.h"
#include "ui/session/Thumbnails.h"

#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace recto::ui {
namespace {

constexpr int filmFrameSide = 56;

class FilmFrames : public QStyledItemDelegate
{
public:
    FilmFrames(const PageModel &model, Thumbnails &thumbnails, QObject *parent)
        : QStyledItemDelegate(parent)
        , m_model(model)
        , m_thumbnails(thumbnails)
    {
    }

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &) const override
    {
        return {filmFrameSide + 6, filmFrameSide + option.fontMetrics.height() + 6};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        painter->save();
        const bool isSelected = option.state & QStyle::State_Selected;
        if (isSelected)
            painter->fillRect(option.rect, option.palette.highlight());
        painter->setOpacity(m_model.pageAt(index.row()).excluded ? 0.3 : 1);
        const QRect frame(option.rect.topLeft() + QPoint(3, 3),
                          QSize(filmFrameSide, filmFrameSide));
        const QImage image =
            m_thumbnails.of(m_model.masterAt(index.row()),
                            qRound(filmFrameSide * painter->device()->devicePixelRatio()));
        QRect target({}, image.isNull() ? frame.size() * 0.7
                                        : image.size().scaled(frame.size(), Qt::KeepAspectRatio));
        target.moveCenter(frame.center());
        painter->drawImage(target, image);
        painter->setPen(QColor(128, 128, 128, 110));
        painter->drawRect(target.adjusted(0, 0, -1, -1));
        painter->setPen(
            option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text));
        painter->drawText(option.rect.adjusted(2, 0, -2, -1), Qt::AlignHCenter | Qt::AlignBottom,
                          option.fontMetrics.elidedText(m_model.labelAt(index.row()), Qt::ElideLeft,
                                                        filmFrameSide));
        painter->restore();
    }

private:
    const PageModel &m_model;
    Thumbnails &m_thumbnails;
};

} // namespace

Filmstrip::Filmstrip(PageModel &model, Thumbnails &thumbnails)
{
    setObjectName("filmstrip");
    setAccessibleName(tr("Filmstrip"));
    setModel(&model);
    setItemDelegate(new FilmFrames(model, thumbnails, this));
    setFlow(LeftToRight);
    setUniformItemSizes(true);
    setFrameShape(NoFrame);
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedHeight(filmFrameSide + fontMetrics().height() + 6 +
                   horizontalScrollBar()->sizeHint().height());
    connect(&thumbnails, &Thumbnails::arrived, viewport(), qOverload<>(&QWidget::update));
    connect(&model, &PageModel::reloaded, this, [this, &model] {
        setLayoutDirection(model.item().description.viewingDirection == "right-to-left"
                               ? Qt::RightToLeft
                               : Qt::LeftToRight);
    });
}

void Filmstrip::showEvent(QShowEvent *event)
{
    QListView::showEvent(event);
    scrollTo(currentIndex().siblingAtColumn(0), PositionAtCenter);
}

} // namespace recto::ui
