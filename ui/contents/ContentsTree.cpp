#include "ui/contents/ContentsTree.h"

#include "core/model/Contents.h"
#include "core/model/PageLabels.h"
#include "ui/common/Widgets.h"

#include <QDrag>
#include <QDropEvent>
#include <QHeaderView>

namespace recto::ui {
namespace {

QStringList placesOfEntries(const Contents &contents, const Item &item)
{
    const QStringList labels = contents.isEmpty() ? QStringList() : pageLabelsOf(item);
    QStringList places;
    for (const PageSpan &span : spansOf(contents, item)) {
        const bool hasEnd = contents[places.size()].last != 0 && span.end - span.begin > 1;
        const QString end = hasEnd ? "–" + labels[span.end - 1] : QString();
        places.append(span.isEmpty() ? QString() : labels[span.begin] + end);
    }
    return places;
}

} // namespace

ContentsTree::ContentsTree()
    : m_model(new QStandardItemModel(0, 2, this))
{
    setObjectName("contents");
    setAccessibleName(tr("Contents"));
    QTreeView::setModel(m_model);
    setHeaderHidden(true);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);

    setIndentation(14);
    setUniformRowHeights(true);
    setExpandsOnDoubleClick(false);
    setDragDropMode(InternalMove);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(m_model, &QStandardItemModel::itemChanged, this, [this](QStandardItem *row) {
        const qsizetype entry = m_rows.indexOf(row);
        const QString typed = row->text();
        if (entry < 0 || typed == m_contents[entry].title)
            return;
        row->setText(m_contents[entry].title); // Until the new one is stored.
        Q_EMIT entryRenamed(entry, typed);
    });
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &ContentsTree::currentEntryChanged);
    connect(this, &QTreeView::clicked, this, [this] { Q_EMIT entryChosen(currentEntry()); });
    connect(this, &QTreeView::activated, this, [this] { Q_EMIT entryChosen(currentEntry()); });
}

void ContentsTree::showContentsOf(const Item &item)
{
    const Contents contents = contentsOf(item);
    const QStringList places = placesOfEntries(contents, item);
    if (contents == m_contents && places == m_places)
        return;
    const qsizetype current = currentEntry();
    m_contents = contents;
    m_places = places;
    m_rows.clear();
    m_model->setRowCount(0);
    QList<QList<QStandardItem *>> top;
    QList<QStandardItem *> parents;
    int widest = 0;
    for (qsizetype entry = 0; entry < contents.size(); ++entry) {
        auto *title = new QStandardItem(contents[entry].title);
        auto *place = new QStandardItem(places[entry].isEmpty() ? tr("left out") : places[entry]);
        title->setToolTip(plainToolTip(contents[entry].title));
        place->setEditable(false);
        place->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        widest = std::max(widest, fontMetrics().horizontalAdvance(place->text()));
        parents.resize(std::min<qsizetype>(parents.size(), contents[entry].depth));
        if (parents.isEmpty())
            top.append(QList{title, place});
        else
            parents.last()->appendRow({title, place});
        parents.append(title);
        m_rows.append(title);
    }
    for (const QList<QStandardItem *> &row : std::as_const(top))
        m_model->appendRow(row);
    setRootIsDecorated(top.size() < m_rows.size());
    setColumnWidth(1, std::min(widest, fontMetrics().averageCharWidth() * 10) + 12);
    expandAll();
    setCurrentEntry(std::min(current, m_rows.size() - 1));
}

qsizetype ContentsTree::currentEntry() const
{
    return entryAt(currentIndex());
}

qsizetype ContentsTree::entryAt(const QModelIndex &index) const
{
    return m_rows.indexOf(m_model->itemFromIndex(index.siblingAtColumn(0)));
}

void ContentsTree::setCurrentEntry(qsizetype entry)
{
    setCurrentIndex(m_model->indexFromItem(m_rows.value(entry)));
}

void ContentsTree::keyPressEvent(QKeyEvent *event)
{
    const qsizetype before = currentEntry();
    QTreeView::keyPressEvent(event);
    if (currentEntry() != before)
        Q_EMIT entryChosen(currentEntry());
}

/// Qt's own would take the row away afterwards.
void ContentsTree::startDrag(Qt::DropActions)
{
    auto *drag = new QDrag(this);
    drag->setMimeData(model()->mimeData(selectedIndexes()));
    drag->setPixmap(viewport()->grab(visualRect(currentIndex().siblingAtColumn(0))));
    drag->exec(Qt::MoveAction);
}

void ContentsTree::dropEvent(QDropEvent *event)
{
    const qsizetype target = entryAt(indexAt(event->position().toPoint()));
    const DropIndicatorPosition side = dropIndicatorPosition();
    if (target < 0) {
        Q_EMIT entryDragged(currentEntry(), m_contents.size(), 0);
    } else if (target != currentEntry()) {
        Q_EMIT entryDragged(currentEntry(),
                            side == AboveItem ? target : endOfBranch(m_contents, target),
                            m_contents[target].depth + (side == OnItem ? 1 : 0));
    }
    event->accept();
    stopAutoScroll();
    setState(NoState);
    viewport()->update();
}

} // namespace recto::ui
