#pragma once

#include "core/convert/Checks.h"

#include <QAbstractTableModel>
#include <QDockWidget>
#include <QTimer>

namespace recto::ui {

class Session;

/// Every item's findings, after the session's own messages.
class ProblemModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    struct Problem {
        ItemKey item{};
        PageKey page{};
        QString label;    ///< The item's.
        int position = 0; ///< The page's, or 0 for none.
        QString message;
        bool isFailure = false;
        Finding::Kind kind = Finding::Kind::Warning;
        bool isOfRevealingCopies = false;
        QList<PageKey> morePages; ///< Of the same item, with the same finding.

        /// Empty if no one step mends it.
        QString remedy() const;

        bool operator==(const Problem &) const = default;
    };

    static constexpr int remedyColumn = 2;

    explicit ProblemModel(Session &session);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    const Problem &at(int row) const { return m_problems.at(row); }

private:
    void gather();

    Session &m_session;
    QList<Problem> m_problems;
    QTimer m_gatherTimer;
};

/// The one list of problems, each of which leads to its page.
class ProblemList : public QDockWidget
{
    Q_OBJECT

public:
    explicit ProblemList(Session &session);

Q_SIGNALS:
    void countChanged(int count);
    void removalRequested(recto::ItemKey item);
    void problemChosen(recto::ItemKey item, const QSet<recto::PageKey> &pages);

private:
    void remedy(const ProblemModel::Problem &problem);

    Session &m_session;
    ProblemModel m_model;
    QSet<ItemKey> m_revealing; ///< The items whose copies the curator has been shown.
};

} // namespace recto::ui
