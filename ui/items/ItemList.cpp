#include "ui/items/ItemList.h"

#include "ui/common/Widgets.h"
#include "ui/items/ItemDelegate.h"
#include "ui/items/TextHitList.h"
#include "ui/session/Session.h"
#include "ui/session/Thumbnails.h"

#include <QComboBox>
#include <QLineEdit>
#include <QToolButton>
#include <QTreeView>
#include <QVBoxLayout>

namespace recto::ui {

void ItemFilter::setPhrase(const QString &phrase, ItemKey inView)
{
    m_inView = inView;
    // Qt may filter by the earlier phrase as it takes this one, so those matches are cleared after.
    setFilterFixedString(phrase);
    m_matched.clear();
    m_matchedCollections.clear();
    invalidateFilter();
}

void ItemFilter::addFoundByText(const QSet<ItemKey> &items)
{
    if (!std::exchange(m_inView, {}) && m_matched.contains(items))
        return;
    m_matched += items;
    invalidateFilter();
}

void ItemFilter::setState(std::optional<StateGroup> state, const QList<ItemKey> &kept)
{
    m_state = state;
    setKept(kept);
    invalidateFilter();
}

bool ItemFilter::filterAcceptsRow(int row, const QModelIndex &parent) const
{
    const QModelIndex index = sourceModel()->index(row, 0, parent);
    return matchesPhrase(row, parent) &&
           (!m_state || index.data(ItemListModel::StateGroupRole) == QVariant(int(*m_state)) ||
            m_kept.contains(ItemListModel::keyAt(index)));
}

bool ItemFilter::matchesPhrase(int row, const QModelIndex &parent) const
{
    const QModelIndex index = sourceModel()->index(row, 0, parent);
    const bool matchesNow = QSortFilterProxyModel::filterAcceptsRow(row, parent);
    if (const ItemKey key = ItemListModel::keyAt(index); key != ItemKey()) {
        if (matchesNow)
            m_matched.insert(key);
        return m_matched.contains(key) || key == m_inView;
    }
    const QString collection = index.data(ItemListModel::CollectionRole).toString();
    if (matchesNow)
        m_matchedCollections.insert(collection);
    return m_matchedCollections.contains(collection);
}

ItemList::ItemList(Session &session, Thumbnails &thumbnails)
    : m_model(session)
    , m_search(new QLineEdit)
    , m_states(narrowCombo())
    , m_button(new QToolButton)
    , m_view(new QTreeView)
{
    m_filter.setSourceModel(&m_model);
    m_filter.setFilterRole(ItemListModel::SearchTextRole);
    m_filter.setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_filter.setRecursiveFilteringEnabled(true);
    m_filter.setDynamicSortFilter(false); // An item must not vanish while its title is retyped.

    m_search->setObjectName("itemSearch");
    m_search->setPlaceholderText(tr("Find items and text"));
    m_search->setAccessibleName(tr("Find items and text"));
    m_search->setClearButtonEnabled(true);
    m_search->addAction(icon("search", Tone::Quiet), QLineEdit::LeadingPosition);
    m_view->setObjectName("items");
    m_view->setAccessibleName(tr("Items"));
    m_view->setModel(&m_filter);
    m_view->setItemDelegate(new ItemDelegate(session, m_model, thumbnails, this));
    m_view->setHeaderHidden(true);
    m_view->setRootIsDecorated(false);
    m_view->setIndentation(14);
    m_view->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->setDragDropMode(QAbstractItemView::DragDrop);
    m_view->setDragDropOverwriteMode(true); // Rows are dropped on a collection, not between rows.
    m_view->setDefaultDropAction(Qt::MoveAction);
    m_view->setAutoExpandDelay(700);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);

    explainWhenEmpty(m_view, [] { return tr("No item matches."); });

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 0, 6);
    layout->addWidget(m_search);
    auto *tools = new QHBoxLayout;
    tools->addWidget(m_states, 1);
    tools->addWidget(m_button);
    layout->addLayout(tools);
    layout->addWidget(m_view, 1);
    offerStates();
    auto *hits = new TextHitList(session);
    layout->addWidget(hits, 2);

    connect(m_search, &QLineEdit::textChanged, this, [this, hits](const QString &text) {
        m_filter.setPhrase(text, selectedCollection().isEmpty() ? m_lastCurrent : ItemKey());
        hits->setPhrase(text);
        tellIfCollectionIsSelected();
    });
    connect(hits, &TextHitList::itemsFound, &m_filter, &ItemFilter::addFoundByText);
    connect(hits, &TextHitList::itemsFound, this, [this](const QSet<ItemKey> &found) {
        tellIfCollectionIsSelected();
        if (selection().isEmpty() &&
            m_filter.mapFromSource(m_model.indexOf(m_lastCurrent)).isValid())
            select(m_lastCurrent);
        else if (selection().isEmpty() && !found.isEmpty())
            select(*std::min_element(found.begin(), found.end()));
    });
    connect(hits, &TextHitList::hitChosen, this, [this](const PageHits &page) {
        select(page.item);
        Q_EMIT hitChosen(page);
    });
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ItemList::selectionChanged);
    connect(&thumbnails, &Thumbnails::arrived, m_view->viewport(), qOverload<>(&QWidget::update));
    connect(&session, &Session::progressChanged, m_view->viewport(), qOverload<>(&QWidget::update));
    connect(&session, &Session::itemListChanged, this, [this, &session] {
        m_view->setRootIsDecorated(!session.collections().isEmpty());
        if (!m_view->selectionModel()->hasSelection() && !session.items().isEmpty())
            select(session.item(m_lastCurrent) ? m_lastCurrent : session.items().firstKey());
        else
            tellIfCollectionIsSelected();
    });
    connect(&session, &Session::collectionPlaced, this, &ItemList::selectCollection);
    connect(&m_filter, &QAbstractItemModel::rowsInserted, m_view,
            [this](const QModelIndex &parent, int first, int last) {
                m_view->expand(parent);
                // A collection that a search brings back comes with its items.
                for (int row = first; row <= last; ++row) {
                    if (const QModelIndex index = m_filter.index(row, 0, parent);
                        m_filter.hasChildren(index))
                        m_view->expandRecursively(index);
                }
            });
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const QList<ItemKey> selected = selection();
        m_lastCurrent = selected.value(0, m_lastCurrent);
        m_filter.setKept(selected);
    });
}

void ItemList::offerStates()
{
    m_states->setObjectName("stateFilter");
    m_states->setAccessibleName(tr("Show items by their state"));
    // After the first, in the order of StateGroup.
    m_states->addItems({tr("All items"), tr("Needing attention"), tr("Not yet converted"),
                        tr("Ready to submit"), tr("Published")});
    const auto chosen = [this] {
        const int index = m_states->currentIndex();
        return index == 0 ? std::nullopt : std::optional(StateGroup(index - 1));
    };
    connect(m_states, &QComboBox::currentIndexChanged, this, [this, chosen] {
        m_filter.setState(chosen(), {});
        tellIfCollectionIsSelected();
    });
    connect(&m_model, &ItemListModel::statesCounted, this, [this, chosen] {
        if (chosen())
            m_filter.setState(chosen(), selection());
        m_view->viewport()->update();
    });
}

/// It stands for the items that are listed within it, and those may have changed.
void ItemList::tellIfCollectionIsSelected()
{
    if (!selectedCollection().isEmpty())
        Q_EMIT selectionChanged();
}

void ItemList::setButtonAction(QAction *action)
{
    m_button->setAutoRaise(true);
    m_button->setDefaultAction(action);
}

QList<ItemKey> ItemList::selection() const
{
    QList<ItemKey> keys;
    QSet<ItemKey> seen{ItemKey()};
    QModelIndexList rows = m_view->selectionModel()->selectedRows();
    std::stable_partition(rows.begin(), rows.end(), [this](const QModelIndex &index) {
        return index == m_view->currentIndex();
    });
    // A collection stands for all that is in it.
    for (qsizetype next = 0; next < rows.size(); ++next) {
        const QModelIndex index = rows[next];
        for (int child = 0; child < m_filter.rowCount(index); ++child)
            rows.append(m_filter.index(child, 0, index));
        if (const ItemKey key = ItemListModel::keyAt(index); !seen.contains(key)) {
            seen.insert(key);
            keys.append(key);
        }
    }
    return keys;
}

MovedRows ItemList::selectedRows() const
{
    return MovedRows::among(m_view->selectionModel()->selectedRows());
}

QString ItemList::selectedCollection() const
{
    const QModelIndexList rows = m_view->selectionModel()->selectedRows();
    return rows.size() == 1 && ItemListModel::keyAt(rows.first()) == ItemKey()
               ? rows.first().data(ItemListModel::CollectionRole).toString()
               : QString();
}

void ItemList::select(ItemKey key)
{
    selectItems({key});
}

void ItemList::selectItems(const QList<ItemKey> &keys)
{
    QModelIndexList rows;
    for (const ItemKey key : keys)
        rows.append(m_model.indexOf(key));
    selectRows(rows);
}

void ItemList::selectCollection(const QString &id)
{
    if (const QModelIndex row = m_model.indexOfCollection(id); row.isValid())
        selectRows({row});
}

void ItemList::selectRows(const QModelIndexList &rows)
{
    if (rows.isEmpty())
        return;
    if (std::any_of(rows.begin(), rows.end(), [this](const QModelIndex &row) {
            return !m_filter.mapFromSource(row).isValid();
        })) {
        m_search->clear();
        m_states->setCurrentIndex(0);
    }
    QItemSelection chosen;
    for (const QModelIndex &row : rows) {
        const QModelIndex shown = m_filter.mapFromSource(row);
        chosen.select(shown, shown);
        for (QModelIndex above = shown.parent(); above.isValid(); above = above.parent())
            m_view->expand(above);
    }
    const QModelIndex first = m_filter.mapFromSource(rows.first());
    const QList<ItemKey> before = selection();
    QItemSelectionModel *model = m_view->selectionModel();
    model->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
    const bool isReordered = selection() != before;
    model->select(chosen, QItemSelectionModel::ClearAndSelect);
    m_view->scrollTo(first);
    if (isReordered)
        Q_EMIT selectionChanged();
}

void ItemList::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
}

QWidget *ItemList::view() const
{
    return m_view;
}

} // namespace recto::ui
