#include "ui/publish/ResultModel.h"

#include "ui/common/Widgets.h"

namespace recto::ui {

ResultModel::Row ResultModel::rowOf(const JournalEntry &entry)
{
    if (const QString problem = entry.problem(); !problem.isEmpty())
        return {entry.id(), entry.sighting.isExposed() ? Stage::Exposed : Stage::Failed, problem};
    if (entry.state == JournalEntry::State::Published)
        return {entry.id(), Stage::Published, entry.publicUrl()};
    return {entry.id(),
            entry.state == JournalEntry::State::Accepted ? Stage::Ingesting : Stage::Sending};
}

ResultModel::Row ResultModel::plannedRowOf(const PlannedAsset &asset)
{
    if (asset.isHeldBack())
        return {asset.id(), Stage::Restricted, tr("Kept off the site")};
    Row row = rowOf(asset.entry);
    const bool isToSend = asset.action == PlannedAsset::Action::Send;
    if (row.stage != Stage::Sending && (row.stage != Stage::Ingesting || isToSend))
        return row;
    if (!asset.conflict.isEmpty())
        return {asset.id(), Stage::Conflict, asset.conflict};
    return {asset.id(), isToSend ? Stage::ToSend : Stage::ToUpdate};
}

ResultModel::Row ResultModel::earlierRowOf(const PlannedAsset &asset)
{
    Row row = rowOf(asset.entry);
    if (row.stage != Stage::Exposed && row.stage != Stage::Failed)
        row = {asset.id(), asset.needsNarrowing() ? Stage::ToRestrict : Stage::Restricted,
               tr("Left behind by an earlier submission")};
    if (row.stage == Stage::ToRestrict && !asset.conflict.isEmpty())
        row = {asset.id(), Stage::Conflict, asset.conflict};
    row.isEarlier = true;
    return row;
}

void ResultModel::setAssets(const QList<PlannedAsset> &assets, const QList<PlannedAsset> &earlier)
{
    beginResetModel();
    m_rows.clear();
    m_rowById.clear();
    QSet<QString> ids;
    for (const PlannedAsset &asset : assets) {
        ids.insert(asset.id());
        m_rows.append(plannedRowOf(asset));
    }
    for (const PlannedAsset &asset : earlier) {
        if (!ids.contains(asset.id()))
            m_rows.append(earlierRowOf(asset));
    }
    std::stable_partition(m_rows.begin(), m_rows.end(),
                          [](const Row &row) { return row.stage == Stage::Exposed; });
    for (int index = 0; index < m_rows.size(); ++index)
        m_rowById.insert(m_rows[index].id, index);
    endResetModel();
}

void ResultModel::takeEntries(const QList<JournalEntry> &entries)
{
    for (const JournalEntry &entry : entries) {
        if (const int row = m_rowById.value(entry.id(), -1); row >= 0 && !m_rows[row].isEarlier) {
            m_rows[row] = rowOf(entry);
            Q_EMIT dataChanged(index(row, 0), index(row, columnCount() - 1));
        }
    }
}

int ResultModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int ResultModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : 3;
}

QVariant ResultModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Row &row = m_rows.at(index.row());
    const auto stage = qsizetype(row.stage);
    if (role == Qt::DisplayRole && index.column() == 1)
        return QStringList{tr("To send"),    tr("To update"), tr("Conflict"), tr("Sending"),
                           tr("Processing"), tr("Published"), tr("Failed"),   tr("To restrict"),
                           tr("Restricted"), tr("Exposed")}
            .at(stage);
    if (role == Qt::DisplayRole)
        return index.column() == 0 ? row.id : row.detail;
    if (role == Qt::ToolTipRole)
        return plainToolTip(row.detail);
    if (role == Qt::DecorationRole && index.column() == 1) {
        static const QList<std::pair<QString, Tone>> looks{
            {"submit", Tone::Quiet},  {"changed", Tone::Quiet},   {"warning", Tone::Warning},
            {"waiting", Tone::Quiet}, {"waiting", Tone::Quiet},   {"published", Tone::Good},
            {"failed", Tone::Bad},    {"changed", Tone::Warning}, {"published", Tone::Good},
            {"failed", Tone::Bad}};
        return icon(looks.at(stage).first, looks.at(stage).second);
    }
    return {};
}

QVariant ResultModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{tr("Identifier"), tr("State"), tr("Details")}.value(section);
}

} // namespace recto::ui
