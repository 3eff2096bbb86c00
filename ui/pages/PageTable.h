#pragma once

#include <QTableView>

namespace recto::ui {

class PageModel;

/// The pages' fields as a table that can be edited, copied from and pasted into.
class PageTable : public QTableView
{
    Q_OBJECT

public:
    explicit PageTable(PageModel &pages);

private:
    void addCommands();
    void copyCells() const;
    void pasteCells();
    void fitColumns();

    PageModel &m_pages;
    QAction *m_showAllColumns = nullptr;
    QHash<int, int> m_fittedWidths; ///< A column with another width was dragged, and keeps it.
};

} // namespace recto::ui
