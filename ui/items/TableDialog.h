#pragma once

#include "core/sources/records/Records.h"
#include "ui/common/LongTask.h"

#include <QDialog>
#include <QStandardItemModel>

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace recto::ui {

class ColumnUsesView;
class Note;

/// Previews a table of records or a CKAN resource, guesses its columns, and asks for consent to
/// whatever it reaches beyond its own folder.
class TableDialog : public QDialog
{
    Q_OBJECT

public:
    TableDialog(const QString &source, QWidget *parent, const ColumnUses &earlierUses = {});

    TableOptions options() const;

private:
    QComboBox *addColumnChoice(const QString &name, const QString &label,
                               const QString &withoutOne);
    void read();
    void showTable(const Table &table, const TableOptions &settled);
    void findReach();
    void showReach(const TableReach &reach);

    QString m_source;
    Table m_table;
    TableReach m_reach;
    QStandardItemModel m_preview;
    QFormLayout *m_form;
    ColumnUsesView *m_uses;
    QComboBox *m_sheet;
    QComboBox *m_use;
    QComboBox *m_id = nullptr;
    QComboBox *m_title = nullptr;
    QComboBox *m_image = nullptr;
    QComboBox *m_delimiter;
    QComboBox *m_encoding;
    QCheckBox *m_allowsHosts;
    QCheckBox *m_allowsOutside;
    Note *m_status;
    QPushButton *m_add = nullptr;
    LongTask m_task;
};

} // namespace recto::ui
