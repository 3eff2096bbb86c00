#pragma once

#include "ui/common/Icons.h"

#include <QLabel>

#include <functional>

class QAbstractItemView;
class QComboBox;
class QFormLayout;
class QLineEdit;

namespace recto::ui {

/// Wrapping text that is never read as markup, and takes no room while it is empty.
class Note : public QLabel
{
    Q_OBJECT

public:
    explicit Note(const QString &text = {}, Tone tone = Tone::Quiet);

    void say(const QString &text, Tone tone = Tone::Quiet);

protected:
    void changeEvent(QEvent *event) override;

private:
    void takeColour();

    Tone m_tone = Tone::Quiet;
};

/// For a tooltip, which would otherwise take a file named <b>.pdf for markup.
QString plainToolTip(const QString &text);

/// For a menu entry or button, where & marks a shortcut.
QString withoutMnemonics(QString text);

/// In place of QFormLayout::setRowVisible(), which in Qt 6.4 gives rows the heights of others and
/// can corrupt the heap. A hidden row keeps its spacing.
void showRow(QFormLayout *form, QWidget *field, bool isShown);

/// A combo box that does not widen its panel, and that scrolling past does not change.
QComboBox *narrowCombo();

/// Writes across a view whenever its model comes to have no rows.
Note *explainWhenEmpty(QAbstractItemView *view, const std::function<QString()> &explanation);

/// Leaves the text, and so the cursor, alone if it differs only by spaces at its ends.
void showText(QLineEdit *edit, const QString &text);

/// Takes the text of the cell that is being typed in, if any, as Return would.
void commitCellEditor(QAbstractItemView *view);

/// Asks without blocking. `onYes` runs if the user presses `verb`.
void confirm(QWidget *parent, const QString &question, const QString &consequence,
             const QString &verb, const std::function<void()> &onYes);

/// Asks for a line of text without blocking.
void askForText(QWidget *parent, const QString &title, const QString &prompt,
                const std::function<void(const QString &)> &onAnswer, const QString &initial = {},
                bool isSecret = false);

enum class PathKind { Files, Folder };

/// Asks for existing files or a folder without blocking.
void askForPaths(QWidget *parent, const QString &title, PathKind kind,
                 const std::function<void(const QStringList &)> &onAnswer);

/// What stands between the commas.
QStringList listIn(const QLineEdit *edit);

/// Leaves the text alone if it says the same.
void showList(QLineEdit *edit, const QStringList &values);

} // namespace recto::ui
