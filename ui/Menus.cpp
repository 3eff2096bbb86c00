#include "ui/Menus.h"

#include "core/base/Log.h"
#include "core/base/Settings.h"
#include "core/convert/Acceptance.h"
#include "core/model/PageEdits.h"
#include "core/model/Regrouping.h"
#include "core/publish/exports/Exports.h"
#include "core/server/EmbeddedServer.h"
#include "core/sources/SourcePlace.h"
#include "ui/MainWindow.h"
#include "ui/PresetMenu.h"
#include "ui/SampleDocument.h"
#include "ui/SettingsDialog.h"
#include "ui/UndoActions.h"
#include "ui/UnsavedTextPrompt.h"
#include "ui/WorkspaceMenu.h"
#include "ui/common/Appearance.h"
#include "ui/common/TaskDialog.h"
#include "ui/common/Widgets.h"
#include "ui/help/Manual.h"
#include "ui/items/CollectionActions.h"
#include "ui/items/ItemList.h"
#include "ui/items/ProblemList.h"
#include "ui/pages/PageArea.h"
#include "ui/panels/Inspector.h"
#include "ui/publish/DestinationChooser.h"
#include "ui/publish/PublishActions.h"
#include "ui/viewer/RemoteViewer.h"

#include <QApplication>
#include <QClipboard>
#include <QDesktopServices>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>
#include <QStatusBar>
#include <QToolBar>

namespace recto::ui {

Menus::Menus(MainWindow &window)
    : QObject(&window)
    , m_window(window)
    , m_chooser(new DestinationChooser(window.session()))
    , m_publish(new PublishActions(window.session(), window.thumbnails(), *m_chooser, window))
{
    addFileMenu();
    addEditMenu();
    addItemMenu();
    window.menuBar()->addMenu(tr("&Page"))->addActions(window.pageArea().pageActions());
    addToolBar();
    addViewMenu();
    addHelpMenu();
    connect(&window.itemList(), &ItemList::selectionChanged, this, &Menus::enableItemActions);
    connect(&window.session(), &Session::statusChanged, this, &Menus::enableItemActions);
    connect(&window.inspector(), &Inspector::openRequested, this,
            [this](ItemKey key) { m_publish->viewPublished(key, &m_window); });
    connect(window.problemList().view(), &ProblemView::removalRequested, m_publish,
            &PublishActions::withdrawRevealing);
    connect(window.problemList().view(), &ProblemView::exportDeletionRequested, m_publish,
            &PublishActions::deleteExports);
    connect(m_publish, &PublishActions::pagesRequested, &window, &MainWindow::goTo);
    connect(m_chooser, &DestinationChooser::noticed, this,
            [this](const QString &text) { m_window.statusBar()->showMessage(text, 20'000); });
    enableItemActions();
}

QAction *Menus::addItemAction(QMenu *menu, const QString &name, const QString &text,
                              const QKeySequence &shortcut, const std::function<void(Items)> &run,
                              const std::function<bool(Items)> &applies)
{
    QAction *action = menu->addAction(text, shortcut, this,
                                      [this, run] { run(m_window.itemList().selection()); });
    action->setObjectName(name);
    m_itemActions.append({action, applies});
    return action;
}

void Menus::enableItemActions()
{
    const QList<ItemKey> items = m_window.itemList().selection();
    for (const auto &[action, applies] : std::as_const(m_itemActions))
        action->setEnabled(!items.isEmpty() && (!applies || applies(items)));
}

void Menus::addFileMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("&File"));
    const auto add = [this](const QStringList &paths) { m_window.add(paths); };
    m_addFiles =
        menu->addAction(icon("add-file"), tr("&Add Files…"), QKeySequence::Open, this, [this, add] {
            askForPaths(&m_window, tr("Add Files"), PathKind::Files, add);
        });
    m_addFiles->setObjectName("addFiles");
    m_addFolder = menu->addAction(
        icon("add-folder"), tr("Add &Folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, this,
        [this, add] { askForPaths(&m_window, tr("Add Folder"), PathKind::Folder, add); });
    menu->addAction(tr("Add a CKAN &Resource…"), this, [this, add] {
        askForText(&m_window, tr("Add a CKAN Resource"), tr("The address of the resource's page:"),
                   [add](const QString &url) { add({url.trimmed()}); });
    });
    m_addSample =
        menu->addAction(tr("Try the Sa&mple"), this, [this] { addSampleTo(m_window.session()); });
    m_addSample->setObjectName("addSample");
    menu->addSeparator();
    menu->addMenu(new WorkspaceMenu(m_window));
    menu->addAction(tr("Open &IIIF Link…"), Qt::CTRL | Qt::Key_U, this, [this] {
        askForText(&m_window, tr("Open IIIF Link"),
                   tr("The address of a manifest or an info.json:"), [this](const QString &url) {
                       auto *viewer = new RemoteViewer(&m_window);
                       viewer->openUrl(url.trimmed());
                       viewer->show();
                   });
    });
    menu->addSeparator();
    menu->addMenu(m_chooser->menu());
    m_submit = addItemAction(menu, "submit", tr("&Submit…"), Qt::CTRL | Qt::Key_Return,
                             [this](Items items) {
                                 afterTyping(m_window, items, Departure::Submit,
                                             [this, items] { m_publish->submit(items); });
                             });
    m_submit->setIcon(icon("submit"));
    QMenu *exports = menu->addMenu(tr("&Export"));
    for (const ExportKind &kind : exportKinds())
        addItemAction(exports, kind.name, kind.description + "…", {}, [this, kind](Items items) {
            afterTyping(m_window, items, Departure::Export,
                        [this, kind, items] { m_publish->exportAs(kind.name, items, &m_window); });
        });
    menu->addSeparator();
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, &QApplication::closeAllWindows);
}

void Menus::addEditMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("&Edit"));
    addUndoActions(m_window, *menu);
    menu->addSeparator();
    menu->addAction(tr("&Find Items and Text"), QKeySequence::Find, this, [this] {
        if (m_window.itemList().isVisible())
            m_window.itemList().focusSearch();
        else
            m_window.pageArea().searchItem();
    });
    if (const Automation *automation = m_window.session().server().automation()) {
        menu->addAction(tr("Copy the Automation &Address"), this, [this] {
            QApplication::clipboard()->setText(m_window.session().server().automationUrl());
        });
        menu->addAction(tr("Copy the Automation &Token"), this, [automation] {
            QApplication::clipboard()->setText(automation->options().token);
        });
    }
    menu->addAction(tr("&Settings…"), Qt::CTRL | Qt::Key_Comma, this,
                    [this] { (new SettingsDialog(&m_window))->open(); });
}

void Menus::addItemMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("&Item"));
    Session &session = m_window.session();
    menu->addMenu(new PresetMenu(m_window));
    addItemAction(menu, "recogniseText", tr("Recognise Te&xt…"), Qt::CTRL | Qt::SHIFT | Qt::Key_T,
                  [this](Items items) { m_window.askForRecognition(items); });
    addCollectionActions(*menu, session, m_window.itemList());
    addItemAction(
        menu, "copyLink", tr("Copy IIIF &Link"), Qt::CTRL | Qt::Key_L,
        [this](Items items) { copyIiifLink(items); },
        [this](Items items) {
            return items.size() == 1 || !m_window.itemList().selectedCollection().isEmpty();
        });
    addItemAction(
        menu, "splitAtContents", tr("Spli&t at the Contents' Top Entries"), {},
        [&session](Items items) {
            session.split(items.first(), startsOfTopEntries(*session.item(items.first())));
        },
        [&session](Items items) {
            const Item *item = items.size() == 1 ? session.item(items.first()) : nullptr;
            return item && !startsOfTopEntries(*item).isEmpty();
        });
    addItemAction(
        menu, "joinItems", tr("&Join Items"), {},
        [&session](QList<ItemKey> items) {
            std::sort(items.begin(), items.end()); // As they are listed.
            session.join(items);
        },
        [](Items items) { return items.size() > 1; });
    menu->addSeparator();
    addItemAction(menu, "refresh", tr("Read the Source &Again"), QKeySequence::Refresh,
                  [&session](Items items) {
                      for (const ItemKey key : items)
                          session.refresh(key);
                  });
    addItemAction(
        menu, "relink", tr("Re&link…"), {}, [this](Items items) { relink(items.first()); },
        [&session](Items items) {
            const Item *item = items.size() == 1 ? session.item(items.first()) : nullptr;
            return item && SourcePlace::of(*item);
        });
    addItemAction(
        menu, "reopenWarnings", tr("List Accepted Warnin&gs Again"), {},
        [&session](Items items) {
            session.edit({tr("List Accepted Warnings Again"), items,
                          [](Item &item) { reopenFindings(item, allPagesOf(item) << PageKey()); }});
        },
        [&session](Items items) {
            return std::any_of(items.begin(), items.end(), [&session](ItemKey key) {
                return session.item(key) && hasAcceptedFindings(*session.item(key));
            });
        });
    addItemAction(menu, "verify", tr("&Check the Masters"), {},
                  [this](Items items) { verifyMasters(items); });
    menu->addSeparator();
    addItemAction(
        menu, "preview", tr("&Preview as a Visitor"), Qt::CTRL | Qt::Key_P,
        [this, &session](Items items) {
            m_publish->openInBrowser(session.server().previewOf(*session.item(items.first())));
        },
        [](Items items) { return items.size() == 1; });
    addItemAction(
        menu, "viewPublished", tr("&View Published"), {},
        [this](Items items) { m_publish->viewPublished(items.first(), &m_window); },
        [&session](Items items) {
            const Publication publication = session.status(items.value(0)).publication;
            return items.size() == 1 && (publication.state == Publication::State::Published ||
                                         !publication.links.link.isEmpty());
        });
    addItemAction(
        menu, "checkAccess", tr("Check Access as a &Stranger"), {},
        [this](Items items) { m_publish->checkAccessOf(items); },
        [&session](Items items) {
            return std::any_of(items.begin(), items.end(), [&session](ItemKey key) {
                return session.status(key).publication.state != Publication::State::NeverSent;
            });
        });
    for (const bool onlyLeftBehind : {false, true}) {
        addItemAction(
            menu, onlyLeftBehind ? "withdrawLeftBehind" : "withdraw",
            onlyLeftBehind ? tr("Withdraw &Earlier Ids…") : tr("&Withdraw…"), {},
            [this, onlyLeftBehind](Items items) { m_publish->withdraw(items, onlyLeftBehind); },
            [&session, onlyLeftBehind](Items items) {
                return std::any_of(items.begin(), items.end(), [&](ItemKey key) {
                    const Publication publication = session.status(key).publication;
                    return onlyLeftBehind ? !publication.leftBehind.isEmpty()
                                          : publication.state != Publication::State::NeverSent ||
                                                !publication.shownByOthersAt.isEmpty();
                });
            });
    }
    menu->addAction(tr("Withdraw Removed Items…"), m_publish, &PublishActions::withdrawRemoved)
        ->setObjectName("withdrawRemoved");
    menu->addSeparator();
    addRemoveAction(menu);
    m_window.itemList().view()->addActions(QList{m_submit} + menu->actions());
}

void Menus::addRemoveAction(QMenu *menu)
{
    ItemList &list = m_window.itemList();
    QAction *remove = menu->addAction(
        tr("&Remove from the Workspace"), QKeySequence::Delete, this, [this, &list] {
            if (list.selection().isEmpty())
                m_window.session().removeCollection(list.selectedCollection());
            else
                m_window.session().remove(list.selection());
        });
    remove->setObjectName("removeItem");
    remove->setShortcutContext(Qt::WidgetShortcut);
    remove->setEnabled(false);
    connect(&list, &ItemList::selectionChanged, remove, [remove, &list] {
        remove->setEnabled(!list.selection().isEmpty() || !list.selectedCollection().isEmpty());
    });
}

void Menus::copyIiifLink(const QList<ItemKey> &items)
{
    const Session &session = m_window.session();
    const QString collection = m_window.itemList().selectedCollection();
    QString url = collection.isEmpty() ? session.status(items.first()).publication.links.manifest
                                       : session.server().links().collection(collection);
    if (url.isEmpty())
        url = session.server().links().manifest(*session.item(items.first()));
    QApplication::clipboard()->setText(url);
    m_window.statusBar()->showMessage(BookLinks{url}.worksOnlyHere()
                                          ? tr("Copied. It works on this computer only.")
                                          : tr("Copied: %1").arg(url),
                                      20'000);
}

void Menus::relink(ItemKey key)
{
    Session &session = m_window.session();
    const SourcePlace place = SourcePlace::of(*session.item(key)).value_or(SourcePlace());
    askForPaths(&m_window, tr("Where is “%1” now?").arg(QFileInfo(place.path).fileName()),
                place.kind == SourcePlace::Kind::Folder ? PathKind::Folder : PathKind::Files,
                [&session, key](const QStringList &paths) { session.relink(key, paths.first()); });
}

void Menus::verifyMasters(Items items)
{
    QList<Item> copies;
    for (const ItemKey key : items)
        copies.append(*m_window.session().item(key));
    const auto damage = std::make_shared<QMap<ItemKey, QList<Finding>>>();
    const auto work = [copies, damage](const std::stop_token &stop,
                                       const TaskDialog::Progress &progress) {
        int count = 0;
        int pagesLeft = 0;
        for (const Item &item : copies)
            pagesLeft += item.includedCount();
        const int total = pagesLeft;
        for (const Item &item : copies) {
            const auto ofAll = [&](int done, int) { progress(total - pagesLeft + done, total); };
            count += int(damage->insert(item.key, checkMasters(item, stop, ofAll))->size());
            pagesLeft -= item.includedCount();
        }
        return count == 0 ? tr("Every master matches its checksum and decodes.")
                          : tr("Damaged, and being made again: %n master(s).", nullptr, count);
    };
    connect(new TaskDialog(tr("Checking"), work, &m_window), &TaskDialog::workEnded, this,
            [this, damage] {
                for (auto found = damage->cbegin(); found != damage->cend(); ++found)
                    m_window.session().discardMasters(found.key(), found.value());
            });
}

void Menus::addViewMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("&View"));
    PageArea &area = m_window.pageArea();
    for (int tab = 0; tab < area.count(); ++tab)
        menu->addAction(area.tabIcon(tab), area.tabText(tab), Qt::CTRL | Qt::Key(Qt::Key_1 + tab),
                        &area, [&area, tab] {
                            area.setCurrentIndex(tab);
                            area.currentWidget()->setFocus();
                        });
    menu->addSeparator();
    menu->addAction(area.textAction());
    QAction *problems = m_window.problemList().toggleViewAction();
    problems->setShortcut(Qt::CTRL | Qt::Key_5);
    menu->addAction(problems);

    menu->addSeparator();
    addReadingActions(m_window, *menu, m_window.surroundings());
    menu->addSeparator();
    QAction *dark = menu->addAction(tr("&Dark Colours"));
    dark->setObjectName("dark");
    dark->setCheckable(true);
    connect(dark, &QAction::toggled, setDark);
    m_window.session().attempt([dark] { dark->setChecked(settings::read("dark").toBool()); });
    connect(dark, &QAction::triggered, &m_window, [this](bool isDark) {
        m_window.session().attempt([isDark] { settings::write("dark", isDark); });
    });
}

void Menus::addHelpMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("&Manual"), Qt::Key_F1, this,
                    [this] { Manual::of(m_window).showPage(m_window.pageArea().manualPage()); })
        ->setObjectName("manual");
    menu->addAction(tr("&Keyboard Shortcuts"), this,
                    [this] { Manual::of(m_window).showShortcuts(); })
        ->setObjectName("shortcuts");
    menu->addSeparator();
    menu->addAction(tr("Show the &Log"),
                    [] { QDesktopServices::openUrl(QUrl::fromLocalFile(logPath())); });
    menu->addAction(tr("&About Recto"), this, [this] {
        QMessageBox::about(
            &m_window, tr("About Recto"),
            "Recto " RECTO_VERSION "\n\n" +
                tr("From a PDF or a folder of scans to one link that shows the book.\n\n"
                   "Free software under the GNU GPL, version 3 or later."));
    });
}

void Menus::addToolBar()
{
    QToolBar *bar = m_window.addToolBar(tr("Main"));
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setContentsMargins(2, 2, 6, 2);
    bar->addActions({m_addFiles, m_addFolder});
    auto *gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    bar->addWidget(m_chooser);
    auto *submit = new QPushButton(m_submit->icon(), m_submit->iconText());
    submit->setObjectName("submitButton");
    submit->setDefault(true);
    submit->setEnabled(m_submit->isEnabled());
    bar->addWidget(submit);
    connect(submit, &QPushButton::clicked, m_submit, &QAction::trigger);
    connect(m_submit, &QAction::enabledChanged, submit, &QWidget::setEnabled);
}

} // namespace recto::ui
