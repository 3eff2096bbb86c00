#pragma once

#include "core/publish/SubmissionPlan.h"

#include <QAbstractTableModel>

namespace recto::ui {

class Thumbnails;

/// Each published id that would move, with the page that it shows and the one that it would show.
class MovedIdsModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    static constexpr int thumbnailSide = 56;

    explicit MovedIdsModel(Thumbnails &thumbnails);

    void setPlan(const SubmissionPlan &plan);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct ShownPage {
        QString caption;
        std::optional<Master> master;
    };
    struct Row {
        QString id;
        ShownPage before;
        ShownPage after;
    };

    Thumbnails &m_thumbnails;
    QList<Row> m_rows;
};

} // namespace recto::ui
