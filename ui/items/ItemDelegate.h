#pragma once

#include <QStyledItemDelegate>

namespace recto {
struct Item;
}

namespace recto::ui {

class ItemListModel;
class Session;
class Thumbnails;

/// The item's cover within `frame`, or an icon in `ink` until there is one.
void paintCover(QPainter &painter, const QRect &frame, const Item &item, Thumbnails &thumbnails,
                const QColor &ink);

/// An item is its cover, title, number of pages and state. A collection sums its items up.
class ItemDelegate : public QStyledItemDelegate
{
public:
    ItemDelegate(const Session &session, const ItemListModel &model, Thumbnails &thumbnails,
                 QObject *parent);

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;

private:
    const Session &m_session;
    const ItemListModel &m_model;
    Thumbnails &m_thumbnails;
};

} // namespace recto::ui
