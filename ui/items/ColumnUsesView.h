#pragma once

#include "core/sources/records/Table.h"

#include <QTreeWidget>

namespace recto::ui {

/// A table's columns, each with a choice of what becomes of it.
class ColumnUsesView : public QTreeWidget
{
    Q_OBJECT

public:
    explicit ColumnUsesView(const ColumnUses &earlier);

    void showColumnsOf(const Table &table, qsizetype imageColumn);

    /// What the curator has chosen, now or earlier, for the columns shown.
    ColumnUses uses() const;

private:
    ColumnUses m_chosen;
    QStringList m_columns;
};

} // namespace recto::ui
