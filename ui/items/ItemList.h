#pragma once

#include "core/workspace/WorkspaceSearch.h"
#include "ui/items/ItemListModel.h"

#include <QSortFilterProxyModel>
#include <QWidget>

class QLineEdit;
class QTreeView;

namespace recto::ui {

class Thumbnails;

/// Keeps the items whose description matches, and those in whose text the phrase was found.
class ItemFilter : public QSortFilterProxyModel
{
public:
    void setFoundByText(const QSet<ItemKey> &items);

protected:
    bool filterAcceptsRow(int row, const QModelIndex &parent) const override;

private:
    QSet<ItemKey> m_foundByText;
};

/// The items at the left of the window, under a search box.
class ItemList : public QWidget
{
    Q_OBJECT

public:
    ItemList(Session &session, Thumbnails &thumbnails);

    /// The current one first.
    QList<ItemKey> selection() const;

    /// Its id, if just one collection is selected; else empty.
    QString selectedCollection() const;
    void select(ItemKey key);

    /// These two bring their rows into view, and clear a search that hides any.
    void selectItems(const QList<ItemKey> &keys);
    void selectCollection(const QString &id);
    void focusSearch();
    QWidget *view() const;

Q_SIGNALS:
    void selectionChanged();

    /// Its item has been selected.
    void hitChosen(const recto::PageHits &page);

private:
    void selectRows(const QModelIndexList &rows);

    ItemListModel m_model;
    ItemFilter m_filter;
    QLineEdit *m_search;
    QTreeView *m_view;
    ItemKey m_lastCurrent{};
};

} // namespace recto::ui
