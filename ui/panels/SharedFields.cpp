#include "ui/panels/SharedFields.h"

#include "core/base/Tr.h"
#include "ui/common/Widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTableWidgetItem>
#include <QWheelEvent>

namespace recto::ui {
namespace {

constexpr int cellDiffersRole = Qt::UserRole;

/// In a colour of its own, or it would pass for the hint of a field that is empty in all.
template <typename Input>
void sayIfItDiffers(Input *field, bool differs)
{
    const char *const usualHint = "usualHint";
    if (differs == (field->placeholderText() == differsInWords()))
        return;
    if (differs)
        field->setProperty(usualHint, field->placeholderText());
    field->setPlaceholderText(differs ? differsInWords() : field->property(usualHint).toString());
    QPalette colours;
    if (differs)
        colours.setColor(QPalette::PlaceholderText, colourOf(Tone::Warning));
    field->setPalette(colours);
}

} // namespace

QString differsInWords()
{
    return Tr::tr("Differs between the items");
}

void markDiffering(QLineEdit *field, bool differs)
{
    sayIfItDiffers(field, differs);
}

bool saysItDiffers(const QLineEdit *field)
{
    return field->placeholderText() == differsInWords();
}

void showShared(QLineEdit *field, const std::optional<QString> &text)
{
    sayIfItDiffers(field, !text);
    showText(field, text.value_or(QString()));
}

void showShared(QPlainTextEdit *field, const std::optional<QString> &text)
{
    sayIfItDiffers(field, !text);
    if (field->toPlainText() != text.value_or(QString()))
        field->setPlainText(text.value_or(QString()));
}

void showShared(QComboBox *field, std::optional<int> index)
{
    if (field->isEditable())
        sayIfItDiffers(field->lineEdit(), !index);
    else
        sayIfItDiffers(field, !index);
    field->setCurrentIndex(index.value_or(-1));
    if (!index)
        field->clearEditText();
}

void showShared(QCheckBox *field, std::optional<bool> isChecked)
{
    field->setCheckState(isChecked.value_or(false) ? Qt::Checked : Qt::Unchecked);
    field->setTristate(false);
    if (!isChecked)
        field->setCheckState(Qt::PartiallyChecked);
    field->setAccessibleDescription(isChecked ? QString() : differsInWords());
}

void showShared(QTableWidgetItem *cell, const std::optional<QString> &text)
{
    cell->setText(text.value_or(QString()));
    cell->setData(cellDiffersRole, !text);
    cell->setData(Qt::AccessibleDescriptionRole, text ? QString() : differsInWords());
}

std::optional<QString> sharedTextIn(const QModelIndex &cell)
{
    const QString text = cell.data().toString();
    return text.trimmed().isEmpty() && cell.data(cellDiffersRole).toBool() ? std::nullopt
                                                                           : std::optional(text);
}

QString onlySomeInWords(const QStringList &entries)
{
    constexpr qsizetype mostNamed = 8;
    if (entries.isEmpty())
        return {};
    return Tr::tr("Only some of the items have: %1")
        .arg(entries.mid(0, mostNamed).join(", ") + (entries.size() > mostNamed ? ", …" : ""));
}

void SharedCellDelegate::initStyleOption(QStyleOptionViewItem *option,
                                         const QModelIndex &index) const
{
    QStyledItemDelegate::initStyleOption(option, index);
    if (sharedTextIn(index))
        return;
    option->text = differsInWords();
    option->features |= QStyleOptionViewItem::HasDisplay;
    option->palette.setColor(QPalette::Text, colourOf(Tone::Warning));
}

SharedNumberBox::SharedNumberBox(const QString &unit)
    : m_unit(unit)
{
    setFocusPolicy(Qt::StrongFocus);
    setSuffix(unit);
    connect(lineEdit(), &QLineEdit::textEdited, this, [this](const QString &text) {
        if (lineEdit()->hasAcceptableInput() && std::exchange(m_differs, false) &&
            valueFromText(text) == value())
            Q_EMIT valueChanged(value());
    });
}

void SharedNumberBox::showShared(std::optional<int> number)
{
    if (number && !saysItDiffers(lineEdit()) && *number == value())
        return;
    const QSignalBlocker quiet(this);
    m_differs = !number;
    sayIfItDiffers(lineEdit(), m_differs);
    setSuffix(m_differs ? QString() : m_unit);
    setValue(number.value_or(value()));
}

QString SharedNumberBox::textFromValue(int value) const
{
    return m_differs ? QString() : QSpinBox::textFromValue(value);
}

void SharedNumberBox::stepBy(int steps)
{
    m_differs = false;
    QSpinBox::stepBy(steps);
}

void SharedNumberBox::wheelEvent(QWheelEvent *event)
{
    event->ignore();
}

} // namespace recto::ui
