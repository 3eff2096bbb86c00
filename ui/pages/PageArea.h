#pragma once

#include "ui/pages/PageModel.h"

#include <QItemSelectionModel>
#include <QTabWidget>

class QCheckBox;

namespace recto::ui {

class ItemPages;
class PageGrid;
class PageTable;
class Thumbnails;
class Viewer;

/// The middle of the window: one item's pages as a grid, as a table, or in the viewer.
class PageArea : public QTabWidget
{
    Q_OBJECT

public:
    PageArea(Session &session, Thumbnails &thumbnails);
    ~PageArea() override;
    Q_DISABLE_COPY_MOVE(PageArea)

    PageModel &model() { return m_model; }
    void showItem(ItemKey key);
    void showPage(PageKey page);

    /// Selects them, and lifts the filter if that hides any.
    void showPages(const QSet<PageKey> &pages);

    /// Stores the text of the cell that is being typed in.
    void finishTyping();

    /// What can be done to the selected pages, for a menu.
    QList<QAction *> pageActions() const { return m_pageActions; }

private:
    using PageChange = std::function<void(Item &, const QSet<PageKey> &)>;

    void addPageActions();
    QAction *addPageAction(const QString &text, const QString &iconName,
                           const QKeySequence &shortcut, const PageChange &change);
    void keepSelectionAcrossResets();
    void selectKeptPages();
    QSet<PageKey> selectedPages() const;
    void convertVisibleFirst();
    void openCurrent();

    Session &m_session;
    PageModel m_model;
    QItemSelectionModel m_selection;
    PageGrid *m_grid;
    PageTable *m_table;
    std::unique_ptr<ItemPages> m_viewerPages;
    Viewer *m_viewer;
    QCheckBox *m_onlyProblems;
    QList<QAction *> m_pageActions;
    QSet<PageKey> m_keptSelection;
    PageKey m_keptCurrent{};
};

} // namespace recto::ui
