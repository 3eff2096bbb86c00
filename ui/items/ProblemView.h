#pragma once

#include "ui/items/ProblemModel.h"

#include <QTreeView>

namespace recto::ui {

/// Problems, each of which leads to its page, and can be remedied or accepted.
class ProblemView : public QTreeView
{
    Q_OBJECT

public:
    explicit ProblemView(Session &session);

    /// Keeps the place, and the rows that are unfolded.
    void setGroups(const QList<Problems> &groups);

Q_SIGNALS:
    void removalRequested(recto::ItemKey item);
    void exportDeletionRequested(const recto::ui::Problems &problems);
    void confirmationRequested(const recto::ui::Problem &uncheckedRedaction);
    void problemChosen(recto::ItemKey item, const QSet<recto::PageKey> &pages);

private:
    void takeClick(const QModelIndex &index);
    void choose(const QModelIndex &index);
    void remedy(const QModelIndex &index);
    void accept(const QModelIndex &index);

    Session &m_session;
    ProblemModel m_model;
};

} // namespace recto::ui
