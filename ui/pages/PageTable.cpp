#include "ui/pages/PageTable.h"

#include "core/base/Csv.h"
#include "ui/common/Widgets.h"
#include "ui/pages/PageModel.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QStyledItemDelegate>

namespace recto::ui {
namespace {

/// The model announces its values again while pages convert, which must not undo any typing.
class TypingKeeper : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void setEditorData(QWidget *editor, const QModelIndex &index) const override
    {
        if (const auto *line = qobject_cast<QLineEdit *>(editor); !line || !line->isModified())
            QStyledItemDelegate::setEditorData(editor, index);
    }
};

} // namespace

PageTable::PageTable(PageModel &pages)
    : m_pages(pages)
{
    setObjectName("pageTable");
    setAccessibleName(tr("Table of pages"));
    connect(&pages, &PageModel::modelAboutToBeReset, this, [this] { commitCellEditor(this); });
    QTableView::setModel(&pages);
    setItemDelegate(new TypingKeeper(this));
    setFrameShape(NoFrame);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignTop);
    addCommands();

    connect(&pages, &PageModel::modelReset, this, &PageTable::fitColumns, Qt::QueuedConnection);
    connect(&pages, &PageModel::dataChanged, this,
            [this](const QModelIndex &first, const QModelIndex &last) {
                if (first.row() != last.row() || m_pages.rowCount() == 1)
                    fitColumns();
            });
}

void PageTable::addCommands()
{
    addAction(tr("&Copy"), QKeySequence::Copy, this, &PageTable::copyCells)
        ->setShortcutContext(Qt::WidgetShortcut);
    addAction(tr("&Paste"), QKeySequence::Paste, this, &PageTable::pasteCells)
        ->setShortcutContext(Qt::WidgetShortcut);
    m_showAllColumns = addAction(tr("Show &Unused Fields"), this, &PageTable::fitColumns);
    m_showAllColumns->setCheckable(true);
    horizontalHeader()->addAction(m_showAllColumns);
    horizontalHeader()->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void PageTable::copyCells() const
{
    QMap<int, QMap<int, QString>> cells;
    for (const QModelIndex &index : selectionModel()->selectedIndexes())
        cells[index.row()][index.column()] = index.data().toString();
    QList<QStringList> rows;
    for (const auto &row : std::as_const(cells))
        rows.append(row.values());
    QGuiApplication::clipboard()->setText(copiedRows(rows));
}

void PageTable::pasteCells()
{
    const int first = currentIndex().column();
    if (first == PageModel::pageColumn) {
        m_pages.pasteLabels(currentIndex().row(), QGuiApplication::clipboard()->text());
        return;
    }
    QList<Field> fields;
    for (const Field field : allFields) {
        if (const int column = PageModel::columnOf(field);
            first > 0 && column >= first && !isColumnHidden(column))
            fields.append(field);
    }
    m_pages.paste(currentIndex().row(), fields, QGuiApplication::clipboard()->text());
}

void PageTable::fitColumns()
{
    for (const Field field : allFields)
        setColumnHidden(PageModel::columnOf(field),
                        !m_showAllColumns->isChecked() && !m_pages.isUsed(field));

    // Measuring every row would be slow, and a template gives them much the same length.
    constexpr qsizetype mostRows = 30;
    QList<int> rows{0, m_pages.rowCount() - 1};
    for (int row = 0; row < m_pages.rowCount() && rows.size() < mostRows; ++row) {
        if (!m_pages.pageAt(row).overrides.isEmpty())
            rows.append(row);
    }
    for (int column = 0; m_pages.rowCount() > 0 && column < PageModel::notesColumn; ++column) {
        if (isColumnHidden(column) ||
            m_fittedWidths.value(column, columnWidth(column)) != columnWidth(column))
            continue;
        int width = horizontalHeader()->sectionSizeHint(column);
        for (const int row : std::as_const(rows))
            width = std::max(
                width, std::min(320, sizeHintForIndex(m_pages.index(row, column)).width() + 16));
        setColumnWidth(column, width);
        m_fittedWidths.insert(column, columnWidth(column));
    }
}

} // namespace recto::ui
