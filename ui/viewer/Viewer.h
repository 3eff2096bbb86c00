#pragma once

#include "ui/viewer/Fetcher.h"
#include "ui/viewer/TileLayer.h"
#include "ui/viewer/ViewerPages.h"

#include <QWidget>

class QLabel;
class QSplitter;
class QToolBar;

namespace recto::ui {

class HitList;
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
    int pageIndex() const { return m_index; }

    /// Puts a panel beside the image. The action that is returned shows and hides it.
    QAction *addSidePanel(QWidget *panel, const QString &iconName, const QString &title);

    /// The same under the image, where a search's hits take its place.
    QAction *addStrip(QWidget *strip, const QString &title);
    void focusSearch();
    QAction *twoPagesAction() const { return m_twoPages; }

    // Places are given as shares of the page's width and height.

    /// Until another page is shown. An empty one takes the mark away.
    void markPlace(const QRectF &place);

    /// While it does, dragging gives placeDragged().
    void setAsksForPlace(bool asks);

Q_SIGNALS:
    /// The user went to another page from here.
    void pageTurned(int index);

    /// The page in view, or what is known of it, may have changed.
    void refreshed();
    void pointClicked(QPointF place);
    void placeDragged(const QRectF &place);

protected:
    void showEvent(QShowEvent *event) override;

private:
    using OnLayer = std::function<void(const TileLayer &)>;

    void fillToolBar();
    QAction *addTool(const QString &name, const QString &text,
                     const QList<QKeySequence> &shortcuts);
    void turnTo(int index);
    int facingIndex() const;

    /// The page that comes before or after those in view.
    int neighbour(int direction) const;
    void refresh();
    void fetchOpening(const ViewerPage &page, const std::optional<ViewerPage> &facing);
    void takeClick(QPointF point);
    void fetchLayer(const ViewerPage &page, const OnLayer &onLayer,
                    const Fetcher::OnError &onError);
    void prefetchNeighbours();
    void compare();
    void showHits(const QString &status);
    void highlightHits();
    QTransform sharesToPixels() const;

    ViewerPages &m_pages;
    int m_index = 0;
    std::optional<ViewerPage> m_shown;
    std::optional<ViewerPage> m_shownFacing;
    bool m_isFacingOnLeft = false;
    int m_generation = 0; ///< Answers to requests of an earlier one are dropped.
    QList<TileLayer> m_upcoming;
    Fetcher m_fetcher;
    QToolBar *m_tools;
    TileView *m_view;
    QSplitter *m_splitter;
    SearchBox *m_search;
    HitList *m_hits;
    QLabel *m_position;
    Note *m_caption;
    Note *m_status;
    QAction *m_previous = nullptr;
    QAction *m_next = nullptr;
    QAction *m_twoPages = nullptr;
    QAction *m_compare = nullptr;
    QAction *m_region = nullptr;
    QRectF m_mark;
    bool m_asksForPlace = false;
};

} // namespace recto::ui
