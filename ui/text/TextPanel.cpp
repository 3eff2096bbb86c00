#include "ui/text/TextPanel.h"

#include "core/model/TextEdits.h"
#include "core/workspace/UncorrectedText.h"
#include "ui/common/Widgets.h"
#include "ui/common/WrappingDelegate.h"
#include "ui/pages/PageModel.h"
#include "ui/session/Session.h"
#include "ui/text/HeldBackView.h"
#include "ui/viewer/Viewer.h"

#include <QAction>
#include <QLineEdit>
#include <QListView>
#include <QPushButton>
#include <QVBoxLayout>

namespace recto::ui {
namespace {

QString stateOfText(const Item &item, const Page &page, bool hasLines)
{
    if (page.key == PageKey() || !item.masterOf(page) || !page.mediaType.isEmpty())
        return {};
    if (item.waitsForOcrAlone(page))
        return TextPanel::tr("The text has not been recognised yet.");
    if (const StageResult *ocr = item.resultOf(page, ocrStage); ocr && !hasLines)
        return ocr->error.isEmpty() ? TextPanel::tr("No text was found on this page.") : ocr->error;
    return hasLines ? TextPanel::tr("Double-click a line to correct it.")
                    : TextPanel::tr("This page has no text.");
}

} // namespace

TextPanel::TextPanel(Session &session, PageModel &pages, Viewer &viewer)
    : m_session(session)
    , m_pages(pages)
    , m_viewer(viewer)
    , m_list(new QListView)
    , m_heldBack(new HeldBackView)
    , m_state(new Note)
    , m_newLine(new QLineEdit)
    , m_place(new QPushButton(icon("region"), {}))
    , m_restore(new QPushButton(tr("Restore")))
    , m_recognise(new QPushButton(tr("Recognise…")))
{
    layOutParts();
    followViewer();
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this,
            &TextPanel::showCurrentLine);
    connect(m_list, &QListView::activated, m_list,
            qOverload<const QModelIndex &>(&QListView::edit));
    connect(&m_lines, &LineModel::lineTyped, this, [this](int row, const QString &text) {
        store(text.trimmed().isEmpty() ? tr("Delete Line") : tr("Correct Line"),
              [&] { return m_lines.text().withLine(row, text); });
    });
    m_list
        ->addAction(tr("Delete Line"), QKeySequence::Delete, this,
                    [this] {
                        if (m_list->currentIndex().isValid())
                            m_lines.setData(m_list->currentIndex(), QString(), Qt::EditRole);
                    })
        ->setShortcutContext(Qt::WidgetShortcut);
    m_list->addAction(tr("Discard This Page's Corrections"), this, [this] {
        m_session.edit({tr("Discard Corrections"), {m_item}, [page = m_page](Item &item) {
                            setCorrections(item, page, {});
                        }});
    });
    connect(m_restore, &QPushButton::clicked, this, [this] {
        store(tr("Restore Line"),
              [this] { return m_lines.text().withLineAsRead(m_list->currentIndex().row()); });
    });
    connect(m_heldBack, &HeldBackView::decided, this,
            [this](const QString &undoText, const QList<LineCorrection> &corrections) {
                store(undoText, [&corrections] { return corrections; });
            });
    connect(m_heldBack, &HeldBackView::placeChosen, this, [this](const QRect &place) {
        m_list->setCurrentIndex({});
        markPlace(place);
    });
    connect(m_newLine, &QLineEdit::returnPressed, this, &TextPanel::addTypedLine);
    connect(m_recognise, &QPushButton::clicked, this, &TextPanel::recognitionRequested);
}

void TextPanel::layOutParts()
{
    setObjectName("textPanel");
    m_list->setObjectName("textLines");
    m_list->setAccessibleName(tr("The page's lines"));
    m_list->setModel(&m_lines);
    new WrappingDelegate(m_list);
    m_list->setEditTriggers(QAbstractItemView::EditKeyPressed);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_state->setObjectName("textState");
    m_newLine->setObjectName("newLine");
    m_newLine->setPlaceholderText(tr("Type a missing line"));
    m_newLine->setAccessibleName(m_newLine->placeholderText());
    m_place->setObjectName("markPlace");
    m_place->setCheckable(true);
    m_place->setToolTip(tr("Mark where that line is, by dragging over the image"));
    m_place->setAccessibleName(m_place->toolTip());
    m_restore->setObjectName("restoreLine");
    m_restore->setToolTip(tr("Take back the correction of this line"));
    m_recognise->setObjectName("recogniseHere");

    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_recognise);
    buttons->addStretch();
    buttons->addWidget(m_restore);
    auto *typing = new QHBoxLayout;
    typing->addWidget(m_place);
    typing->addWidget(m_newLine, 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 0, 2, 0);
    layout->addLayout(buttons);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_state);
    layout->addWidget(m_heldBack, 1);
    layout->addLayout(typing);
}

void TextPanel::followViewer()
{
    connect(&m_viewer, &Viewer::refreshed, this, &TextPanel::refresh);
    connect(&m_session, &Session::itemChanged, this, &TextPanel::refresh);
    connect(&m_viewer, &Viewer::pointClicked, this, [this](QPointF place) {
        if (const int row = m_lines.rowAt(sharesToMaster().map(place).toPoint());
            row >= 0 && isVisible()) {
            m_list->setCurrentIndex(m_lines.index(row));
            m_list->setFocus();
        }
    });
    connect(m_place, &QPushButton::toggled, &m_viewer, &Viewer::setAsksForPlace);
    connect(m_place, &QPushButton::toggled, this, [this] {
        m_newPlace = {};
        m_list->setCurrentIndex({});
        m_viewer.markPlace({});
        refresh();
    });
    connect(&m_viewer, &Viewer::placeDragged, this, [this](const QRectF &place) {
        m_newPlace = sharesToMaster().mapRect(place).toRect();
        m_viewer.markPlace(place);
        m_newLine->setFocus();
    });
}

QTransform TextPanel::sharesToMaster() const
{
    return QTransform::fromScale(std::max(1, m_size.width()), std::max(1, m_size.height()));
}

void TextPanel::showEvent(QShowEvent *)
{
    refresh();
}

void TextPanel::hideEvent(QHideEvent *)
{
    finishTyping();
    m_place->setChecked(false);
    m_list->setCurrentIndex({});
}

void TextPanel::finishTyping()
{
    commitCellEditor(m_list);
    m_heldBack->finishTyping();
    addTypedLine();
}

void TextPanel::refresh()
{
    if (!isVisible())
        return;
    const Item item = m_session.items().value(m_pages.item().key); // With its results.
    const Page page =
        m_viewer.pageIndex() < m_pages.rowCount() ? m_pages.pageAt(m_viewer.pageIndex()) : Page();
    const Master *master =
        page.excluded || !page.mediaType.isEmpty() ? nullptr : item.masterOf(page);
    const QString digest = master ? item.textDigestOf(page) + master->sha256 : QString();
    // Once the page is being converted again, there is no text to put a line into.
    if (page.key != m_page || (!master && !m_size.isEmpty()))
        finishTyping();
    if (page.key != m_page) {
        m_list->setCurrentIndex({});
        m_list->scrollToTop();
        m_newPlace = {};
    }
    if (page.key != m_page || digest != m_digest) {
        m_session.attempt([&] {
            loadText(item, page, master);
            m_digest = digest;
        });
    }
    m_item = item.key; // A page stays in view when it is split off into another item.
    m_newLine->setEnabled(master != nullptr);
    m_place->setEnabled(master != nullptr);
    m_state->say(m_place->isChecked()
                     ? tr("Drag over the line in the image, then type it and press Enter.")
                     : stateOfText(item, page, m_lines.rowCount() > 0));
}

void TextPanel::loadText(const Item &item, const Page &page, const Master *master)
{
    CorrectedText text;
    HeldBackLines heldBack;
    if (master) {
        const PageText read = uncorrectedTextOf(Workspace(m_session.folder()), item, page);
        text = {read, page, master->decodedSize};
        heldBack = {read, page, master->decodedSize};
    }
    const int row = m_list->currentIndex().row();
    if (text.lines().size() != m_lines.rowCount())
        commitCellEditor(m_list);
    m_heldBack->setLines(heldBack);
    m_page = page.key;
    m_size = master ? master->size : QSize();
    m_corrections = page.corrections;
    m_lines.setText(text);
    m_list->setCurrentIndex(m_lines.index(std::min(row, m_lines.rowCount() - 1)));
    showCurrentLine();
}

void TextPanel::showCurrentLine()
{
    const int row = m_list->currentIndex().row();
    m_restore->setEnabled(m_lines.text().isCorrected(row));
    markPlace(m_lines.text().placeOf(row));
}

void TextPanel::markPlace(const QRect &place)
{
    m_viewer.markPlace(sharesToMaster().inverted().mapRect(QRectF(place)));
}

void TextPanel::addTypedLine()
{
    const QString text = m_newLine->text();
    if (text.trimmed().isEmpty())
        return;
    store(tr("Add Line"), [&] {
        QList<LineCorrection> corrections =
            m_lines.text().withNewLine(text, std::exchange(m_newPlace, {}));
        m_newLine->clear();
        return corrections;
    });
}

void TextPanel::store(const QString &undoText,
                      const std::function<QList<LineCorrection>()> &correct)
{
    // The line before this one may still be on its way to the workspace.
    m_session.attempt([&] {
        m_session.edit({undoText,
                        {m_item},
                        [page = m_page, before = m_corrections, after = correct()](Item &item) {
                            changeCorrections(item, page, before, after);
                        }});
    });
}

} // namespace recto::ui
