#pragma once

#include "core/model/Item.h"
#include "core/workspace/Collections.h"
#include "ui/items/StateBadge.h"

#include <QStandardItemModel>
#include <QTimer>

namespace recto::ui {

class Session;

/// Rows that move as they are: a collection takes along what is within it.
struct MovedRows {
    QList<ItemKey> items;
    QStringList collections;

    static MovedRows among(const QModelIndexList &rows);
};

/// The workspace's items within their collections. Dragging rows moves them there.
class ItemListModel : public QStandardItemModel
{
    Q_OBJECT

public:
    enum Role { KeyRole = Qt::UserRole, SearchTextRole, CollectionRole, StateGroupRole };

    explicit ItemListModel(Session &session);

    QModelIndex indexOf(ItemKey key) const;
    QModelIndex indexOfCollection(const QString &id) const;
    static ItemKey keyAt(const QModelIndex &index)
    {
        return ItemKey(index.data(KeyRole).toLongLong());
    }

    /// Of all the items within a collection, at any depth.
    QMap<StateGroup, int> statesIn(const QString &id) const { return m_states.value(id); }
    int itemCountIn(const QString &id) const { return m_itemCounts.value(id); }

    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    QStringList mimeTypes() const override;
    QMimeData *mimeData(const QModelIndexList &indexes) const override;
    bool dropMimeData(const QMimeData *data, Qt::DropAction action, int row, int column,
                      const QModelIndex &parent) override;

Q_SIGNALS:
    void statesCounted();

private:
    void matchSession();
    bool matchCollections();
    void removeEmptyCollections();
    QStandardItem *rowOfCollection(const QString &id);
    void placeCollection(QStandardItem *row, QStandardItem *parent) const;
    void describe(ItemKey key);
    void countStates();

    Session &m_session;
    QHash<ItemKey, QStandardItem *> m_rows;
    QHash<QString, QStandardItem *> m_collectionRows;
    QHash<QString, Collection> m_collections;
    QHash<QString, QMap<StateGroup, int>> m_states;
    QHash<QString, int> m_ranks; ///< Of collections, by age.
    QHash<QString, int> m_itemCounts;
    QTimer m_countTimer;
};

} // namespace recto::ui
