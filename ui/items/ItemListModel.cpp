#include "ui/items/ItemListModel.h"

#include "ui/common/Widgets.h"
#include "ui/session/Session.h"

#include <QDir>
#include <QMimeData>

namespace recto::ui {
namespace {

constexpr QLatin1String draggedRowsType("application/x-recto-items");

/// It never leaves the program, so it needs no bytes.
class DraggedRows : public QMimeData
{
public:
    const ItemListModel *source = nullptr;
    MovedRows moved;
};

QString trailOf(const QStandardItem *row)
{
    return row ? trailOf(row->parent()) + row->text() + ' ' : QString();
}

} // namespace

MovedRows MovedRows::among(const QModelIndexList &rows)
{
    const auto collectionAt = [](const QModelIndex &row) {
        return row.data(ItemListModel::CollectionRole).toString();
    };
    MovedRows moved;
    for (const QModelIndex &row : rows) {
        if (ItemListModel::keyAt(row) == ItemKey())
            moved.collections.append(collectionAt(row));
    }
    for (const QModelIndex &row : rows) {
        QModelIndex above = row.parent();
        while (above.isValid() && !moved.collections.contains(collectionAt(above)))
            above = above.parent();
        if (ItemListModel::keyAt(row) != ItemKey() && !above.isValid())
            moved.items.append(ItemListModel::keyAt(row));
    }
    return moved;
}

ItemListModel::ItemListModel(Session &session)
    : m_session(session)
{
    m_countTimer.setSingleShot(true);
    m_countTimer.setInterval(std::chrono::milliseconds(200));
    connect(&m_countTimer, &QTimer::timeout, this, &ItemListModel::countStates);
    connect(&session, &Session::itemListChanged, this, &ItemListModel::matchSession);
    connect(&session, &Session::itemChanged, this, &ItemListModel::describe);
    connect(&session, &Session::statusChanged, this, &ItemListModel::describe);
    matchSession();
}

QModelIndex ItemListModel::indexOf(ItemKey key) const
{
    return m_rows.contains(key) ? m_rows[key]->index() : QModelIndex();
}

QModelIndex ItemListModel::indexOfCollection(const QString &id) const
{
    return m_collectionRows.contains(id) ? m_collectionRows[id]->index() : QModelIndex();
}

void ItemListModel::matchSession()
{
    // Rows stay where they can, since the selection and the folding go with them.
    const bool haveTrailsChanged = matchCollections();
    for (const ItemKey key : m_rows.keys()) {
        const Item *item = m_session.item(key);
        if (!item || m_rows[key]->data(CollectionRole) != item->collection) {
            const QModelIndex index = m_rows.take(key)->index();
            removeRow(index.row(), index.parent());
        }
    }
    QHash<QStandardItem *, QStandardItem *> lastIn;
    for (const Item &item : m_session.items()) {
        QStandardItem *parent = rowOfCollection(item.collection);
        if (!m_rows.contains(item.key)) {
            auto *row = new QStandardItem;
            row->setEditable(false);
            row->setDropEnabled(false);
            row->setData(qint64(item.key), KeyRole);
            row->setData(item.collection, CollectionRole);
            m_rows.insert(item.key, row);
            describe(item.key);
            parent->insertRow(lastIn.contains(parent) ? lastIn[parent]->row() + 1 : 0, row);
        } else if (haveTrailsChanged) {
            describe(item.key);
        }
        lastIn[parent] = m_rows[item.key];
    }
    for (const Collection &collection : m_session.collections()) {
        if (collection.staysWhenEmpty)
            rowOfCollection(collection.id);
    }
    removeEmptyCollections();
    countStates();
}

/// Says whether any was renamed or moved.
bool ItemListModel::matchCollections()
{
    const QHash<QString, Collection> before = std::exchange(m_collections, {});
    for (const Collection &collection : m_session.collections()) {
        m_ranks.insert(collection.id, int(m_collections.size()));
        m_collections.insert(collection.id, collection);
    }
    bool isRenamed = false;
    QList<std::pair<QString, QStandardItem *>> moved;
    for (const QString &id : m_collectionRows.keys()) {
        QStandardItem *row = m_collectionRows[id];
        const Collection now = m_collections.value(id);
        isRenamed |= row->text() != now.label;
        row->setText(now.label);
        // All are taken out first, or one could be put within itself on the way.
        if (now.parent != before[id].parent) {
            (row->parent() ? row->parent() : invisibleRootItem())->takeRow(row->row());
            moved.append({now.parent, row});
        }
    }
    for (const auto &[parent, row] : std::as_const(moved))
        placeCollection(row, rowOfCollection(parent));
    return isRenamed || !moved.isEmpty();
}

void ItemListModel::removeEmptyCollections()
{
    for (const QString &id : m_collectionRows.keys()) {
        QStandardItem *row = m_collectionRows.value(id);
        while (row && !row->hasChildren() &&
               !m_collections.value(row->data(CollectionRole).toString()).staysWhenEmpty) {
            m_collectionRows.remove(row->data(CollectionRole).toString());
            const QModelIndex index = row->index();
            row = row->parent();
            removeRow(index.row(), index.parent());
        }
    }
}

QStandardItem *ItemListModel::rowOfCollection(const QString &id)
{
    if (!m_collections.contains(id))
        return invisibleRootItem();
    if (!m_collectionRows.contains(id)) {
        auto *row = new QStandardItem(m_collections[id].label);
        row->setEditable(false);
        row->setData(id, CollectionRole);
        m_collectionRows.insert(id, row);
        placeCollection(row, rowOfCollection(m_collections[id].parent));
    }
    return m_collectionRows[id];
}

/// After the items, and in the order in which they were made, so that Undo puts one back in place.
void ItemListModel::placeCollection(QStandardItem *row, QStandardItem *parent) const
{
    const auto rankOf = [this](const QStandardItem *each) {
        return each->data(KeyRole).isValid() ? -1
                                             : m_ranks.value(each->data(CollectionRole).toString());
    };
    int place = parent->rowCount();
    while (place > 0 && rankOf(parent->child(place - 1)) > rankOf(row))
        --place;
    parent->insertRow(place, row);
}

void ItemListModel::describe(ItemKey key)
{
    const Item *item = m_session.item(key);
    QStandardItem *row = m_rows.value(key);
    if (!item || !row)
        return;
    const StateBadge state = StateBadge::of(m_session.status(key), m_session.isConverting(key));
    QStringList words{trailOf(m_collectionRows.value(item->collection)) + item->label(), item->id,
                      item->name, item->description.summary, state.text};
    for (const MetadataEntry &entry : item->description.metadata)
        words.append(entry.value);
    row->setText(item->label());
    row->setToolTip(plainToolTip(item->label() + '\n' + QDir::toNativeSeparators(item->source)));
    row->setAccessibleDescription(state.text);
    row->setData((words + item->delivery.tags).join('\n'), SearchTextRole);
    // It has no state until it has been assessed.
    const QVariant group = state.text.isEmpty() ? QVariant() : int(state.group());
    if (row->data(StateGroupRole) == group)
        return;
    row->setData(group, StateGroupRole);
    if (!m_countTimer.isActive())
        m_countTimer.start();
}

void ItemListModel::countStates()
{
    m_states.clear();
    m_itemCounts.clear();
    for (const QStandardItem *row : std::as_const(m_rows)) {
        const QVariant group = row->data(StateGroupRole);
        for (const QStandardItem *above = row->parent(); above; above = above->parent()) {
            const QString id = above->data(CollectionRole).toString();
            ++m_itemCounts[id];
            if (group.isValid())
                ++m_states[id][StateGroup(group.toInt())];
        }
    }
    for (auto row = m_collectionRows.cbegin(); row != m_collectionRows.cend(); ++row) {
        (*row)->setAccessibleDescription(StateBadge::of(statesIn(row.key())).text);
        (*row)->setData(trailOf(*row), SearchTextRole);
    }
    Q_EMIT statesCounted();
}

QStringList ItemListModel::mimeTypes() const
{
    return {draggedRowsType};
}

QMimeData *ItemListModel::mimeData(const QModelIndexList &indexes) const
{
    auto *rows = new DraggedRows;
    rows->setData(draggedRowsType, "rows");
    rows->source = this;
    rows->moved = MovedRows::among(indexes);
    return rows;
}

bool ItemListModel::dropMimeData(const QMimeData *data, Qt::DropAction, int, int,
                                 const QModelIndex &parent)
{
    if (const auto *rows = dynamic_cast<const DraggedRows *>(data); rows && rows->source == this) {
        const QString target = parent.data(CollectionRole).toString();
        QStringList collections = rows->moved.collections;
        collections.removeIf(
            [&](const QString &id) { return m_collections.value(id).parent == target; });
        m_session.moveInto(target, rows->moved.items, collections);
    }
    return false; // The rows move once that is stored. Otherwise the view would remove them now.
}

} // namespace recto::ui
