#pragma once

#include "ui/viewer/Fetcher.h"
#include "ui/viewer/TileLayer.h"
#include "ui/viewer/ViewerPages.h"

#include <QWidget>

class QLabel;
class QToolBar;

namespace recto::ui {

class Note;
class SearchBox;
class TileView;

/// An ordinary IIIF client: pages, each fetched by HTTP as info.json and tiles, with the tools for
/// checking them.
class Viewer : public QWidget
{
    Q_OBJECT

public:
    explicit Viewer(ViewerPages &pages);

    void showPage(int index);

Q_SIGNALS:
    /// The user went to another page from here.
    void pageTurned(int index);

protected:
    void showEvent(QShowEvent *event) override;

private:
    using OnLayer = std::function<void(const TileLayer &)>;

    void fillToolBar();
    QAction *addTool(const QString &name, const QString &text,
                     const QList<QKeySequence> &shortcuts);
    void turnTo(int index);
    void refresh();
    void fetchLayer(const ViewerPage &page, const OnLayer &onLayer,
                    const Fetcher::OnError &onError);
    void prefetchNeighbours();
    void compare();
    void showHits(const QString &status);
    void highlightHits();

    ViewerPages &m_pages;
    int m_index = 0;
    std::optional<ViewerPage> m_shown;
    int m_generation = 0; ///< Answers to requests of an earlier one are dropped.
    QList<TileLayer> m_upcoming;
    Fetcher m_fetcher;
    QToolBar *m_tools;
    TileView *m_view;
    SearchBox *m_search;
    QLabel *m_position;
    Note *m_caption;
    Note *m_status;
    QAction *m_previous = nullptr;
    QAction *m_next = nullptr;
    QAction *m_compare = nullptr;
};

} // namespace recto::ui
