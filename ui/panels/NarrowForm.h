#pragma once

#include <QHash>
#include <QVBoxLayout>

namespace recto::ui {

/// A form with labels above their fields. In Qt 6.4 a QFormLayout with hidden rows and wrapping
/// text gives some rows the heights of others, which cuts their controls off.
class NarrowForm : public QVBoxLayout
{
public:
    explicit NarrowForm(QWidget *parent);

    void addRow(const QString &label, QWidget *field);
    void addRow(const QString &label, QLayout *fields);
    void addRow(QWidget *field) { addWidget(field); }

    /// With its label.
    void showRow(QWidget *field, bool isShown) const;

private:
    QHash<QWidget *, QWidget *> m_labels;
};

} // namespace recto::ui
