#include "ui/items/ProblemView.h"

#include <QAction>
#include <QHeaderView>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace recto::ui {
namespace {

/// The page's number comes last, and matters most.
class PlaceDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        option->textElideMode = Qt::ElideLeft;
    }
};

} // namespace

ProblemView::ProblemView(Session &session)
    : m_session(session)
{
    setAccessibleName(tr("Problems"));
    setModel(&m_model);
    setItemDelegateForColumn(ProblemModel::placeColumn, new PlaceDelegate(this));
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    const int line = fontMetrics().height();
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->resizeSection(ProblemModel::placeColumn, 14 * line);
    header()->resizeSection(ProblemModel::remedyColumn, 8 * line);
    header()->resizeSection(ProblemModel::acceptColumn, 7 * line);

    connect(this, &QTreeView::clicked, this, &ProblemView::takeClick);
    connect(this, &QTreeView::activated, this, &ProblemView::choose);
    addAction(tr("Apply the Remedy"), Qt::Key_Space, this, [this] { remedy(currentIndex()); });
    addAction(tr("Accept the Warning"), Qt::Key_Delete, this, [this] { accept(currentIndex()); });
    for (QAction *action : actions())
        action->setShortcutContext(Qt::WidgetShortcut);
}

void ProblemView::setGroups(const QList<Problems> &groups)
{
    const auto topicAt = [this](int row) {
        return m_model.index(row, 0).data(ProblemModel::topicRole).toString();
    };
    QSet<QString> unfolded;
    for (int row = 0; row < m_model.rowCount(); ++row) {
        if (isExpanded(m_model.index(row, 0)))
            unfolded.insert(topicAt(row));
    }
    const int scrolled = verticalScrollBar()->value();
    const int group = currentIndex().parent().row();
    const int current = currentIndex().row();
    m_model.setGroups(groups);
    for (int row = 0; !unfolded.isEmpty() && row < m_model.rowCount(); ++row)
        setExpanded(m_model.index(row, 0), unfolded.contains(topicAt(row)));
    if (current >= 0 && !currentIndex().isValid()) {
        const QModelIndex above = m_model.index(group, 0);
        const int count = m_model.rowCount(above);
        setCurrentIndex(count == 0 ? above : m_model.index(std::min(current, count - 1), 0, above));
    }
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

void ProblemView::takeClick(const QModelIndex &index)
{
    const bool isLink = !index.data().toString().isEmpty();
    if (isLink && index.column() == ProblemModel::acceptColumn) {
        accept(index);
        return;
    }
    choose(index);
    if (isLink && index.column() == ProblemModel::remedyColumn)
        remedy(index);
}

void ProblemView::choose(const QModelIndex &index)
{
    const Problems problems = m_model.at(index);
    const ItemKey item = problems.value(0).item;
    QSet<PageKey> pages;
    for (const Problem &problem : problems) {
        if (problem.item == item && problem.finding.page != PageKey())
            pages.insert(problem.finding.page);
    }
    if (item != ItemKey())
        Q_EMIT problemChosen(item, pages);
}

void ProblemView::remedy(const QModelIndex &index)
{
    const Problems problems = m_model.at(index);
    if (problems.isEmpty() || problems[0].remedy().isEmpty() ||
        isColumnHidden(ProblemModel::remedyColumn))
        return;
    if (problems[0].cause == Problem::Cause::RevealingCopies)
        Q_EMIT removalRequested(problems[0].item);
    else if (problems[0].finding.kind == Finding::Kind::Exported)
        Q_EMIT exportDeletionRequested(problems);
    else if (problems[0].finding.kind == Finding::Kind::UncheckedRedaction)
        Q_EMIT confirmationRequested(problems[0]);
    else
        remedyProblems(m_session, problems);
}

void ProblemView::accept(const QModelIndex &index)
{
    if (const Problems problems = m_model.at(index); problems.value(0).isAcceptable())
        acceptProblems(m_session, problems);
}

} // namespace recto::ui
