#pragma once

#include "core/base/Error.h"

#include <QTest>
#include <QWidget>

class QAbstractItemModel;

namespace recto::ui {
class Session;
}

namespace recto::test {

class StandInDlcs;

/// Runs the event loop until `condition` holds. Throws Error, naming `what`, if it never does.
void waitUntil(const QString &what, const std::function<bool()> &condition);

/// Waits for a child, by name if one is given; for a widget, until it is visible.
template <typename Child>
Child *child(const QObject *parent, const QString &name = {})
{
    Child *found = nullptr;
    waitUntil(Child::staticMetaObject.className() + (' ' + name), [&] {
        for (Child *each : parent->findChildren<Child *>(name)) {
            if (const auto *widget = qobject_cast<const QWidget *>(each);
                !widget || widget->isVisible())
                found = each;
        }
        return found != nullptr;
    });
    return found;
}

void drop(QWidget &window, const QStringList &paths);

/// Waits until the button is visible and enabled.
void click(const QWidget *parent, const QString &name);

/// Replaces a field's text, key by key.
void type(const QWidget *parent, const QString &name, const QString &text);
void trigger(const QWidget *parent, const QString &actionName);

/// Waits for a label that holds this text.
void waitForText(const QWidget *parent, const QString &name, const QString &part);

QStringList columnOf(const QAbstractItemModel &model, int column);

/// Presses a button of the message box.
void answer(const QWidget *parent, const QString &button);

/// As the list of items words it.
QString stateOfItem(const QWidget *window, int row = 0);

/// Types into the open dialog, and presses Test Connection.
void fillInDestination(const QWidget *window, const StandInDlcs &dlcs, const QString &secret);

/// Until each layout has passed its changes on to those around it.
void settleLayouts();

/// Until every edit so far is stored or refused.
void waitUntilStored(ui::Session &session);

} // namespace recto::test
