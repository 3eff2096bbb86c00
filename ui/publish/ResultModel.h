#pragma once

#include "core/publish/SubmissionPlan.h"

#include <QAbstractTableModel>

namespace recto::ui {

/// Each asset of a submission, with what will happen to it and then what did.
class ResultModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    /// Of `earlier` it lists those that are not among `assets`. Exposed ones come first.
    void setAssets(const QList<PlannedAsset> &assets, const QList<PlannedAsset> &earlier);
    void takeEntries(const QList<JournalEntry> &entries);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    enum class Stage {
        ToSend,
        ToUpdate,
        Conflict,
        Sending,
        Ingesting,
        Published,
        Failed,
        ToRestrict,
        Restricted,
        Exposed
    };
    struct Row {
        QString id;
        Stage stage = Stage::ToSend;
        QString detail;
        bool isEarlier = false;
    };

    static Row rowOf(const JournalEntry &entry);
    static Row plannedRowOf(const PlannedAsset &asset);
    static Row earlierRowOf(const PlannedAsset &asset);

    QList<Row> m_rows;
    QHash<QString, int> m_rowById;
};

} // namespace recto::ui
