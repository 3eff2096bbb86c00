#include "ui/items/ItemListModel.h"

#include "core/base/Tr.h"
#include "ui/common/Widgets.h"
#include "ui/session/Session.h"

#include <QDir>

namespace recto::ui {

StateBadge StateBadge::of(const ItemStatus &status, bool isConverting)
{
    if (status.publication.state == Publication::State::Exposed)
        return {Tr::tr("Exposed"), "failed", Tone::Bad};
    if (status.waiting > 0) {
        const int unconverted = status.waiting - status.waitingForOcr;
        const int percent = (status.included - (unconverted > 0 ? unconverted : status.waiting)) *
                            100 / status.included;
        const QString work =
            unconverted > 0 ? Tr::tr("Converting, %1%") : Tr::tr("Recognising, %1%");
        return {(isConverting ? work : Tr::tr("Stopped at %1%")).arg(percent), "waiting"};
    }
    if (std::any_of(status.findings.begin(), status.findings.end(),
                    [](const Finding &finding) { return finding.kind == Finding::Kind::Failed; }))
        return {Tr::tr("Needs attention"), "failed", Tone::Bad};
    switch (status.publication.state) {
    case Publication::State::Published:
        if (!status.publication.leftOut.isEmpty())
            return {Tr::tr("Left-out pages are online"), "warning", Tone::Warning};
        return {Tr::tr("Published"), "published", Tone::Good};
    case Publication::State::ChangedSince:
        return {!status.publication.moreOpenAt.isEmpty() ? Tr::tr("Not restricted yet")
                                                         : Tr::tr("Changed since"),
                "changed", Tone::Warning};
    case Publication::State::NotShown:
        return {Tr::tr("Does not show"), "failed", Tone::Bad};
    case Publication::State::Gone:
        return {status.publication.faults.first().isStatic ? Tr::tr("Gone from the site")
                                                           : Tr::tr("Gone from the DLCS"),
                "failed", Tone::Bad};
    case Publication::State::Unfinished:
        return {Tr::tr("Partly sent"), "failed", Tone::Bad};
    case Publication::State::Exposed:
    case Publication::State::NeverSent:
        break;
    }
    if (!status.findings.isEmpty())
        return {Tr::tr("Needs attention"), "warning", Tone::Warning};
    return status.included > 0 ? StateBadge{Tr::tr("Ready"), "ready", Tone::Good}
                               : StateBadge{{}, "excluded"};
}

ItemListModel::ItemListModel(Session &session)
    : m_session(session)
{
    connect(&session, &Session::itemListChanged, this, &ItemListModel::matchSession);
    connect(&session, &Session::itemChanged, this, &ItemListModel::describe);
    connect(&session, &Session::statusChanged, this, &ItemListModel::describe);
    matchSession();
}

QModelIndex ItemListModel::indexOf(ItemKey key) const
{
    return m_rows.contains(key) ? m_rows[key]->index() : QModelIndex();
}

void ItemListModel::matchSession()
{
    // Rows stay where they can, since the selection goes with them.
    const QList<Collection> &collections = m_session.collections();
    if (collections.mid(0, m_collections.size()) != m_collections) {
        removeRows(0, rowCount());
        m_rows.clear();
        m_collectionRows.clear();
    }
    m_collections = collections;
    for (const ItemKey key : m_rows.keys()) {
        const Item *item = m_session.item(key);
        if (!item || m_rows[key]->data(CollectionRole) != item->collection)
            removeWithEmptiedParents(m_rows.take(key));
    }
    QHash<QStandardItem *, QStandardItem *> lastIn;
    for (const Item &item : m_session.items()) {
        QStandardItem *parent = rowOfCollection(item.collection);
        if (!m_rows.contains(item.key)) {
            auto *row = new QStandardItem;
            row->setEditable(false);
            row->setData(qint64(item.key), KeyRole);
            row->setData(item.collection, CollectionRole);
            m_rows.insert(item.key, row);
            describe(item.key);
            parent->insertRow(lastIn.contains(parent) ? lastIn[parent]->row() + 1 : 0, row);
        }
        lastIn[parent] = m_rows[item.key];
    }
}

void ItemListModel::removeWithEmptiedParents(QStandardItem *row)
{
    while (row->parent() && row->parent()->rowCount() == 1) {
        row = row->parent();
        m_collectionRows.remove(row->data(CollectionRole).toString());
    }
    removeRow(row->row(), row->index().parent());
}

QStandardItem *ItemListModel::rowOfCollection(const QString &id)
{
    const auto found = std::find_if(m_collections.cbegin(), m_collections.cend(),
                                    [&id](const Collection &each) { return each.id == id; });
    if (found == m_collections.cend())
        return invisibleRootItem();
    if (!m_collectionRows.contains(id)) {
        auto *row = new QStandardItem(icon("folder"), found->label);
        row->setEditable(false);
        row->setData(found->label, SearchTextRole);
        row->setData(id, CollectionRole);
        m_collectionRows.insert(id, row);
        rowOfCollection(found->parent)->appendRow(row);
    }
    return m_collectionRows[id];
}

void ItemListModel::describe(ItemKey key)
{
    const Item *item = m_session.item(key);
    QStandardItem *row = m_rows.value(key);
    if (!item || !row)
        return;
    const QString state = StateBadge::of(m_session.status(key), m_session.isConverting(key)).text;
    QStringList words{item->label(), item->id, item->name, item->description.summary, state};
    for (const MetadataEntry &entry : item->description.metadata)
        words.append(entry.value);
    row->setText(item->label());
    row->setToolTip(plainToolTip(item->label() + '\n' + QDir::toNativeSeparators(item->source)));
    row->setAccessibleDescription(state);
    row->setData((words + item->delivery.tags).join('\n'), SearchTextRole);
}

} // namespace recto::ui
