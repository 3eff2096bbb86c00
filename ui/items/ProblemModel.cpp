#include "ui/items/ProblemModel.h"

#include "core/convert/Acceptance.h"
#include "ui/common/Widgets.h"

#include <QPalette>

namespace recto::ui {
namespace {

QString messageOfAll(const Problems &problems)
{
    const Finding &first = problems.first().finding;
    const bool areSame = std::all_of(problems.begin(), problems.end(), [&](const Problem &each) {
        return each.finding.message == first.message;
    });
    return areSame ? first.message : summaryOfAlike(first);
}

QString placeOfAll(const Problems &problems)
{
    const Problem &first = problems.first();
    QSet<ItemKey> items;
    for (const Problem &problem : problems)
        items.insert(problem.item);
    QString where = items.size() == 1 ? first.itemLabel
                                      : ProblemModel::tr("%n item(s)", nullptr, int(items.size()));
    if (first.position == 0)
        return where;
    return problems.size() == 1
               ? ProblemModel::tr("%1, page %2").arg(where, QString::number(first.position))
               : ProblemModel::tr("%1, %n page(s)", nullptr, int(problems.size())).arg(where);
}

} // namespace

void ProblemModel::setGroups(const QList<Problems> &groups)
{
    if (groups == m_groups)
        return;
    beginResetModel();
    m_groups = groups;
    endResetModel();
}

// An index's id is 0 at the top, and else one more than its parent's row.

Problems ProblemModel::at(const QModelIndex &index) const
{
    if (index.internalId() == 0)
        return m_groups.value(index.row());
    return m_groups.at(qsizetype(index.internalId()) - 1).mid(index.row(), 1);
}

QModelIndex ProblemModel::index(int row, int column, const QModelIndex &parent) const
{
    return hasIndex(row, column, parent)
               ? createIndex(row, column, parent.isValid() ? quintptr(parent.row()) + 1 : 0)
               : QModelIndex();
}

QModelIndex ProblemModel::parent(const QModelIndex &child) const
{
    return child.internalId() == 0 ? QModelIndex() : createIndex(int(child.internalId()) - 1, 0);
}

int ProblemModel::rowCount(const QModelIndex &parent) const
{
    if (!parent.isValid())
        return int(m_groups.size());
    const int count = parent.column() == 0 ? int(at(parent).size()) : 0;
    return count > 1 ? count : 0;
}

int ProblemModel::columnCount(const QModelIndex &) const
{
    return acceptColumn + 1;
}

QString ProblemModel::textOf(const Problems &problems, int column)
{
    if (column == placeColumn)
        return placeOfAll(problems);
    if (column == remedyColumn)
        return problems.first().remedy();
    if (column != acceptColumn)
        return messageOfAll(problems);
    if (!problems.first().isAcceptable())
        return {};
    return problems.size() == 1 ? tr("Accept") : tr("Accept All");
}

QVariant ProblemModel::data(const QModelIndex &index, int role) const
{
    const Problems problems = at(index);
    if (problems.isEmpty())
        return {};
    const bool isLink = index.column() >= remedyColumn;
    if (role == Qt::DisplayRole)
        return textOf(problems, index.column()).simplified();
    if (role == topicRole)
        return problems.first().finding.topic();
    if (role == Qt::ToolTipRole && index.column() == acceptColumn && problems[0].isAcceptable())
        return tr("It does no harm here, so do not list it any more.");
    if (role == Qt::ToolTipRole && !isLink)
        return plainToolTip(textOf(problems, index.column()));
    if (role == Qt::DecorationRole && index.column() == 0)
        return problems[0].isFailure ? icon("failed", Tone::Bad) : icon("warning", Tone::Warning);
    if (role == Qt::ForegroundRole && isLink)
        return QPalette().link();
    if (role == Qt::FontRole && isLink) {
        QFont link;
        link.setUnderline(true);
        return link;
    }
    return {};
}

QVariant ProblemModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{tr("Problem"), tr("Where"), tr("Remedy"), {}}.value(section);
}

} // namespace recto::ui
