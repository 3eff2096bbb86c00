#pragma once

#include "core/workspace/WorkspaceSearch.h"
#include "ui/items/ItemListModel.h"

#include <QSortFilterProxyModel>
#include <QWidget>

class QComboBox;
class QLineEdit;
class QToolButton;
class QTreeView;

namespace recto::ui {

class Thumbnails;

/// Keeps the items whose description matches, and those in whose text the phrase was found. What
/// has matched stays until the phrase is changed: an item must not vanish as it is worked on.
class ItemFilter : public QSortFilterProxyModel
{
public:
    /// `inView` stays until it is known whether its text has the phrase.
    void setPhrase(const QString &phrase, ItemKey inView);
    void addFoundByText(const QSet<ItemKey> &items);

    /// Keeps only the items in this state, and `kept`: an item must not vanish as it is mended.
    void setState(std::optional<StateGroup> state, const QList<ItemKey> &kept);

    /// Takes effect when the rows are next filtered.
    void setKept(const QList<ItemKey> &kept) { m_kept = {kept.begin(), kept.end()}; }

protected:
    bool filterAcceptsRow(int row, const QModelIndex &parent) const override;

private:
    bool matchesPhrase(int row, const QModelIndex &parent) const;

    std::optional<ItemKey> m_inView;
    mutable QSet<ItemKey> m_matched;
    mutable QSet<QString> m_matchedCollections;
    std::optional<StateGroup> m_state;
    QSet<ItemKey> m_kept;
};

/// The items at the left of the window, under a search box.
class ItemList : public QWidget
{
    Q_OBJECT

public:
    ItemList(Session &session, Thumbnails &thumbnails);

    /// The current one first.
    QList<ItemKey> selection() const;

    MovedRows selectedRows() const;

    /// Its id, if just one collection is selected; else empty.
    QString selectedCollection() const;
    bool lists(const QString &collection) const
    {
        return m_model.indexOfCollection(collection).isValid();
    }
    void select(ItemKey key);

    /// These two bring their rows into view, and clear a search or filter that hides any.
    void selectItems(const QList<ItemKey> &keys);
    void selectCollection(const QString &id);
    void focusSearch();
    QWidget *view() const;

    /// For the button beside the filter.
    void setButtonAction(QAction *action);

Q_SIGNALS:
    void selectionChanged();

    /// Its item has been selected.
    void hitChosen(const recto::PageHits &page);

private:
    void offerStates();
    void tellIfCollectionIsSelected();
    void selectRows(const QModelIndexList &rows);

    ItemListModel m_model;
    ItemFilter m_filter;
    QLineEdit *m_search;
    QComboBox *m_states;
    QToolButton *m_button;
    QTreeView *m_view;
    ItemKey m_lastCurrent{};
};

} // namespace recto::ui
