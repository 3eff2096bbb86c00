#include "ui/pages/PageArea.h"

#include "core/model/PageEdits.h"
#include "core/server/EmbeddedServer.h"
#include "ui/common/Widgets.h"
#include "ui/pages/Filmstrip.h"
#include "ui/pages/HoverButtons.h"
#include "ui/pages/ItemPages.h"
#include "ui/pages/PageGrid.h"
#include "ui/pages/PageTable.h"
#include "ui/prepare/PrepareView.h"
#include "ui/session/Session.h"
#include "ui/text/TextPanel.h"
#include "ui/viewer/Viewer.h"

#include <QAction>
#include <QCheckBox>
#include <QClipboard>
#include <QDesktopServices>
#include <QGuiApplication>
#include <QScrollBar>
#include <QSlider>

namespace recto::ui {

PageArea::PageArea(Session &session, Thumbnails &thumbnails)
    : m_session(session)
    , m_model(session)
    , m_selection(&m_model)
    , m_grid(new PageGrid(m_model, thumbnails))
    , m_table(new PageTable(m_model))
    , m_viewerPages(std::make_unique<ItemPages>(session, m_model))
    , m_viewer(new Viewer(*m_viewerPages))
    , m_text(new TextPanel(session, m_model, *m_viewer))
    , m_textAction(m_viewer->addSidePanel(m_text, "text", tr("Text")))
    , m_prepare(new PrepareView(session, *this))
    , m_onlyProblems(new QCheckBox(tr("Only problems")))
{
    setObjectName("pageArea");
    setDocumentMode(true);
    m_table->setSelectionModel(&m_selection);
    m_grid->setSelectionModel(&m_selection);
    auto *filmstrip = new Filmstrip(m_model, thumbnails);
    filmstrip->setSelectionModel(&m_selection);
    m_viewerActions = {m_viewer->twoPagesAction(), m_viewer->addStrip(filmstrip, tr("Filmstrip"))};
    auto *search = new QAction(tr("Sea&rch This Item"), this);
    search->setObjectName("searchItem");
    search->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_F);
    connect(search, &QAction::triggered, this, &PageArea::searchItem);
    m_viewerActions.prepend(search);
    connect(m_viewer->twoPagesAction(), &QAction::triggered, this, &PageArea::showViewer);
    addTab(m_grid, icon("pages"), tr("Pages"));
    addTab(m_table, icon("table"), tr("Table"));
    addTab(m_viewer, icon("viewer"), tr("Viewer"));
    addTab(m_prepare, icon("crop"), tr("Prepare"));
    m_onlyProblems->setObjectName("onlyProblems");
    setCornerWidget(m_onlyProblems);
    for (QAbstractItemView *view : std::initializer_list<QAbstractItemView *>{m_grid, m_table}) {
        explainWhenEmpty(view, [this] {
            return m_onlyProblems->isChecked() ? tr("No page has a problem.")
                                               : tr("There is no page to show.");
        });
    }
    new HoverButtons(session, m_model, *m_grid);
    addPageActions();
    keepSelectionAcrossResets();

    m_textAction->setObjectName("showText");
    m_textAction->setShortcut(Qt::CTRL | Qt::Key_6);
    connect(m_textAction, &QAction::triggered, this, [this] {
        if (currentWidget() != m_viewer)
            m_textAction->setChecked(true);
        setCurrentWidget(m_viewer);
    });
    connect(m_text, &TextPanel::recognitionRequested, this, &PageArea::recognitionRequested);
    connect(m_onlyProblems, &QCheckBox::toggled, &m_model, &PageModel::setOnlyProblems);
    connect(m_grid, &QListView::activated, this, &PageArea::openCurrent);
    connect(m_grid->verticalScrollBar(), &QScrollBar::valueChanged, this,
            &PageArea::convertVisibleFirst);
    connect(&m_selection, &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &current) {
                m_viewer->showPage(std::max(0, current.row()));
                m_prepare->showRow(std::max(0, current.row()));
                convertVisibleFirst();
            });
    connect(m_viewer, &Viewer::pageTurned, this,
            [this](int row) { showPage(m_model.pageAt(row).key); });
    connect(this, &QTabWidget::currentChanged, this, [this] { currentWidget()->setFocus(); });
}

PageArea::~PageArea()
{
    // The views use members, which go before a widget's children do.
    disconnect(this, &QTabWidget::currentChanged, this, nullptr);
    delete m_prepare;
    delete m_text;
    delete m_viewer;
    delete m_table;
    delete m_grid;
}

QAction *PageArea::addPageAction(const QString &text, const QString &iconName,
                                 const QKeySequence &shortcut, const PageChange &change,
                                 Reach reach)
{
    auto *action = new QAction(iconName.isEmpty() ? QIcon() : icon(iconName), text, this);
    action->setShortcut(shortcut);
    connect(action, &QAction::triggered, this, [this, action, change] {
        m_session.edit({action->iconText(),
                        {m_model.item().key},
                        [change, pages = selectedPages()](Item &item) { change(item, pages); }});
    });
    appendPageAction(action, reach);
    return action;
}

void PageArea::addPageActions()
{
    using Pages = const QSet<PageKey> &;
    addPageAction(tr("Rotate &Left"), "rotate-left", Qt::CTRL | Qt::SHIFT | Qt::Key_R,
                  [](Item &item, Pages pages) { rotatePages(item, pages, 270); });
    addPageAction(tr("Rotate &Right"), "rotate-right", Qt::CTRL | Qt::Key_R,
                  [](Item &item, Pages pages) { rotatePages(item, pages, 90); })
        ->setObjectName("rotateRight");
    addPageAction(tr("Move &Earlier"), "previous", Qt::ALT | Qt::Key_Left,
                  [](Item &item, Pages pages) { nudgePages(item, pages, -1); })
        ->setObjectName("moveEarlier");
    addPageAction(tr("Move L&ater"), "next", Qt::ALT | Qt::Key_Right,
                  [](Item &item, Pages pages) { nudgePages(item, pages, 1); });
    addPageAction(tr("Leave &Out or Put Back"), "excluded", Qt::CTRL | Qt::Key_K, toggleExcluded)
        ->setObjectName("exclude");
    addPageAction(tr("Use as &Cover"), {}, {}, useAsCover, Reach::OnePage)
        ->setObjectName("useAsCover");
    auto *automatic = new QAction(icon("automatic"), tr("&Prepare Automatically…"), this);
    automatic->setObjectName("prepareAutomatically");
    automatic->setShortcut(Qt::CTRL | Qt::Key_E);
    connect(automatic, &QAction::triggered, m_prepare, &PrepareView::prepareAutomatically);
    appendPageAction(automatic, Reach::Items);
    addPageAction(tr("Reset Turn, Slant, Crop and Split"), {}, {}, resetPreparation)
        ->setObjectName("resetPreparation");

    auto *copyLink = new QAction(tr("Copy IIIF &Image Link"), this);
    connect(copyLink, &QAction::triggered, this, [this] {
        const QString id = m_model.valueAt(m_selection.currentIndex().row(), Field::Id);
        QGuiApplication::clipboard()->setText(m_session.server().links().imageServiceUrl(id) +
                                              "/info.json");
    });
    appendPageAction(copyLink, Reach::OnePage);

    auto *split = new QAction(tr("&Split the Item Before This Page"), this);
    split->setObjectName("splitItem");
    connect(split, &QAction::triggered, this, [this] {
        m_session.split(m_model.item().key, {m_model.pageAt(firstSelectedRow()).key});
    });
    appendPageAction(split, Reach::OnePage);

    connect(&m_selection, &QItemSelectionModel::selectionChanged, this,
            &PageArea::selectionChanged);
    connect(&m_selection, &QItemSelectionModel::selectionChanged, this,
            &PageArea::enablePageActions);
    connect(&m_selection, &QItemSelectionModel::currentChanged, this, &PageArea::enablePageActions);
    connect(&m_model, &PageModel::modelReset, this, &PageArea::enablePageActions);
    m_grid->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void PageArea::appendPageAction(QAction *action, Reach reach)
{
    m_reaches.insert(action, reach);
    m_pageActions.append(action);
    m_grid->addAction(action);
    m_table->addAction(action);
    enablePageActions();
}

void PageArea::enablePageActions()
{
    const qsizetype pages =
        m_items.size() == 1 && m_selection.currentIndex().isValid() ? selectedPages().size() : 0;
    const QMap<Reach, bool> isEnabled{{Reach::OnePage, pages == 1},
                                      {Reach::PagesOfOneItem, pages > 0},
                                      {Reach::Items, !m_items.isEmpty()}};
    for (QAction *action : std::as_const(m_pageActions))
        action->setEnabled(isEnabled[m_reaches[action]]);
}

void PageArea::keepSelectionAcrossResets()
{
    connect(&m_model, &PageModel::modelAboutToBeReset, this, [this] {
        m_keptSelection = selectedPages();
        m_keptCurrent = m_selection.currentIndex().isValid()
                            ? m_model.pageAt(m_selection.currentIndex().row()).key
                            : PageKey();
    });
    connect(&m_model, &PageModel::modelReset, this, &PageArea::selectKeptPages,
            Qt::QueuedConnection);
}

void PageArea::selectKeptPages()
{
    QItemSelection selection;
    for (int row = 0, first = 0; row <= m_model.rowCount(); ++row) {
        if (row < m_model.rowCount() && m_keptSelection.contains(m_model.pageAt(row).key))
            continue;
        if (first < row)
            selection.select(m_model.index(first, 0),
                             m_model.index(row - 1, PageModel::notesColumn));
        first = row + 1;
    }
    m_selection.select(selection, QItemSelectionModel::Select);
    m_selection.setCurrentIndex(m_model.index(std::max(0, m_model.rowOf(m_keptCurrent)), 0),
                                selection.isEmpty()
                                    ? QItemSelectionModel::Select | QItemSelectionModel::Rows
                                    : QItemSelectionModel::NoUpdate);
}

QSet<PageKey> PageArea::selectedPages() const
{
    QSet<PageKey> pages;
    for (const QItemSelectionRange &range : m_selection.selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            pages.insert(m_model.pageAt(row).key);
    }
    return pages;
}

int PageArea::firstSelectedRow() const
{
    int first = -1;
    for (const QItemSelectionRange &range : m_selection.selection())
        first = first < 0 ? range.top() : std::min(first, range.top());
    return first;
}

void PageArea::goToPages(const QSet<PageKey> &pages)
{
    showPages(pages);
    m_grid->scrollTo(m_selection.currentIndex(), QAbstractItemView::PositionAtTop);
}

void PageArea::setSelectedItems(const QList<ItemKey> &keys)
{
    m_items = keys;
    m_model.setItem(keys.value(0));
    m_session.setItemInView(keys.value(0));
    enablePageActions();
}

void PageArea::showPage(PageKey page)
{
    m_keptCurrent = page;
    m_keptSelection = {page};
    if (const int row = m_model.rowOf(page); row >= 0)
        m_selection.setCurrentIndex(m_model.index(row, 0), QItemSelectionModel::ClearAndSelect |
                                                               QItemSelectionModel::Rows);
}

void PageArea::searchItem()
{
    showViewer();
    m_viewer->focusSearch();
}

void PageArea::showPages(const QSet<PageKey> &pages)
{
    if (pages.isEmpty())
        return;
    if (m_model.rowCount() < m_model.item().pages.size() &&
        std::any_of(pages.begin(), pages.end(),
                    [this](PageKey page) { return m_model.rowOf(page) < 0; }))
        m_onlyProblems->setChecked(false);
    const QList<Page> &all = m_model.item().pages;
    const auto first = std::find_if(
        all.begin(), all.end(), [&pages](const Page &page) { return pages.contains(page.key); });
    m_keptCurrent = first == all.end() ? PageKey() : first->key;
    m_keptSelection = pages;
    m_selection.clearSelection();
    selectKeptPages();
}

QSlider *PageArea::makeSizeSlider()
{
    constexpr int step = 24; // Each size has its own thumbnails.
    auto *slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("thumbnailSize");
    slider->setToolTip(tr("Size of the pages"));
    slider->setAccessibleName(slider->toolTip());
    slider->setFixedWidth(90);
    slider->setRange(4, 16);
    slider->setPageStep(2);
    slider->setValue(PageGrid::usualSide / step);
    connect(slider, &QSlider::valueChanged, m_grid,
            [this](int steps) { m_grid->setThumbnailSide(steps * step); });
    connect(this, &QTabWidget::currentChanged, slider,
            [this, slider] { slider->setVisible(currentWidget() == m_grid); });
    return slider;
}

QString PageArea::manualPage() const
{
    const QHash<const QWidget *, QString> pages{
        {m_table, "format-strings.md"},
        {m_viewer, m_textAction->isChecked() ? "text.md#correcting" : "server.md#the-viewer"},
        {m_prepare, "preparing.md"}};
    return pages.value(isVisible() ? currentWidget() : nullptr, "walk-through.md");
}

void PageArea::showViewer()
{
    setCurrentWidget(m_viewer);
}

void PageArea::showRedactions(PageKey page)
{
    showPages({page});
    setCurrentWidget(m_prepare);
    m_prepare->takeRedactingTool();
}

bool PageArea::isPreparing(PageKey page) const
{
    return currentWidget() == m_prepare && selectedPages() == QSet{page};
}

void PageArea::showWords(PageKey page, const TextLine &words)
{
    showPages({page});
    setCurrentWidget(m_viewer);
    const int row = m_model.rowOf(page);
    if (const Master *master = row >= 0 ? m_model.masterAt(row) : nullptr)
        m_viewer->markPlace(
            QTransform::fromScale(1.0 / master->size.width(), 1.0 / master->size.height())
                .mapRect(QRectF(boundsOfLine(words))));
}

void PageArea::finishTyping()
{
    m_text->finishTyping();
    commitCellEditor(m_table);
}

void PageArea::convertVisibleFirst()
{
    if (m_session.progress().isIdle() || !m_selection.currentIndex().isValid())
        return;
    const PageKey current = m_model.pageAt(m_selection.currentIndex().row()).key;
    m_session.prioritise(currentWidget() == m_grid ? m_grid->pagesInView() : QList{current});
}

void PageArea::openCurrent()
{
    const Master *master = m_model.masterAt(m_selection.currentIndex().row());
    if (master && familyOf(master->mediaType) == Family::Timebased)
        QDesktopServices::openUrl(QUrl::fromLocalFile(master->file));
    else
        setCurrentWidget(m_viewer);
}

} // namespace recto::ui
