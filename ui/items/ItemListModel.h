#pragma once

#include "core/model/Item.h"
#include "core/workspace/Collections.h"
#include "ui/common/Icons.h"

#include <QStandardItemModel>

namespace recto::ui {

class Session;
struct ItemStatus;

/// An item's state in a word, a shape and a colour.
struct StateBadge {
    QString text;
    QString icon;
    Tone tone = Tone::Quiet;

    static StateBadge of(const ItemStatus &status, bool isConverting);
};

/// The workspace's items, within those collections that hold any.
class ItemListModel : public QStandardItemModel
{
    Q_OBJECT

public:
    enum Role { KeyRole = Qt::UserRole, SearchTextRole, CollectionRole };

    explicit ItemListModel(Session &session);

    QModelIndex indexOf(ItemKey key) const;
    static ItemKey keyAt(const QModelIndex &index)
    {
        return ItemKey(index.data(KeyRole).toLongLong());
    }

private:
    void matchSession();
    void removeWithEmptiedParents(QStandardItem *row);
    QStandardItem *rowOfCollection(const QString &id);
    void describe(ItemKey key);

    Session &m_session;
    QHash<ItemKey, QStandardItem *> m_rows;
    QHash<QString, QStandardItem *> m_collectionRows;
    QList<Collection> m_collections;
};

} // namespace recto::ui
