#include "ui/MainWindow.h"

#include "core/base/Settings.h"
#include "core/sources/Discovery.h"
#include "ui/DropTarget.h"
#include "ui/Menus.h"
#include "ui/StatusBar.h"
#include "ui/UnsavedTextPrompt.h"
#include "ui/common/UndoKeys.h"
#include "ui/common/Widgets.h"
#include "ui/contents/ContentsPanel.h"
#include "ui/items/ItemList.h"
#include "ui/items/ProblemList.h"
#include "ui/items/TableDialog.h"
#include "ui/pages/LabelBar.h"
#include "ui/pages/PageArea.h"
#include "ui/pages/PagePanel.h"
#include "ui/pages/SelectionBar.h"
#include "ui/panels/Inspector.h"
#include "ui/text/OcrDialog.h"
#include "ui/text/OcrOffer.h"

#include <QCloseEvent>
#include <QDir>
#include <QMimeData>
#include <QScreen>
#include <QSlider>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>
#include <QVBoxLayout>

namespace recto::ui {
namespace {

QStringList localPathsIn(const QMimeData *data)
{
    QStringList paths;
    for (const QUrl &url : data->urls()) {
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(const QString &workspaceFolder)
    : m_session(workspaceFolder)
    , m_itemList(new ItemList(m_session, m_thumbnails))
    , m_pageArea(new PageArea(m_session, m_thumbnails))
    , m_labelBar(new LabelBar(*m_pageArea))
    , m_pageSize(m_pageArea->makeSizeSlider())
    , m_footer(new QWidget)
    , m_contents(new ContentsPanel(m_session, *m_pageArea))
    , m_inspector(new Inspector(m_session))
    , m_settings(new QTabWidget)
    , m_problems(new ProblemList(m_session))
    , m_splitter(new QSplitter)
    , m_sideSplitter(new QSplitter(Qt::Vertical))
    , m_stack(new QStackedWidget)
{
    const bool isDefault = m_session.folder() == Workspace::defaultFolder();
    setWindowTitle(isDefault ? "Recto" : QDir(m_session.folder()).dirName() + " — Recto");
    setWindowIcon(icon("recto"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    m_sideSplitter->addWidget(m_itemList);
    m_sideSplitter->addWidget(m_contents);
    m_sideSplitter->setCollapsible(0, false);
    auto *middle = new QWidget;
    auto *column = new QVBoxLayout(middle);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_pageArea, 1);
    column->addWidget(m_footer);
    auto *footer = new QGridLayout(m_footer);
    footer->setContentsMargins({});
    footer->setSpacing(0);
    footer->addWidget(newSelectionBar(*m_itemList, m_pageArea->model()), 0, 0, 1, 2);
    footer->addWidget(makeOcrOffer(), 1, 0, 1, 2);
    footer->addWidget(m_labelBar, 2, 0);
    footer->addWidget(m_pageSize, 2, 1);
    footer->setColumnStretch(0, 1);
    m_splitter->addWidget(m_sideSplitter);
    m_splitter->addWidget(middle);
    m_settings->setObjectName("settingsTabs");
    m_settings->setDocumentMode(true);
    m_settings->addTab(m_inspector, tr("Item"));
    m_settings->addTab(new PagePanel(m_session, m_thumbnails, *m_pageArea), tr("Page"));
    m_splitter->addWidget(m_settings);
    m_splitter->setStretchFactor(1, 1);
    m_splitter->setChildrenCollapsible(false);
    setCentralWidget(m_stack);
    addDockWidget(Qt::BottomDockWidgetArea, m_problems);

    const auto *menus = new Menus(*this);
    m_stack->addWidget(new QWidget); // Until it is known whether the workspace is empty.
    m_stack->addWidget(new DropTarget(menus->waysToStart()));
    m_stack->addWidget(m_splitter);
    joinParts();
    shareUndoKeys(m_splitter);
    restoreLayout();
}

MainWindow::~MainWindow()
{
    // The children use the session, and a widget's children go only after its members.
    m_session.disconnect();
    m_session.undoStack().disconnect();
    m_session.unsavedTexts().disconnect();
    m_itemList->disconnect();
    while (auto *child = findChild<QDialog *>({}, Qt::FindDirectChildrenOnly))
        delete child;
    delete m_labelBar; // These three use the page area.
    delete m_settings;
    delete m_contents;
    delete m_stack;
}

void MainWindow::joinParts()
{
    auto *status = new StatusBar(m_session);
    setStatusBar(status);
    connect(status, &StatusBar::problemsRequested, m_problems->toggleViewAction(),
            &QAction::trigger);
    connect(m_problems, &ProblemList::countChanged, status, &StatusBar::setProblemCount);
    connect(m_problems->view(), &ProblemView::problemChosen, this, &MainWindow::goTo);
    // Redactions are confirmed page by page, and only while they are in view.
    connect(m_problems->view(), &ProblemView::confirmationRequested, this,
            [this](const Problem &problem) {
                if (m_pageArea->isPreparing(problem.finding.page)) {
                    remedyProblems(m_session, {problem});
                    return;
                }
                m_itemList->select(problem.item);
                m_pageArea->showRedactions(problem.finding.page);
                statusBar()->showMessage(
                    tr("If the boxes cover what they should, press Confirm again."), 20'000);
            });
    connect(m_itemList, &ItemList::hitChosen, this, [this](const PageHits &page) {
        m_pageArea->showWords(page.page, page.hits.value(0).words);
    });
    connect(m_itemList, &ItemList::selectionChanged, this, [this] {
        m_labelBar->finishTyping();
        m_contents->finishTyping();
        m_pageArea->setSelectedItems(m_itemList->selection());
        m_inspector->setItems(m_itemList->selection());
        tellOfUnsavedText();
    });
    connect(&m_session.unsavedTexts(), &UnsavedTexts::changed, this,
            &MainWindow::tellOfUnsavedText);
    connect(&m_session.undoStack(), &UndoStack::stepped, this,
            [this](const QString &, const StepEffect &effect) { showEffect(effect); });
    connect(m_inspector, &Inspector::draftChanged, &m_pageArea->model(), &PageModel::setDraft);
    connect(&m_session, &Session::itemListChanged, this,
            [this] { m_stack->setCurrentIndex(m_session.items().isEmpty() ? 1 : 2); });
    connect(&m_session, &Session::itemImported, this, [this](ItemKey key) {
        // Reading several items again leaves them all selected.
        if (!m_itemList->selection().contains(key))
            m_itemList->select(key);
    });
    connect(&m_session, &Session::passwordNeeded, this,
            [this](const QString &message, const PasswordRetry &retry) {
                askForText(this, tr("Password"), message, retry, {}, true);
            });
    connect(&m_session, &Session::consentNeeded, this,
            [this](const QString &message, const std::function<void()> &allow) {
                confirm(this, message, tr("Allow it only if you trust where the record came from."),
                        tr("Allow"), allow);
            });
    connect(&m_session, &Session::sourceDiffers, this,
            [this](const QString &difference, const std::function<void()> &takeIt) {
                confirm(this, difference,
                        tr("If you take it all the same, the pages that differ are converted from "
                           "it, and keep their ids. This cannot be undone."),
                        tr("Take It"), takeIt);
            });
}

Surroundings MainWindow::surroundings() const
{
    return {m_sideSplitter,
            m_settings,
            {m_footer, findChild<QToolBar *>({}, Qt::FindDirectChildrenOnly)}};
}

QWidget *MainWindow::makeOcrOffer()
{
    auto *offer = new OcrOffer(m_session);
    const auto askForSelection = [this] { askForRecognition(m_itemList->selection()); };
    connect(offer, &OcrOffer::taken, this, askForSelection);
    connect(m_pageArea, &PageArea::recognitionRequested, this, askForSelection);
    connect(m_itemList, &ItemList::selectionChanged, offer,
            [this, offer] { offer->setItem(m_itemList->selection().value(0)); });
    return offer;
}

void MainWindow::askForRecognition(const QList<ItemKey> &items)
{
    auto *dialog = new OcrDialog(m_session, items, m_pageArea->selectedPages(), this);
    connect(dialog, &QDialog::accepted, this,
            [this] { m_pageArea->textAction()->setChecked(true); });
    dialog->open();
}

void MainWindow::goTo(ItemKey item, const QSet<PageKey> &pages)
{
    m_itemList->select(item);
    m_pageArea->showPages(pages);
}

void MainWindow::showEffect(const StepEffect &effect)
{
    if (!effect.collection.isEmpty())
        m_itemList->selectCollection(effect.collection);
    // An edit of several may have changed only some, and the next is meant for them all again.
    const QList<ItemKey> selected = m_itemList->selection();
    const bool isInView = QSet(selected.begin(), selected.end())
                              .contains(QSet(effect.items.begin(), effect.items.end())) &&
                          (effect.pages.isEmpty() || effect.items.value(0) == selected.value(0));
    if (!isInView)
        m_itemList->selectItems(effect.items);
    m_pageArea->showPages(effect.pages);
    if (effect.part) {
        m_settings->setCurrentWidget(m_inspector);
        m_inspector->showPart(*effect.part);
    }
}

void MainWindow::tellOfUnsavedText()
{
    if (!m_session.unsavedTexts().takeUntold(m_itemList->selection().value(0)).isEmpty())
        m_problems->show();
}

void MainWindow::finishTyping()
{
    m_inspector->finishTyping();
    m_pageArea->finishTyping();
    m_labelBar->finishTyping();
    m_contents->finishTyping();
}

void MainWindow::add(const QStringList &paths)
{
    const QString drop = Session::newDrop();
    for (const QString &path : paths) {
        if (!isTableSource(path)) {
            m_session.addSources({path}, {}, drop);
            continue;
        }
        auto *dialog = new TableDialog(path, this, earlierUsesOf(m_session.items().values(), path));
        connect(dialog, &QDialog::accepted, this, [this, dialog, path, drop] {
            m_session.addSources({path}, {.table = dialog->options()}, drop);
        });
        dialog->open();
    }
}

void MainWindow::restoreLayout()
{
    resize(QSize(1280, 720).boundedTo(screen()->availableSize()));
    m_splitter->setSizes({250, 710, 320});
    m_sideSplitter->setSizes({360, 240});
    resizeDocks({m_problems}, {170}, Qt::Vertical);
    m_session.attempt([&] {
        if (const QJsonObject layout = settings::read("window").toObject(); !layout.isEmpty()) {
            restoreGeometry(QByteArray::fromBase64(layout["geometry"].toString().toLatin1()));
            setWindowState(windowState() & ~Qt::WindowFullScreen); // It starts with its panels.
            m_splitter->restoreState(
                QByteArray::fromBase64(layout["splitter"].toString().toLatin1()));
            m_sideSplitter->restoreState(
                QByteArray::fromBase64(layout["side"].toString().toLatin1()));
            m_inspector->setOpenSections(layout["sections"].toInt());
            m_pageArea->setCurrentIndex(layout["tab"].toInt());
            m_pageSize->setValue(layout["pageSize"].toInt(m_pageSize->value()));
            m_pageArea->textAction()->setChecked(layout["text"].toBool());
        }
    });
    m_problems->setVisible(!m_session.messages().isEmpty());
}

void MainWindow::saveLayout()
{
    m_session.attempt([&] {
        settings::write("window",
                        QJsonObject{{"geometry", QString(saveGeometry().toBase64())},
                                    {"splitter", QString(m_splitter->saveState().toBase64())},
                                    {"side", QString(m_sideSplitter->saveState().toBase64())},
                                    {"sections", m_inspector->openSections()},
                                    {"tab", m_pageArea->currentIndex()},
                                    {"pageSize", m_pageSize->value()},
                                    {"text", m_pageArea->textAction()->isChecked()}});
    });
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (localPathsIn(event->mimeData()).isEmpty())
        return;
    // Never a move, which would have the file manager delete the source.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    add(localPathsIn(event->mimeData()));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    saveLayout();
    if (m_mayClose)
        return;
    finishTyping();
    const QList<ItemKey> items = m_session.items().keys();
    if (!m_session.isStoringText() && m_session.unsavedTexts().of(items).isEmpty() &&
        !m_session.imports().isBusy() && m_session.progress().isIdle())
        return;
    event->ignore();
    if (m_session.isStoringText())
        m_session.whenStored(this, [this] { close(); });
    else
        askAboutUnsavedText(*this, items, Departure::Quit, [this] { closeUnlessBusy(); });
}

void MainWindow::closeUnlessBusy()
{
    const auto closeNow = [this] {
        m_mayClose = true;
        // Qt passes over a close() from within the event of another.
        QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
    };
    if (m_session.imports().isBusy())
        confirm(this, tr("Sources are still being read. Quit now?"),
                tr("What is not listed yet will have to be added again."), tr("Quit"), closeNow);
    else if (!m_session.progress().isIdle())
        confirm(this, tr("Pages are still being converted. Quit now?"),
                tr("Finished pages are kept, and the rest go on at the next start."), tr("Quit"),
                closeNow);
    else
        closeNow();
}

} // namespace recto::ui
