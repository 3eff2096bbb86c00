#include "tests/support/Window.h"

#include "tests/support/Servers.h"
#include "ui/publish/DestinationDialog.h"
#include "ui/session/Session.h"

#include <QAbstractButton>
#include <QAbstractItemModel>
#include <QAction>
#include <QDropEvent>
#include <QLabel>
#include <QMessageBox>
#include <QMimeData>
#include <QTreeView>
#include <QWindow>

namespace recto::test {

void waitUntil(const QString &what, const std::function<bool()> &condition)
{
    if (QTest::qWaitFor(condition, 30'000))
        return;
    qWarning().noquote() << "Never came:" << what;
    throw Error(what);
}

void drop(QWidget &window, const QStringList &paths)
{
    QList<QUrl> urls;
    for (const QString &path : paths)
        urls.append(QUrl::fromLocalFile(path));
    QMimeData data;
    data.setUrls(urls);
    const QPoint middle = window.rect().center();
    QDragEnterEvent enter(middle, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
    QDropEvent release(middle, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window.windowHandle(), &enter);
    QCoreApplication::sendEvent(window.windowHandle(), &release);
}

void click(const QWidget *parent, const QString &name)
{
    auto *button = child<QAbstractButton>(parent, name);
    waitUntil(name + " enabled", [button] { return button->isEnabled(); });
    settleLayouts(); // One that has just been made has no size yet.
    QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
}

void type(const QWidget *parent, const QString &name, const QString &text)
{
    auto *field = child<QWidget>(parent, name);
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(field, text);
}

void trigger(const QWidget *parent, const QString &actionName)
{
    auto *action = child<QAction>(parent, actionName);
    waitUntil(actionName + " enabled", [action] { return action->isEnabled(); });
    action->trigger();
}

void waitForText(const QWidget *parent, const QString &name, const QString &part)
{
    const auto *label = child<QLabel>(parent, name);
    if (!QTest::qWaitFor([&] { return label->text().contains(part); }, 30'000)) {
        qWarning().noquote() << name << "says" << label->text() << "and not" << part;
        throw Error(part);
    }
}

QStringList columnOf(const QAbstractItemModel &model, int column)
{
    QStringList texts;
    for (int row = 0; row < model.rowCount(); ++row)
        texts.append(model.index(row, column).data().toString());
    return texts;
}

void answer(const QWidget *parent, const QString &button)
{
    for (QAbstractButton *each : child<QMessageBox>(parent)->buttons()) {
        if (each->text().remove('&') == button) {
            each->click();
            return;
        }
    }
    throw Error("No button " + button);
}

QString stateOfItem(const QWidget *window, int row)
{
    const QAbstractItemModel *items = child<QTreeView>(window, "items")->model();
    return items->index(row, 0).data(Qt::AccessibleDescriptionRole).toString();
}

void fillInDestination(const QWidget *window, const StandInDlcs &dlcs, const QString &secret)
{
    const auto *dialog = child<ui::DestinationDialog>(window);
    type(dialog, "api", dlcs.url());
    type(dialog, "customer", "2");
    type(dialog, "key", "the-key");
    type(dialog, "secret", secret);
    click(dialog, "test");
}

void waitUntilStored(ui::Session &session)
{
    QObject receiver;
    bool isStored = false;
    session.whenStored(&receiver, [&isStored] { isStored = true; });
    waitUntil("the edit", [&isStored] { return isStored; });
}

void settleLayouts()
{
    for (int depth = 0; depth < 8; ++depth)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
}

} // namespace recto::test
