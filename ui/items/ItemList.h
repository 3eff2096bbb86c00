#pragma once

#include "ui/items/ItemListModel.h"

#include <QSortFilterProxyModel>
#include <QWidget>

class QLineEdit;
class QTreeView;

namespace recto::ui {

class Thumbnails;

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

private:
    void selectRows(const QModelIndexList &rows);

    ItemListModel m_model;
    QSortFilterProxyModel m_filter;
    QLineEdit *m_search;
    QTreeView *m_view;
    ItemKey m_lastCurrent{};
};

} // namespace recto::ui
