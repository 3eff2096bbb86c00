#pragma once

#include "core/model/Item.h"

#include <QKeySequence>
#include <QObject>

class QAction;
class QMenu;

namespace recto::ui {

class DestinationChooser;
class MainWindow;
class PublishActions;

/// The window's commands, in its menu bar and toolbar.
class Menus : public QObject
{
    Q_OBJECT

public:
    explicit Menus(MainWindow &window);

    /// What an empty window offers.
    QList<QAction *> waysToStart() const { return {m_addFiles, m_addFolder, m_addSample}; }

private:
    using Items = const QList<ItemKey> &;

    void addFileMenu();
    void addEditMenu();
    void addItemMenu();
    void addViewMenu();
    void addHelpMenu();
    void addToolBar();

    /// An action that needs selected items, and perhaps more of the first.
    QAction *addItemAction(QMenu *menu, const QString &name, const QString &text,
                           const QKeySequence &shortcut, const std::function<void(Items)> &run,
                           const std::function<bool(Items)> &applies = {});
    void enableItemActions();
    void copyIiifLink(const QList<ItemKey> &items);
    void relink(ItemKey key);
    void addRemoveAction(QMenu *menu);
    void verifyMasters(Items items);

    MainWindow &m_window;
    DestinationChooser *m_chooser;
    PublishActions *m_publish;
    QAction *m_addFiles = nullptr;
    QAction *m_addFolder = nullptr;
    QAction *m_addSample = nullptr;
    QAction *m_submit = nullptr;
    QList<std::pair<QAction *, std::function<bool(Items)>>> m_itemActions;
};

} // namespace recto::ui
