#pragma once

#include "core/model/Description.h"

#include <QDialog>

class QComboBox;
class QTableWidget;

namespace recto::ui {

class Note;

/// A description's texts beside their translations, one language at a time.
class TranslationsDialog : public QDialog
{
    Q_OBJECT

public:
    TranslationsDialog(const Description &description, const QString &title, QWidget *parent);

    QMap<QString, Translation> translations() const;

    void accept() override;

private:
    struct Row {
        QString original;
        std::function<QString &(Translation &)> place;
    };

    void addRow(const QString &name, const Row &row);
    void showLanguageChosen();

    Description m_description;
    QString m_language;
    QList<Row> m_rows;
    QComboBox *m_choice;
    QTableWidget *m_table;
    Note *m_status;
};

} // namespace recto::ui
