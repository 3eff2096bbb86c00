#include "ui/pages/PageArea.h"

#include "core/base/Csv.h"
#include "core/model/PageEdits.h"
#include "core/server/EmbeddedServer.h"
#include "ui/common/Widgets.h"
#include "ui/pages/ItemPages.h"
#include "ui/pages/PageGrid.h"
#include "ui/session/Session.h"
#include "ui/viewer/Viewer.h"

#include <QAction>
#include <QCheckBox>
#include <QClipboard>
#include <QDesktopServices>
#include <QGuiApplication>
#include <QHeaderView>
#include <QScrollBar>
#include <QTableView>

namespace recto::ui {

PageArea::PageArea(Session &session, Thumbnails &thumbnails)
    : m_session(session)
    , m_model(session)
    , m_selection(&m_model)
    , m_grid(new PageGrid(m_model, thumbnails))
    , m_table(new QTableView)
    , m_viewerPages(std::make_unique<ItemPages>(session, m_model))
    , m_viewer(new Viewer(*m_viewerPages))
{
    setObjectName("pageArea");
    setDocumentMode(true);
    setUpTable();
    m_grid->setSelectionModel(&m_selection);
    addTab(m_grid, icon("pages"), tr("Pages"));
    addTab(m_table, icon("table"), tr("Table"));
    addTab(m_viewer, icon("viewer"), tr("Viewer"));
    auto *onlyProblems = new QCheckBox(tr("Show only problems"));
    onlyProblems->setObjectName("onlyProblems");
    setCornerWidget(onlyProblems);
    addPageActions();
    keepSelectionAcrossResets();

    connect(onlyProblems, &QCheckBox::toggled, &m_model, &PageModel::setOnlyProblems);
    connect(m_grid, &QListView::activated, this, &PageArea::openCurrent);
    connect(m_grid->verticalScrollBar(), &QScrollBar::valueChanged, this,
            &PageArea::convertVisibleFirst);
    connect(&m_model, &PageModel::dataChanged, this,
            [this](const QModelIndex &first, const QModelIndex &last) {
                if (first.row() != last.row() || m_model.rowCount() == 1)
                    fitColumns();
            });
    connect(&m_selection, &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &current) {
                m_viewer->showPage(std::max(0, current.row()));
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
    delete m_viewer;
    delete m_table;
    delete m_grid;
}

void PageArea::setUpTable()
{
    m_table->setObjectName("pageTable");
    m_table->setAccessibleName(tr("Table of pages"));
    m_table->setModel(&m_model);
    m_table->setSelectionModel(&m_selection);
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setAlternatingRowColors(true);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignTop);

    QAction *copy = m_table->addAction(tr("&Copy"), QKeySequence::Copy, this, &PageArea::copyCells);
    QAction *paste = m_table->addAction(tr("&Paste"), QKeySequence::Paste, this, [this] {
        QList<Field> fields;
        for (const Field field : allFields) {
            const int column = PageModel::columnOf(field);
            if (column >= m_table->currentIndex().column() &&
                m_table->currentIndex().column() > 0 && !m_table->isColumnHidden(column))
                fields.append(field);
        }
        m_model.paste(m_table->currentIndex().row(), fields, QGuiApplication::clipboard()->text());
    });
    m_showAllColumns = m_table->addAction(tr("Show &Unused Fields"), this, &PageArea::fitColumns);
    m_showAllColumns->setCheckable(true);
    m_table->horizontalHeader()->addAction(m_showAllColumns);
    m_table->horizontalHeader()->setContextMenuPolicy(Qt::ActionsContextMenu);
    copy->setShortcutContext(Qt::WidgetShortcut);
    paste->setShortcutContext(Qt::WidgetShortcut);
}

void PageArea::fitColumns()
{
    const auto widthOf = [this](const QString &text) {
        return fontMetrics().horizontalAdvance(text) + 24;
    };
    const int last = m_model.rowCount() - 1;
    for (int column = 0; last >= 0 && column < PageModel::notesColumn; ++column) {
        const int header = m_table->horizontalHeader()->sectionSizeHint(column);
        const int values = std::max(widthOf(m_model.index(0, column).data().toString()),
                                    widthOf(m_model.index(last, column).data().toString()));
        m_table->setColumnWidth(column, std::clamp(values, header, std::max(header, 320)));
    }
    for (const Field field : allFields)
        m_table->setColumnHidden(PageModel::columnOf(field),
                                 !m_showAllColumns->isChecked() && !m_model.isUsed(field));
}

QAction *PageArea::addPageAction(const QString &text, const QString &iconName,
                                 const QKeySequence &shortcut, const PageChange &change)
{
    auto *action = new QAction(iconName.isEmpty() ? QIcon() : icon(iconName), text, this);
    action->setShortcut(shortcut);
    connect(action, &QAction::triggered, this, [this, action, change] {
        m_session.edit({action->iconText(),
                        {m_model.item().key},
                        [change, pages = selectedPages()](Item &item) { change(item, pages); }});
    });
    m_pageActions.append(action);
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
    addPageAction(tr("Use as &Cover"), {}, {}, useAsCover);

    auto *copyLink = new QAction(tr("Copy IIIF &Image Link"), this);
    connect(copyLink, &QAction::triggered, this, [this] {
        const QString id = m_model.valueAt(m_selection.currentIndex().row(), Field::Id);
        QGuiApplication::clipboard()->setText(m_session.server().links().imageServiceUrl(id) +
                                              "/info.json");
    });
    m_pageActions.append(copyLink);

    const auto enable = [this] {
        for (QAction *action : std::as_const(m_pageActions))
            action->setEnabled(m_selection.hasSelection() && m_selection.currentIndex().isValid());
    };
    connect(&m_selection, &QItemSelectionModel::selectionChanged, this, enable);
    connect(&m_selection, &QItemSelectionModel::currentChanged, this, enable);
    connect(&m_model, &PageModel::modelReset, this, enable);
    enable();
    for (QWidget *view : {static_cast<QWidget *>(m_grid), static_cast<QWidget *>(m_table)}) {
        view->addActions(m_pageActions);
        view->setContextMenuPolicy(Qt::ActionsContextMenu);
    }
}

void PageArea::keepSelectionAcrossResets()
{
    connect(&m_model, &PageModel::modelAboutToBeReset, this, [this] {
        m_keptSelection = selectedPages();
        m_keptCurrent = m_selection.currentIndex().isValid()
                            ? m_model.pageAt(m_selection.currentIndex().row()).key
                            : PageKey();
    });
    connect(
        &m_model, &PageModel::modelReset, this,
        [this] {
            QItemSelection selection;
            for (int row = 0; row < m_model.rowCount(); ++row) {
                if (m_keptSelection.contains(m_model.pageAt(row).key))
                    selection.select(m_model.index(row, 0),
                                     m_model.index(row, PageModel::notesColumn));
            }
            m_selection.select(selection, QItemSelectionModel::Select);
            m_selection.setCurrentIndex(m_model.index(std::max(0, m_model.rowOf(m_keptCurrent)), 0),
                                        selection.isEmpty() ? QItemSelectionModel::Select |
                                                                  QItemSelectionModel::Rows
                                                            : QItemSelectionModel::NoUpdate);
            fitColumns();
        },
        Qt::QueuedConnection);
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

void PageArea::showItem(ItemKey key)
{
    m_model.setItem(key);
}

void PageArea::showPage(PageKey page)
{
    m_keptCurrent = page;
    m_keptSelection = {page};
    if (const int row = m_model.rowOf(page); row >= 0)
        m_selection.setCurrentIndex(m_model.index(row, 0), QItemSelectionModel::ClearAndSelect |
                                                               QItemSelectionModel::Rows);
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

void PageArea::copyCells() const
{
    QMap<int, QMap<int, QString>> cells;
    for (const QModelIndex &index : m_selection.selectedIndexes())
        cells[index.row()][index.column()] = index.data().toString();
    QList<QStringList> rows;
    for (const auto &row : std::as_const(cells))
        rows.append(row.values());
    QGuiApplication::clipboard()->setText(copiedRows(rows));
}

} // namespace recto::ui
