#include "ui/common/UndoKeys.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace recto::ui {
namespace {

bool hasOwnStep(const QObject *field, bool isUndo)
{
    if (const auto *text = qobject_cast<const QPlainTextEdit *>(field))
        return isUndo ? text->document()->isUndoAvailable() : text->document()->isRedoAvailable();
    const auto *line = qobject_cast<const QLineEdit *>(field);
    if (!line)
        line = field->findChild<QLineEdit *>();
    return isUndo ? line->isUndoAvailable() : line->isRedoAvailable();
}

class UndoKeyFilter : public QObject
{
public:
    using QObject::QObject;

    bool eventFilter(QObject *field, QEvent *event) override
    {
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
