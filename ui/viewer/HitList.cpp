#include "ui/viewer/HitList.h"

#include "ui/viewer/SearchBox.h"
#include "ui/viewer/ViewerPages.h"

namespace recto::ui {

HitList::HitList(SearchBox &search, const ViewerPages &pages)
    : m_search(search)
    , m_pages(pages)
{
    setObjectName("viewerHits");
    setAccessibleName(tr("Hits"));
    setModel(&m_passages);
    setEditTriggers(NoEditTriggers);
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedHeight(5 * fontMetrics().height() + 8);
    hide();
    connect(&search, &SearchBox::hitsChanged, this, &HitList::showHits);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &current) {
                const int row = current.row();
                if (row >= 0 && row < m_search.hits().size() && row != m_search.currentHit())
                    m_search.goToHit(row);
            });
}

void HitList::showHits()
{
    const QList<iiif::SearchHit> &hits = m_search.hits();
    if (m_passages.rowCount() != hits.size()) { // Each new search begins with none.
        QStringList passages;
        QHash<QString, QString> labels;
        for (const iiif::SearchHit &hit : hits) {
            if (!labels.contains(hit.canvas)) {
                const int index = m_pages.indexOfCanvas(hit.canvas);
                labels.insert(hit.canvas, index < 0 ? "–" : m_pages.page(index).canvas.label);
            }
            passages.append(labels[hit.canvas] + " · " + hit.passage);
        }
        m_passages.setStringList(passages);
    }
    setVisible(!hits.isEmpty());
    setCurrentIndex(m_passages.index(int(m_search.currentHit())));
}

} // namespace recto::ui
