#pragma once

#include "ui/items/Problems.h"

#include <QAbstractItemModel>

namespace recto::ui {

/// Problems that are alike share a row, whatever their items, and are listed under it.
class ProblemModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    static constexpr int placeColumn = 1;
    static constexpr int remedyColumn = 2;
    static constexpr int acceptColumn = 3;

    /// Its value outlasts setGroups(), for the top rows.
    static constexpr int topicRole = Qt::UserRole;

    void setGroups(const QList<Problems> &groups);

    /// All that a row stands for.
    Problems at(const QModelIndex &index) const;

    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &child) const override;
    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    static QString textOf(const Problems &problems, int column);

    QList<Problems> m_groups;
};

} // namespace recto::ui
