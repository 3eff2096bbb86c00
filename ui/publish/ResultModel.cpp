#include "ui/publish/ResultModel.h"

#include "ui/common/Widgets.h"

namespace recto::ui {

ResultModel::Row ResultModel::rowOf(const JournalEntry &entry)
{
    if (!entry.error.isEmpty())
        return {entry.id(), Stage::Failed, entry.error};
    if (entry.state == JournalEntry::State::Published)
        return {entry.id(), Stage::Published, entry.publicUrl()};
    return {entry.id(),
            entry.state == JournalEntry::State::Accepted ? Stage::Ingesting : Stage::Sending};
}

void ResultModel::setAssets(const QList<PlannedAsset> &assets)
{
    beginResetModel();
    m_rows.clear();
    m_rowById.clear();
    for (const PlannedAsset &asset : assets) {
        Row row = rowOf(asset.entry);
        const bool isUnderWay =
            row.stage == Stage::Ingesting && asset.action == PlannedAsset::Action::Send;
        if (row.stage != Stage::Failed && row.stage != Stage::Published && !isUnderWay) {
            row.stage =
                asset.action == PlannedAsset::Action::Send ? Stage::ToSend : Stage::ToUpdate;
            if (!asset.conflict.isEmpty())
                row = {asset.id(), Stage::Conflict, asset.conflict};
        }
        m_rowById.insert(row.id, int(m_rows.size()));
        m_rows.append(row);
    }
    endResetModel();
}

void ResultModel::takeEntries(const QList<JournalEntry> &entries)
{
    for (const JournalEntry &entry : entries) {
        if (const int row = m_rowById.value(entry.id(), -1); row >= 0) {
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
        return QStringList{tr("To send"),   tr("To update"), tr("Conflict"), tr("Sending"),
                           tr("Ingesting"), tr("Published"), tr("Failed")}
            .at(stage);
    if (role == Qt::DisplayRole)
        return index.column() == 0 ? row.id : row.detail;
    if (role == Qt::ToolTipRole)
        return plainToolTip(row.detail);
    if (role == Qt::DecorationRole && index.column() == 1) {
        static const QList<std::pair<QString, Tone>> looks{
            {"submit", Tone::Quiet},  {"changed", Tone::Quiet}, {"warning", Tone::Warning},
            {"waiting", Tone::Quiet}, {"waiting", Tone::Quiet}, {"published", Tone::Good},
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
