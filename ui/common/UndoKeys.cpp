#include "ui/common/UndoKeys.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace recto::ui {
namespace {

QLineEdit *lineOf(QObject *field)
{
    auto *line = qobject_cast<QLineEdit *>(field);
    return line ? line : field->findChild<QLineEdit *>();
}

bool hasOwnStep(QObject *field, bool isUndo)
{
    if (const auto *text = qobject_cast<const QPlainTextEdit *>(field))
        return isUndo ? text->document()->isUndoAvailable() : text->document()->isRedoAvailable();
    return isUndo ? lineOf(field)->isUndoAvailable() : lineOf(field)->isRedoAvailable();
}

/// What was typed on an earlier visit is a step of the window's by now, and maybe not the last.
void forgetOwnSteps(QObject *field)
{
    if (auto *text = qobject_cast<QPlainTextEdit *>(field))
        text->document()->clearUndoRedoStacks();
    else if (hasOwnStep(field, true) || hasOwnStep(field, false))
        lineOf(field)->setText(lineOf(field)->text());
}

class UndoKeyFilter : public QObject
{
public:
    using QObject::QObject;

    bool eventFilter(QObject *field, QEvent *event) override
    {
        if (event->type() == QEvent::FocusIn) {
            const Qt::FocusReason reason = static_cast<QFocusEvent *>(event)->reason();
            if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason &&
                reason != Qt::MenuBarFocusReason)
                forgetOwnSteps(field);
        }
        if (event->type() != QEvent::ShortcutOverride)
            return false;
        const auto *key = static_cast<QKeyEvent *>(event);
        const bool isUndo = key->matches(QKeySequence::Undo);
        return (isUndo || key->matches(QKeySequence::Redo)) && !hasOwnStep(field, isUndo);
    }
};

} // namespace

void shareUndoKeys(QWidget *parent)
{
    auto *filter = new UndoKeyFilter(parent);
    // The line within a spin box or a combo box leaves the focus to that.
    for (QLineEdit *line : parent->findChildren<QLineEdit *>())
        (line->focusProxy() ? line->focusProxy() : line)->installEventFilter(filter);
    for (QPlainTextEdit *text : parent->findChildren<QPlainTextEdit *>())
        text->installEventFilter(filter);
}

} // namespace recto::ui
