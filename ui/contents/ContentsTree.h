#pragma once

#include "core/model/Item.h"

#include <QStandardItemModel>
#include <QTreeView>

namespace recto::ui {

/// An item's contents, each entry with its pages' labels. It changes nothing itself.
class ContentsTree : public QTreeView
{
    Q_OBJECT

public:
    ContentsTree();

    void showContentsOf(const Item &item);

    /// As an index into contentsOf(); -1 for none.
    qsizetype currentEntry() const;
    void setCurrentEntry(qsizetype entry);

Q_SIGNALS:
    void currentEntryChanged();
    void entryChosen(qsizetype entry);
    void entryRenamed(qsizetype entry, const QString &title);
    void entryDragged(qsizetype entry, qsizetype before, int depth);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    void startDrag(Qt::DropActions actions) override;

private:
    qsizetype entryAt(const QModelIndex &index) const;

    Contents m_contents;
    QStringList m_places; ///< Empty for an entry whose pages are all left out.
    QStandardItemModel *m_model;
    QList<QStandardItem *> m_rows;
};

} // namespace recto::ui
