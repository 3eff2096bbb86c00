#include "ui/UndoActions.h"

#include "core/base/Tr.h"
#include "ui/MainWindow.h"
#include "ui/common/Widgets.h"
#include "ui/items/ItemList.h"

#include <QMenu>

namespace recto::ui {
namespace {

QString nameOfStep(const UndoStack::Step &step)
{
    return step ? withoutMnemonics(step->text()) : QString();
}

/// Refused text is the latest thing that the curator did, although it made no step.
bool discardRefusedText(MainWindow &window)
{
    UnsavedTexts &unsaved = window.session().unsavedTexts();
    const QList<UnsavedText> texts = unsaved.of(window.itemList().selection());
    if (!texts.isEmpty())
        unsaved.forget(texts.last().items, texts.last().input);
    return !texts.isEmpty();
}

} // namespace

void addUndoActions(MainWindow &window, QMenu &menu)
{
    UndoStack &stack = window.session().undoStack();
    const auto add = [&](const char *name, void (UndoStack::*run)()) {
        QAction *action = menu.addAction(QString(), &window, [&window, &stack, run] {
            if (run == &UndoStack::undo && discardRefusedText(window))
                return;
            window.finishTyping();
            (stack.*run)();
        });
        action->setObjectName(name);
        return action;
    };
    QAction *undo = add("undo", &UndoStack::undo);
    QAction *redo = add("redo", &UndoStack::redo);
    QAction *retry = add("retryStep", &UndoStack::retry);
    QAction *skip = add("skipStep", &UndoStack::skip);
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);

    const auto update = [=, &window, &stack] {
        const UndoStack::Step done = stack.next(Direction::Undo);
        const UndoStack::Step undone = stack.next(Direction::Redo);
        undo->setText(done ? Tr::tr("&Undo “%1”").arg(nameOfStep(done)) : Tr::tr("&Undo"));
        const bool hasRefusedText =
            !window.session().unsavedTexts().of(window.itemList().selection()).isEmpty();
        if (hasRefusedText)
            undo->setText(Tr::tr("&Undo the Text That Is Not Saved"));
        undo->setEnabled(done || hasRefusedText);
        redo->setText(undone ? Tr::tr("&Redo “%1”").arg(nameOfStep(undone)) : Tr::tr("&Redo"));
        redo->setEnabled(undone != nullptr);

        const UndoStack::Request &refused = stack.refused();
        retry->setText((refused.direction == Direction::Undo ? Tr::tr("Try Again to Undo “%1”")
                                                             : Tr::tr("Try Again to Redo “%1”"))
                           .arg(nameOfStep(refused.step)));
        retry->setVisible(refused.step != nullptr);
        skip->setText(Tr::tr("Skip “%1”").arg(nameOfStep(refused.step)));
        skip->setVisible(refused.step && refused.step == stack.next(refused.direction));
    };
    QObject::connect(&stack, &UndoStack::changed, &menu, update);
    QObject::connect(&window.session().unsavedTexts(), &UnsavedTexts::changed, &menu, update);
    QObject::connect(&window.itemList(), &ItemList::selectionChanged, &menu, update);
    update();
}

} // namespace recto::ui
