#include "ui/viewer/Viewer.h"

#include "core/base/Urls.h"
#include "ui/common/Widgets.h"
#include "ui/viewer/HitList.h"
#include "ui/viewer/SearchBox.h"
#include "ui/viewer/TileView.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QSplitter>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace recto::ui {

Viewer::Viewer(ViewerPages &pages)
    : m_pages(pages)
    , m_tools(new QToolBar)
    , m_view(new TileView)
    , m_splitter(new QSplitter)
    , m_search(new SearchBox)
    , m_hits(new HitList(*m_search, pages))
    , m_position(new QLabel)
    , m_caption(new Note)
    , m_status(new Note)
{
    setFocusProxy(m_view);
    fillToolBar();
    m_status->setObjectName("viewerStatus");
    m_status->setMargin(4);
    m_caption->setMargin(4);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    auto *top = new QHBoxLayout; // Tools fold away in a narrow window, and the search must not.
    top->addWidget(m_tools, 3);
    top->addWidget(m_search, 1);
    layout->addLayout(top);
    m_splitter->addWidget(m_view);
    m_splitter->setChildrenCollapsible(false);
    layout->addWidget(m_splitter, 1);
    layout->addWidget(m_hits);
    layout->addWidget(m_caption);
    layout->addWidget(m_status);

    connect(&pages, &ViewerPages::changed, this, &Viewer::refresh);
    connect(&pages, &ViewerPages::sourceFailed, this,
            [this](const QString &reason) { m_status->say(reason, Tone::Bad); });
    connect(&pages, &ViewerPages::sourceReady, this, [this](const QString &service) {
        const auto show = [this](const TileLayer &source) {
            m_status->say({});
            if (m_compare->isChecked())
                m_view->setComparison(source);
        };
        fetchLayer({{.service = service}}, show,
                   [this](const QString &reason) { m_status->say(reason, Tone::Bad); });
    });
    connect(m_search, &SearchBox::hitsChanged, this, &Viewer::showHits);
    connect(m_view, &TileView::regionSelected, this, [this](const QString &url, QRect region) {
        if (m_asksForPlace) {
            m_view->setSelectsRegion(true); // The mark takes the place of the frame.
            Q_EMIT placeDragged(sharesToPixels().inverted().mapRect(QRectF(region)));
            return;
        }
        QGuiApplication::clipboard()->setText(url);
        m_status->say(tr("Copied: %1").arg(url));
    });
    connect(m_view, &TileView::pushedSideways, this, [this](int direction) {
        turnTo(neighbour(m_pages.readsFromRight() ? -direction : direction));
    });
    connect(m_view, &TileView::pointClicked, this, &Viewer::takeClick);
}

void Viewer::takeClick(QPointF point)
{
    if (m_view->camera().beside.contains(point))
        turnTo(facingIndex());
    else
        Q_EMIT pointClicked(sharesToPixels().inverted().map(point));
}

QAction *Viewer::addStrip(QWidget *strip, const QString &title)
{
    auto *column = qobject_cast<QVBoxLayout *>(layout());
    column->insertWidget(column->indexOf(m_hits), strip);
    auto *toggle = new QAction(title, this);
    toggle->setCheckable(true);
    toggle->setChecked(true);
    const auto showStrip = [this, strip, toggle] {
        strip->setVisible(toggle->isChecked() && m_search->hits().isEmpty());
    };
    connect(toggle, &QAction::toggled, strip, showStrip);
    connect(m_search, &SearchBox::hitsChanged, strip, showStrip);
    return toggle;
}

QAction *Viewer::addSidePanel(QWidget *panel, const QString &iconName, const QString &title)
{
    m_splitter->addWidget(panel);
    panel->hide();
    auto *toggle = new QAction(icon(iconName), title, this);
    toggle->setCheckable(true);
    QAction *first = m_tools->actions().first(); // The tools at the far end fold away first.
    m_tools->insertAction(first, toggle);
    m_tools->insertSeparator(first);
    qobject_cast<QToolButton *>(m_tools->widgetForAction(toggle))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(toggle, &QAction::toggled, this, [this, panel](bool isShown) {
        panel->setVisible(isShown);
        m_splitter->setSizes({1000, 1000});
    });
    return toggle;
}

QTransform Viewer::sharesToPixels() const
{
    const QSizeF image = QSizeF(m_view->camera().image).expandedTo({1, 1});
    return QTransform::fromScale(image.width(), image.height());
}

void Viewer::markPlace(const QRectF &place)
{
    m_mark = place;
    highlightHits();
}

void Viewer::setAsksForPlace(bool asks)
{
    m_region->setChecked(false);
    m_region->setEnabled(!asks);
    m_asksForPlace = asks;
    m_view->setSelectsRegion(asks);
}

QAction *Viewer::addTool(const QString &name, const QString &text,
                         const QList<QKeySequence> &shortcuts)
{
    QAction *action = m_tools->addAction(icon(name), text);
    action->setObjectName(name);
    action->setToolTip(
        QString("%1 (%2)").arg(text, shortcuts.first().toString(QKeySequence::NativeText)));
    action->setShortcuts(shortcuts);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(action);
    return action;
}

void Viewer::fillToolBar()
{
    m_tools->setIconSize({20, 20});
    m_position->setObjectName("viewerPosition");
    m_position->setTextFormat(Qt::PlainText);
    m_position->setAlignment(Qt::AlignCenter);
    m_position->setMinimumWidth(fontMetrics().horizontalAdvance("000 / 000"));
    auto *zoom = new QLabel;
    zoom->setAlignment(Qt::AlignCenter);
    zoom->setMinimumWidth(fontMetrics().horizontalAdvance("1600%") + 4);
    connect(m_view, &TileView::zoomChanged, zoom,
            [zoom](double now) { zoom->setText(QString::number(qRound(now * 100)) + '%'); });

    m_previous = addTool("previous", tr("Previous page"), {Qt::Key_PageUp});
    m_tools->addWidget(m_position);
    m_next = addTool("next", tr("Next page"), {Qt::Key_PageDown, Qt::Key_Space});
    connect(m_previous, &QAction::triggered, this, [this] { turnTo(neighbour(-1)); });
    connect(m_next, &QAction::triggered, this, [this] { turnTo(neighbour(1)); });
    m_twoPages = addTool("two-pages", tr("Two Pages"), {Qt::Key_2});
    m_twoPages->setCheckable(true);
    connect(m_twoPages, &QAction::toggled, this, &Viewer::refresh);
    m_tools->addSeparator();
    connect(addTool("fit", tr("Fit the page"), {Qt::Key_0}), &QAction::triggered, m_view,
            &TileView::fit);
    connect(addTool("zoom-in", tr("Zoom in"), {Qt::Key_Plus, Qt::Key_Equal}), &QAction::triggered,
            this, [this] { m_view->zoomBy(1.5); });
    connect(addTool("zoom-out", tr("Zoom out"), {Qt::Key_Minus}), &QAction::triggered, this,
            [this] { m_view->zoomBy(1 / 1.5); });
    m_tools->addWidget(zoom);
    connect(addTool("actual-size", tr("One screen pixel for each image pixel"), {Qt::Key_1}),
            &QAction::triggered, m_view, &TileView::showActualSize);
    connect(addTool("rotate-right", tr("Turn the view, not the page"), {Qt::Key_R}),
            &QAction::triggered, m_view, &TileView::turn);
    m_tools->addSeparator();

    m_compare = addTool("compare", tr("Compare with the source"), {Qt::Key_C});
    QAction *grid = addTool("grid", tr("Show the tile grid"), {Qt::Key_G});
    m_region = addTool("region", tr("Select a region and copy its IIIF link"), {Qt::Key_S});
    for (QAction *toggle : {m_compare, grid, m_region})
        toggle->setCheckable(true);
    m_compare->setVisible(m_pages.hasSources());
    connect(m_compare, &QAction::toggled, this, &Viewer::refresh);
    connect(m_compare, &QAction::toggled, this, &Viewer::compare);
    connect(grid, &QAction::toggled, m_view, &TileView::setShowsGrid);
    connect(m_region, &QAction::toggled, this, [this](bool selects) {
        m_view->setSelectsRegion(selects);
        m_status->say(selects ? tr("Drag over the image to copy that region's link.") : QString());
    });

    addAction({}, Qt::Key_Slash, this, &Viewer::focusSearch)
        ->setShortcutContext(Qt::WidgetWithChildrenShortcut);
}

void Viewer::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
}

void Viewer::showPage(int index)
{
    if (std::exchange(m_index, index) != index)
        m_mark = {};
    refresh();
}

void Viewer::turnTo(int index)
{
    if (index < 0 || index >= m_pages.count() || index == m_index)
        return;
    showPage(index);
    Q_EMIT pageTurned(index);
}

int Viewer::facingIndex() const
{
    // The wipe that compares needs the page alone.
    const bool showsTwo = m_twoPages->isChecked() && !m_compare->isChecked();
    return showsTwo && m_index < m_pages.count() ? m_pages.facingIndexOf(m_index) : -1;
}

int Viewer::neighbour(int direction) const
{
    const int facing = facingIndex();
    const bool isInTheWay = facing >= 0 && (facing - m_index) * direction > 0;
    return (isInTheWay ? facing : m_index) + direction;
}

void Viewer::showEvent(QShowEvent *)
{
    refresh();
}

void Viewer::refresh()
{
    if (!isVisible())
        return;
    const int count = m_pages.count();
    m_index = std::clamp(m_index, 0, std::max(0, count - 1));
    const ViewerPage page =
        count > 0 ? m_pages.page(m_index) : ViewerPage{.notice = tr("There is no page to show.")};
    m_position->setText(count > 0 ? m_pages.positionOf(m_index) : QString());
    m_position->setToolTip(plainToolTip(page.canvas.label));
    m_caption->say(count > 0 ? m_pages.captionOf(m_index) : QString());
    m_previous->setEnabled(neighbour(-1) >= 0);
    m_next->setEnabled(neighbour(1) < count);
    m_search->setService(m_pages.searchService());
    Q_EMIT refreshed();
    std::optional<ViewerPage> facing;
    if (const int other = facingIndex(); other >= 0 && m_pages.page(other).notice.isEmpty())
        facing = m_pages.page(other);
    const bool isOnLeft = facing && (facingIndex() < m_index) != m_pages.readsFromRight();
    if (m_shown == page && m_shownFacing == facing && m_isFacingOnLeft == isOnLeft)
        return;

    m_shown = page;
    m_shownFacing = facing;
    m_isFacingOnLeft = isOnLeft;
    ++m_generation;
    m_view->showNotice(page.notice);
    if (page.notice.isEmpty())
        fetchOpening(page, facing);
}

/// Both pages are shown at once, or the first would jump aside for the second.
void Viewer::fetchOpening(const ViewerPage &page, const std::optional<ViewerPage> &facing)
{
    const auto fetchBeside = [this, page](const std::optional<FacingLayer> &other) {
        const auto show = [this, other](const TileLayer &layer) {
            m_view->showImage(layer, other);
            highlightHits();
            compare();
            prefetchNeighbours();
        };
        fetchLayer(page, show, [this](const QString &reason) {
            m_view->showNotice(tr("The image cannot be shown: %1").arg(reason));
        });
    };
    if (!facing) {
        fetchBeside({});
        return;
    }
    fetchLayer(
        *facing,
        [this, fetchBeside](const TileLayer &layer) {
            fetchBeside(FacingLayer{layer, m_isFacingOnLeft});
        },
        [this, fetchBeside](const QString &reason) {
            m_status->say(tr("The image cannot be shown: %1").arg(reason), Tone::Bad);
            fetchBeside({});
        });
}

void Viewer::fetchLayer(const ViewerPage &page, const OnLayer &onLayer,
                        const Fetcher::OnError &onError)
{
    if (page.canvas.service.isEmpty()) {
        onLayer({{page.canvas.image, page.canvas.size}, page.revision});
        return;
    }
    m_fetcher.getJson(
        withoutTrailingSlash(page.canvas.service) + "/info.json",
        [this, page, onLayer, generation = m_generation](const QJsonObject &info) {
            if (generation == m_generation)
                onLayer({iiif::ImageService(info), page.revision});
        },
        [this, onError, generation = m_generation](const QString &reason) {
            if (generation == m_generation)
                onError(reason);
        });
}

void Viewer::prefetchNeighbours()
{
    m_upcoming.clear();
    for (const int index : {neighbour(1), neighbour(-1)}) {
        if (index < 0 || index >= m_pages.count() || !m_pages.page(index).notice.isEmpty())
            continue;
        const auto keep = [this](const TileLayer &layer) {
            m_view->setUpcoming(m_upcoming << layer);
        };
        fetchLayer(m_pages.page(index), keep, [](const QString &) {});
    }
}

void Viewer::compare()
{
    m_view->setComparison(std::nullopt);
    if (m_compare->isChecked() && m_shown && m_shown->notice.isEmpty()) {
        m_status->say(tr("Reading the source…"));
        m_pages.requestSource(m_index);
    }
}

void Viewer::showHits(const QString &status)
{
    m_status->say(status);
    if (!m_search->hits().isEmpty())
        turnTo(m_pages.indexOfCanvas(m_search->hits()[m_search->currentHit()].canvas));
    highlightHits();
}

void Viewer::highlightHits()
{
    QHash<int, QTransform> toImage; // By page, from its canvas.
    const auto place = [&toImage](int index, const std::optional<ViewerPage> &page,
                                  const QRectF &area) {
        const QSizeF canvas = page ? page->canvas.size : QSize();
        const double scale = canvas.isEmpty() ? 1 : area.width() / canvas.width();
        toImage.insert(index, QTransform::fromTranslate(area.left(), 0).scale(scale, scale));
    };
    place(m_index, m_shown, {{}, m_view->camera().image});
    if (m_shownFacing && !m_view->camera().beside.isNull())
        place(facingIndex(), m_shownFacing, m_view->camera().beside);
    QHash<QString, int> pages;
    QList<QRect> others;
    QList<QRect> current;
    for (qsizetype index = 0; index < m_search->hits().size(); ++index) {
        const iiif::SearchHit &hit = m_search->hits()[index];
        if (!pages.contains(hit.canvas))
            pages.insert(hit.canvas, m_pages.indexOfCanvas(hit.canvas));
        for (const QRect &box : toImage.contains(pages[hit.canvas]) ? hit.boxes : QList<QRect>())
            (index == m_search->currentHit() ? current : others)
                .append(toImage[pages[hit.canvas]].mapRect(box));
    }
    if (!m_mark.isEmpty())
        others += std::exchange(current, {sharesToPixels().mapRect(m_mark).toRect()});
    m_view->setHighlights(others, current);
}

} // namespace recto::ui
