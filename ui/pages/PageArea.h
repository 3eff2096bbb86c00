#pragma once

#include "ui/pages/PageModel.h"

#include <QItemSelectionModel>
#include <QTabWidget>

class QCheckBox;
class QSlider;

namespace recto::ui {

class ItemPages;
class PageGrid;
class PageTable;
class PrepareView;
class TextPanel;
class Thumbnails;
class Viewer;

/// The middle of the window: one item's pages as a grid, as a table, in the viewer, or to be
/// prepared.
class PageArea : public QTabWidget
{
    Q_OBJECT

public:
    PageArea(Session &session, Thumbnails &thumbnails);
    ~PageArea() override;
    Q_DISABLE_COPY_MOVE(PageArea)

    PageModel &model() { return m_model; }
    QSet<PageKey> selectedPages() const;

    /// The row of the first of them; -1 if there is none.
    int firstSelectedRow() const;

    /// Shows the pages of the first.
    void setSelectedItems(const QList<ItemKey> &keys);
    const QList<ItemKey> &selectedItems() const { return m_items; }
    void showPage(PageKey page);

    /// Selects them, and lifts the filter if that hides any.
    void showPages(const QSet<PageKey> &pages);

    /// The same, with the first at the top of the grid.
    void goToPages(const QSet<PageKey> &pages);

    void showViewer();
    void searchItem();

    /// Where the manual describes the view in hand.
    QString manualPage() const;

    /// Sets the size of the thumbnails, and shows only with them. The caller gives it a place.
    QSlider *makeSizeSlider();

    /// Opens the page in the viewer, with these words marked.
    void showWords(PageKey page, const TextLine &words);

    /// Opens the page in Prepare, with the tool for redacting.
    void showRedactions(PageKey page);
    bool isPreparing(PageKey page) const;

    /// Shows and hides the Text panel.
    QAction *textAction() const { return m_textAction; }

    /// Two pages, and the filmstrip.
    QList<QAction *> viewerActions() const { return m_viewerActions; }

    /// Stores the text of the cell or line that is being typed in.
    void finishTyping();

    /// What can be done to the selected pages, for a menu.
    QList<QAction *> pageActions() const { return m_pageActions; }

    /// What an action can treat. It is disabled while more, or nothing, is selected.
    enum class Reach { OnePage, PagesOfOneItem, Items };
    void appendPageAction(QAction *action, Reach reach = Reach::PagesOfOneItem);

Q_SIGNALS:
    void selectionChanged();
    void recognitionRequested();

private:
    using PageChange = std::function<void(Item &, const QSet<PageKey> &)>;

    void addPageActions();
    void enablePageActions();
    QAction *addPageAction(const QString &text, const QString &iconName,
                           const QKeySequence &shortcut, const PageChange &change,
                           Reach reach = Reach::PagesOfOneItem);
    void keepSelectionAcrossResets();
    void selectKeptPages();

    void convertVisibleFirst();
    void openCurrent();

    Session &m_session;
    PageModel m_model;
    QItemSelectionModel m_selection;
    PageGrid *m_grid;
    PageTable *m_table;
    std::unique_ptr<ItemPages> m_viewerPages;
    Viewer *m_viewer;
    TextPanel *m_text;
    QAction *m_textAction;
    PrepareView *m_prepare;
    QCheckBox *m_onlyProblems;
    QList<ItemKey> m_items;
    QList<QAction *> m_pageActions;
    QHash<const QAction *, Reach> m_reaches;
    QList<QAction *> m_viewerActions;
    QSet<PageKey> m_keptSelection;
    PageKey m_keptCurrent{};
};

} // namespace recto::ui
