#pragma once

#include "core/model/SharedValues.h"

#include <QSpinBox>
#include <QStyledItemDelegate>

class QCheckBox;
class QComboBox;
class QPlainTextEdit;
class QTableWidgetItem;

namespace recto::ui {

// Fields that show what the selected items share. Given nothing, they say that the items differ.

QString differsInWords();

/// Says so in place of its usual hint, for as long as it is empty.
void markDiffering(QLineEdit *field, bool differs);
bool saysItDiffers(const QLineEdit *field);

void showShared(QLineEdit *field, const std::optional<QString> &text);
void showShared(QPlainTextEdit *field, const std::optional<QString> &text);
void showShared(QComboBox *field, std::optional<int> index);
void showShared(QCheckBox *field, std::optional<bool> isChecked);

/// The table needs a SharedCellDelegate.
void showShared(QTableWidgetItem *cell, const std::optional<QString> &text);

/// Nothing for a cell that differs and has not been typed in.
std::optional<QString> sharedTextIn(const QModelIndex &cell);

/// For the line under a list of which some items have more; empty if none has.
QString onlySomeInWords(const QStringList &entries);

class SharedCellDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override;
};

/// Any number that is typed or stepped to counts as a change while the items differ. Scrolling past
/// it changes nothing.
class SharedNumberBox : public QSpinBox
{
public:
    explicit SharedNumberBox(const QString &unit = {});

    /// Signals nothing.
    void showShared(std::optional<int> number);

protected:
    QString textFromValue(int value) const override;
    void stepBy(int steps) override;
    void wheelEvent(QWheelEvent *event) override;

private:
    QString m_unit;
    bool m_differs = false;
};

} // namespace recto::ui
