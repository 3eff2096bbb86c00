#pragma once

#include "core/model/Item.h"

#include <QDialog>

class QComboBox;
class QTableWidget;

namespace recto::ui {

class Note;

/// The texts that items share beside their translations, one language at a time.
class TranslationsDialog : public QDialog
{
    Q_OBJECT

public:
    TranslationsDialog(const QList<Item> &items, QWidget *parent);

    /// Stores the cells that were changed, and leaves each item the rest of its own.
    std::function<void(Item &)> change() const;

    void accept() override;

private:
    struct Row {
        std::optional<QString> original; ///< Nothing if it differs between the items.
        std::function<QString &(Translation &)> place;
    };

    void addRow(const QString &name, const Row &row);
    void addDetailRows();
    void takeCell(int row);
    void showLanguageChosen();

    QList<Item> m_items;
    QMap<QString, QMap<int, QString>> m_typed; ///< By language and row.
    QString m_language;
    QList<Row> m_rows;
    QComboBox *m_choice;
    QTableWidget *m_table;
    Note *m_status;
};

} // namespace recto::ui
