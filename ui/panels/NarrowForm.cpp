#include "ui/panels/NarrowForm.h"

#include <QLabel>

namespace recto::ui {

NarrowForm::NarrowForm(QWidget *parent)
    : QVBoxLayout(parent)
{
    setContentsMargins({});
    setSpacing(4);
}

void NarrowForm::addRow(const QString &label, QWidget *field)
{
    auto *text = new QLabel(label);
    text->setBuddy(field);
    m_labels.insert(field, text);
    addWidget(text);
    addWidget(field);
}

void NarrowForm::addRow(const QString &label, QLayout *fields)
{
    addWidget(new QLabel(label));
    addLayout(fields);
}

void NarrowForm::showRow(QWidget *field, bool isShown) const
{
    if (QWidget *label = m_labels.value(field))
        label->setVisible(isShown);
    field->setVisible(isShown);
}

} // namespace recto::ui
