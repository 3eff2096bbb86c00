#include "ui/publish/MovedIdsModel.h"

#include "core/model/PageLabels.h"
#include "ui/session/Thumbnails.h"

namespace recto::ui {

MovedIdsModel::MovedIdsModel(Thumbnails &thumbnails)
    : m_thumbnails(thumbnails)
{
    connect(&thumbnails, &Thumbnails::arrived, this, [this] {
        if (!m_rows.isEmpty())
            Q_EMIT dataChanged(index(0, 1), index(rowCount() - 1, 2), {Qt::DecorationRole});
    });
}

void MovedIdsModel::setPlan(const SubmissionPlan &plan)
{
    beginResetModel();
    m_rows.clear();
    for (const Item &item : plan.items) {
        if (!plan.moves.contains(item.key))
            continue;
        QHash<PageKey, ShownPage> pages{{PageKey(), {tr("A page that is gone")}}};
        const QStringList labels = pageLabelsOf(item);
        for (qsizetype index = 0; index < labels.size(); ++index) {
            const PageKey page = item.pages[index].key;
            pages.insert(page,
                         {tr("Page %1").arg(labels[index]), item.conversions.value(page).master});
        }
        for (const IdMove &move : plan.moves[item.key])
            m_rows.append({move.id, pages.value(move.before), pages.value(move.after)});
    }
    endResetModel();
}

int MovedIdsModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int MovedIdsModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : 3;
}

QVariant MovedIdsModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Row &row = m_rows.at(index.row());
    if (index.column() == 0)
        return role == Qt::DisplayRole ? row.id : QVariant();
    const ShownPage &page = index.column() == 1 ? row.before : row.after;
    if (role == Qt::DecorationRole && page.master)
        return m_thumbnails.of(&*page.master, thumbnailSide);
    return role == Qt::DisplayRole ? page.caption : QVariant();
}

QVariant MovedIdsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{tr("Published identifier"), tr("Shows now"), tr("Would show, if not kept")}
        .value(section);
}

} // namespace recto::ui
