#include "ui/items/CollectionActions.h"

#include "core/base/Tr.h"
#include "core/workspace/Workspace.h"
#include "ui/common/Widgets.h"
#include "ui/items/ItemList.h"
#include "ui/session/Session.h"

#include <QInputDialog>
#include <QMenu>

namespace recto::ui {
namespace {

void askForNewCollection(Session &session, ItemList &list)
{
    const QString parent = list.selectedCollection();
    const QString trail = labelsDownTo(parent, session.collections()).join(" › ");
    askForText(list.window(), Tr::tr("New Collection"),
               parent.isEmpty() ? Tr::tr("Its name:") : Tr::tr("Its name, within “%1”:").arg(trail),
               [&session, parent](const QString &label) { session.addCollection(label, parent); });
}

void askForNewName(Session &session, ItemList &list)
{
    const QString id = list.selectedCollection();
    const QStringList trail = labelsDownTo(id, session.collections());
    askForText(
        list.window(), Tr::tr("Rename Collection"), Tr::tr("Its new name:"),
        [&session, id](const QString &label) { session.renameCollection(id, label); },
        trail.value(trail.size() - 1));
}

/// The collections that are listed, by their paths.
QMap<QString, QString> collectionIdsByPath(const Session &session, const ItemList &list)
{
    QMap<QString, QString> ids;
    for (const Collection &collection : session.collections()) {
        if (list.lists(collection.id))
            ids.insert(labelsDownTo(collection.id, session.collections()).join('/'), collection.id);
    }
    return ids;
}

void askWhereToMove(Session &session, ItemList &list)
{
    const QMap<QString, QString> ids = collectionIdsByPath(session, list);
    auto *dialog = new QInputDialog(list.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Move to Collection"));
    dialog->setLabelText(Tr::tr(
        "Choose a collection, or type a new one, as in Maps/Europe.\nLeave it empty for none."));
    dialog->setComboBoxEditable(true);
    dialog->setComboBoxItems(QStringList(QString()) + ids.keys());
    const auto move = [&session, ids, moved = list.selectedRows()](const QString &path) {
        const auto parent = std::make_shared<QString>(ids.value(path));
        if (parent->isEmpty())
            session.store({}, [parent, path](Workspace &workspace) {
                *parent = Collections(workspace).ensurePath(path);
            });
        session.whenStored(&session, [&session, parent, moved] {
            session.moveInto(*parent, moved.items, moved.collections);
        });
    };
    QObject::connect(dialog, &QInputDialog::textValueSelected, &session, move);
    dialog->open();
}

} // namespace

void addCollectionActions(QMenu &menu, Session &session, ItemList &list)
{
    const auto addAction = [&](const char *name, const QString &text, const QKeySequence &shortcut,
                               void (*run)(Session &, ItemList &)) {
        QAction *action =
            menu.addAction(text, shortcut, &list, [&session, &list, run] { run(session, list); });
        action->setObjectName(name);
        return action;
    };
    QAction *add = addAction("newCollection", Tr::tr("New C&ollection…"),
                             Qt::CTRL | Qt::SHIFT | Qt::Key_N, askForNewCollection);
    add->setIcon(icon("add-folder"));
    list.setButtonAction(add);
    QAction *move = addAction("moveToCollection", Tr::tr("&Move to Collection…"),
                              Qt::CTRL | Qt::Key_M, askWhereToMove);
    QAction *rename =
        addAction("renameCollection", Tr::tr("Re&name Collection…"), Qt::Key_F2, askForNewName);
    rename->setShortcutContext(Qt::WidgetShortcut); // Elsewhere, F2 edits a cell.

    const auto enable = [&session, &list, add, move, rename] {
        add->setEnabled(!session.items().isEmpty());
        rename->setEnabled(!list.selectedCollection().isEmpty());
        const MovedRows rows = list.selectedRows();
        move->setEnabled(!rows.items.isEmpty() || !rows.collections.isEmpty());
    };
    QObject::connect(&list, &ItemList::selectionChanged, &menu, enable);
    enable();
}

} // namespace recto::ui
