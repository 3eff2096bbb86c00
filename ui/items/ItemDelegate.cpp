#include "ui/items/ItemDelegate.h"

#include "core/base/Tr.h"
#include "ui/items/ItemListModel.h"
#include "ui/session/Session.h"
#include "ui/session/Thumbnails.h"

#include <QApplication>
#include <QPainter>

namespace recto::ui {

void paintCover(QPainter &painter, const QRect &frame, const Item &item, Thumbnails &thumbnails,
                const QColor &ink)
{
    const Page *page = item.coverPage();
    const QImage image =
        thumbnails.of(page ? item.masterOf(*page) : nullptr,
                      qRound(frame.width() * painter.device()->devicePixelRatio()));
    if (image.isNull()) {
        paintIcon(painter, frame.adjusted(8, 8, -8, -8),
                  item.kind == SourceKind::Folder ? "folder" : "file", ink);
        return;
    }
    QRect target({}, image.size().scaled(frame.size(), Qt::KeepAspectRatio));
    target.moveCenter(frame.center());
    painter.drawImage(target, image);
    painter.setPen(QColor(128, 128, 128, 110));
    painter.drawRect(target.adjusted(0, 0, -1, -1));
}

ItemDelegate::ItemDelegate(const Session &session, const ItemListModel &model,
                           Thumbnails &thumbnails, QObject *parent)
    : QStyledItemDelegate(parent)
    , m_session(session)
    , m_model(model)
    , m_thumbnails(thumbnails)
{
}

QSize ItemDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    const int lines = ItemListModel::keyAt(index) == ItemKey() ? 2 : 3;
    return {0, lines * option.fontMetrics.height() + 12};
}

void ItemDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                         const QModelIndex &index) const
{
    painter->save();
    QApplication::style()->drawControl(QStyle::CE_ItemViewItem, &option, painter, option.widget);
    const auto colour = [&option](Tone tone) {
        return option.state & QStyle::State_Selected ? option.palette.highlightedText().color()
                                                     : colourOf(tone);
    };
    const int height = option.fontMetrics.height();
    const QRect inside = option.rect.adjusted(4, 6, -4, -6);
    QRect line(inside.topLeft(), QSize(inside.width(), height));
    const auto write = [&](const QString &text, Tone tone) {
        painter->setPen(colour(tone));
        painter->drawText(line, Qt::AlignVCenter | Qt::TextSingleLine,
                          painter->fontMetrics().elidedText(text, Qt::ElideRight, line.width()));
    };
    StateBadge badge;
    if (const Item *item = m_session.item(ItemListModel::keyAt(index))) {
        const QRect cover(inside.topLeft(), QSize(inside.height(), inside.height()));
        paintCover(*painter, cover, *item, m_thumbnails, colour(Tone::Quiet));
        line.setLeft(cover.right() + 9);
        write(item->label(), Tone::Plain);
        line.translate(0, height);
        const QString pages = Tr::tr("%n page(s)", nullptr, item->includedCount());
        write(item->delivery.isRestricted() ? Tr::tr("%1, restricted").arg(pages) : pages,
              Tone::Quiet);
        line.translate(0, height);
        badge = StateBadge::of(m_session.status(item->key), m_session.isConverting(item->key));
    } else {
        const QString id = index.data(ItemListModel::CollectionRole).toString();
        QFont bold = option.font;
        bold.setBold(true);
        painter->setFont(bold);
        write(index.data().toString(), Tone::Plain);
        painter->setFont(option.font);
        line.translate(0, height);
        const QString count = Tr::tr("%n item(s)", nullptr, m_model.itemCountIn(id));
        write(count, Tone::Quiet);
        line.setLeft(line.left() + option.fontMetrics.horizontalAdvance(count) + 8);
        badge = StateBadge::of(m_model.statesIn(id));
    }
    if (!badge.text.isEmpty()) {
        paintIcon(*painter, {line.topLeft(), QSize(height, height)}, badge.icon,
                  colour(badge.tone));
        line.setLeft(line.left() + height + 3);
        write(badge.text, badge.tone);
    }
    painter->restore();
}

} // namespace recto::ui
