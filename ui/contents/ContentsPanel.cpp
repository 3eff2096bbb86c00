#include "ui/contents/ContentsPanel.h"

#include "core/model/ContentsEdits.h"
#include "core/model/ContentsList.h"
#include "ui/common/Widgets.h"
#include "ui/contents/ContentsListDialog.h"
#include "ui/contents/ContentsTree.h"
#include "ui/pages/PageArea.h"
#include "ui/session/Session.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QToolBar>
#include <QVBoxLayout>

namespace recto::ui {

ContentsPanel::ContentsPanel(Session &session, PageArea &area)
    : m_session(session)
    , m_area(area)
    , m_tree(new ContentsTree)
{
    auto *title = new QLabel(tr("Contents"));
    QFont bold = font();
    bold.setBold(true);
    title->setFont(bold);
    auto *bar = new QToolBar;
    bar->setIconSize({16, 16});
    addCommands(bar);
    auto *heading = new QHBoxLayout;
    heading->addWidget(title, 1);
    heading->addWidget(bar);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 0, 0, 6);
    layout->setSpacing(0);
    layout->addLayout(heading);
    layout->addWidget(m_tree);
    const QString invitation = tr("Select a chapter's pages and press +, or paste a list.");
    explainWhenEmpty(m_tree, [invitation] { return QString(invitation); })->say(invitation);

    connect(&area.model(), &PageModel::reloaded, this, [this] {
        const Item &item = m_area.model().item();
        m_tree->showContentsOf(item);
        if (std::exchange(m_shown, item.key) != item.key)
            m_tree->setCurrentEntry(-1);
        setEnabled(!item.pages.isEmpty());
        enableCommands();
    });
    connect(m_tree, &ContentsTree::currentEntryChanged, this, &ContentsPanel::enableCommands);
    connect(m_tree, &ContentsTree::entryChosen, this, &ContentsPanel::goTo);
    connect(m_tree, &ContentsTree::entryRenamed, this,
            [this](qsizetype entry, const QString &text) {
                edit(tr("Rename Entry"), [entry, text](Item &item, qsizetype) {
                    renameContentsEntry(item, entry, text);
                    return entry;
                });
            });
    connect(m_tree, &ContentsTree::entryDragged, this,
            [this](qsizetype entry, qsizetype before, int depth) {
                edit(tr("Move Entry"), [=](Item &item, qsizetype) {
                    return moveContentsEntry(item, entry, before, depth);
                });
            });
    enableCommands();
}

void ContentsPanel::addCommands(QToolBar *bar)
{
    QAction *add = bar->addAction(icon("add"), tr("Make a Con&tents Entry…"), Qt::CTRL | Qt::Key_T,
                                  this, &ContentsPanel::addEntry);
    add->setObjectName("addEntry");
    m_area.appendPageAction(add);

    QAction *rename = m_tree->addAction(
        tr("Re&name"), this, [this] { m_tree->edit(m_tree->currentIndex().siblingAtColumn(0)); });
    m_entryCommands.append(rename);
    m_entryCommands.append(m_tree->addAction(tr("Give It the &Selected Pages"), this, [this] {
        edit(tr("Change an Entry's Pages"),
             [pages = m_area.selectedPages()](Item &item, qsizetype entry) {
                 setPagesOfContentsEntry(item, entry, pages);
                 return entry;
             });
    }));
    bar->addAction(addEntryCommand(
        "unnest", tr("Move &Out of Its Parent"), Qt::CTRL | Qt::Key_Left,
        [](Item &item, qsizetype entry) { return nestContentsEntry(item, entry, -1); }));
    bar->addAction(addEntryCommand(
        "nest", tr("Put &Under the Entry Above"), Qt::CTRL | Qt::Key_Right,
        [](Item &item, qsizetype entry) { return nestContentsEntry(item, entry, 1); }));
    addEntryCommand({}, tr("Move U&p"), Qt::CTRL | Qt::Key_Up, [](Item &item, qsizetype entry) {
        return nudgeContentsEntry(item, entry, -1);
    });
    addEntryCommand({}, tr("Move &Down"), Qt::CTRL | Qt::Key_Down,
                    [](Item &item, qsizetype entry) { return nudgeContentsEntry(item, entry, 1); });
    bar->addAction(addEntryCommand("remove", tr("&Remove Entry"), QKeySequence::Delete,
                                   [](Item &item, qsizetype entry) {
                                       removeContentsEntry(item, entry);
                                       return entry;
                                   }));

    QAction *list =
        bar->addAction(icon("list"), tr("Edit as a &List…"), this, [this] { editAsList({}); });
    list->setObjectName("contentsAsList");
    m_tree->addAction(list);
    m_tree
        ->addAction(tr("P&aste a List…"), QKeySequence::Paste, this,
                    [this] { editAsList(QGuiApplication::clipboard()->text()); })
        ->setShortcutContext(Qt::WidgetShortcut);
}

QAction *ContentsPanel::addEntryCommand(const QString &name, const QString &text,
                                        const QKeySequence &shortcut, const Change &change)
{
    QAction *action = m_tree->addAction(name.isEmpty() ? QIcon() : icon(name), text, shortcut);
    action->setObjectName(name.isEmpty() ? name : name + "Entry");
    action->setShortcutContext(Qt::WidgetShortcut);
    connect(action, &QAction::triggered, this,
            [this, action, change] { edit(action->iconText(), change); });
    m_entryCommands.append(action);
    return action;
}

void ContentsPanel::enableCommands()
{
    for (QAction *action : std::as_const(m_entryCommands))
        action->setEnabled(m_tree->currentEntry() >= 0);
}

void ContentsPanel::edit(const QString &text, const Change &change)
{
    const auto entry = std::make_shared<qsizetype>(m_tree->currentEntry());
    m_session.edit(
        {text, {m_shown}, [change, entry](Item &item) { *entry = change(item, *entry); }});
    m_session.whenStored(this, [this, entry, key = m_shown] {
        if (key == m_shown)
            m_tree->setCurrentEntry(*entry);
    });
}

void ContentsPanel::addEntry()
{
    askForText(window(), tr("Make a Contents Entry"), tr("Its title:"),
               [this, pages = m_area.selectedPages()](const QString &title) {
                   edit(tr("Make a Contents Entry"), [pages, title](Item &item, qsizetype) {
                       return addContentsEntry(item, pages, title);
                   });
               });
}

void ContentsPanel::editAsList(const QString &more)
{
    const Item &shown = m_area.model().item();
    auto *dialog = new ContentsListDialog(shown, contentsAsList(shown) + more, window());
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        edit(tr("Edit Contents"), [contents = dialog->contents()](Item &item, qsizetype) {
            item.contents = contents;
            return -1;
        });
    });
    dialog->open();
}

void ContentsPanel::goTo(qsizetype entry)
{
    const Item &item = m_area.model().item();
    const PageSpan span = spansOf(contentsOf(item), item).value(entry);
    QSet<PageKey> pages;
    for (qsizetype index = span.begin; index < span.end; ++index)
        pages.insert(item.pages[index].key);
    m_area.goToPages(pages);
}

void ContentsPanel::finishTyping()
{
    commitCellEditor(m_tree);
}

} // namespace recto::ui
