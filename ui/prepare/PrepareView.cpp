#include "ui/prepare/PrepareView.h"

#include "core/model/Limits.h"
#include "core/model/PageEdits.h"
#include "ui/common/Widgets.h"
#include "ui/pages/PageArea.h"
#include "ui/prepare/AutoDialog.h"
#include "ui/prepare/PrepareCanvas.h"
#include "ui/session/Session.h"

#include <QActionGroup>
#include <QDoubleSpinBox>
#include <QListView>
#include <QMenu>
#include <QPushButton>
#include <QSlider>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace recto::ui {
namespace {

struct ToolTexts {
    QString name;
    QString title;
    QString hint;
    QString removal;
    Aspect aspect;
};

ToolTexts textsOf(Tool tool)
{
    const QList<ToolTexts> texts{
        {"crop", PrepareView::tr("Crop"),
         PrepareView::tr(
             "Drag the handles, or draw a box. Arrow keys move it, and with Shift resize it."),
         PrepareView::tr("Leave Whole"), Aspect::Crop},
        {"straighten", PrepareView::tr("Straighten"),
         PrepareView::tr("Draw along a line of text, or use the slider or the arrow keys."),
         PrepareView::tr("Leave Slanted"), Aspect::Slant},
        {"split", PrepareView::tr("Split"),
         PrepareView::tr("Click or drag where the gutter is. Arrow keys move the line."),
         PrepareView::tr("Do Not Split"), Aspect::Split},
        {"redact", PrepareView::tr("Redact"),
         PrepareView::tr("Draw over what must not be published. N adds a box, Space picks the "
                         "next, and Delete removes it."),
         PrepareView::tr("Remove All"), Aspect::Redactions}};
    return texts[qsizetype(tool)];
}

/// Names each of its tools while they all fit, and else only the chosen one.
class NamingToolBar : public QToolBar
{
public:
    void fitNames()
    {
        for (const bool namesAll : {true, false}) {
            for (QAction *action : actions()) {
                if (auto *button = qobject_cast<QToolButton *>(widgetForAction(action)))
                    button->setToolButtonStyle(
                        (namesAll ? action->isCheckable() : action->isChecked())
                            ? Qt::ToolButtonTextBesideIcon
                            : Qt::ToolButtonIconOnly);
            }
            layout()->invalidate();
            if (sizeHint().width() <= width())
                return;
        }
    }

protected:
    void resizeEvent(QResizeEvent *) override { fitNames(); }
};

} // namespace

PrepareView::PrepareView(Session &session, PageArea &area)
    : m_session(session)
    , m_area(area)
    , m_pictures(session.scratchFolder())
    , m_canvas(new PrepareCanvas)
    , m_position(new QLabel)
    , m_hint(new Note)
    , m_slider(new QSlider(Qt::Horizontal))
    , m_degrees(new QDoubleSpinBox)
    , m_remove(new QPushButton)
{
    setFocusProxy(m_canvas);
    m_hint->setMargin(4);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeToolBar());
    layout->addWidget(m_canvas, 1);
    layout->addWidget(m_hint);
    layout->addLayout(makeOptions());
    layout->addWidget(makeReviewList());
    chooseTool(Tool::Crop);

    connect(m_canvas, &PrepareCanvas::edited, this, &PrepareView::storeDraft);
    connect(&m_pictures, &SourcePictures::changed, this, &PrepareView::refresh);
    connect(&area.model(), &PageModel::reloaded, this, &PrepareView::refresh);
}

QAction *PrepareView::addTool(QToolBar *bar, const QString &name, const QString &text,
                              const QKeySequence &shortcut)
{
    QAction *action = bar->addAction(icon(name), text);
    action->setObjectName(name + "Tool");
    action->setToolTip(QString("%1 (%2)").arg(text, shortcut.toString(QKeySequence::NativeText)));
    action->setShortcut(shortcut);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(action);
    return action;
}

QToolBar *PrepareView::makeToolBar()
{
    auto *bar = new NamingToolBar;
    bar->setIconSize({20, 20});
    const auto turnBy = [this](int rows) {
        if (const int row = m_row + rows; row >= 0 && row < m_area.model().rowCount())
            m_area.showPage(m_area.model().pageAt(row).key);
    };
    connect(addTool(bar, "previous", tr("Previous page"), Qt::Key_PageUp), &QAction::triggered,
            this, [turnBy] { turnBy(-1); });
    m_position->setTextFormat(Qt::PlainText);
    m_position->setAlignment(Qt::AlignCenter);
    m_position->setMinimumWidth(fontMetrics().horizontalAdvance("000 / 000"));
    bar->addWidget(m_position);
    connect(addTool(bar, "next", tr("Next page"), Qt::Key_PageDown), &QAction::triggered, this,
            [turnBy] { turnBy(1); });
    bar->addSeparator();
    auto *tools = new QActionGroup(this);
    connect(tools, &QActionGroup::triggered, bar, &NamingToolBar::fitNames);
    for (const Tool tool : {Tool::Crop, Tool::Slant, Tool::Split, Tool::Redact}) {
        QAction *action = tools->addAction(
            addTool(bar, textsOf(tool).name, textsOf(tool).title, Qt::Key_1 + int(tool)));
        action->setCheckable(true);
        action->setChecked(tool == Tool::Crop);
        bar->widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
        connect(action, &QAction::triggered, this, [this, tool] { chooseTool(tool); });
    }
    bar->addSeparator();
    for (const auto &[name, text, key, degrees] :
         {std::tuple("rotate-left", tr("Turn the page left"), Qt::Key_L, 270),
          {"rotate-right", tr("Turn the page right"), Qt::Key_R, 90}}) {
        connect(addTool(bar, name, text, key), &QAction::triggered, this, [this, turn = degrees] {
            if (page())
                store(tr("Turn"), [pages = withOtherHalves(m_area.model().item(), {page()->key}),
                                   turn](Item &item) { rotatePages(item, pages, turn); });
        });
    }
    return bar;
}

QLayout *PrepareView::makeOptions()
{
    constexpr int sliderDegrees = 10;
    m_slider->setObjectName("slant");
    m_slider->setRange(-100 * sliderDegrees, 100 * sliderDegrees);
    m_slider->setSingleStep(10);
    m_slider->setPageStep(100);
    m_degrees->setRange(-limits::slant, limits::slant);
    m_degrees->setSingleStep(0.1);
    m_degrees->setSuffix("°");
    m_degrees->setKeyboardTracking(false);
    for (QWidget *control : std::initializer_list<QWidget *>{m_slider, m_degrees})
        control->setAccessibleName(tr("Degrees clockwise"));
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int hundredths) { m_degrees->setValue(hundredths / 100.0); });
    connect(m_slider, &QSlider::sliderReleased, this, [this] { storeDraft(false); });
    connect(m_degrees, &QDoubleSpinBox::valueChanged, this, [this](double degrees) {
        m_canvas->previewSlant(degrees);
        if (!m_slider->isSliderDown())
            storeDraft(true);
    });
    m_remove->setObjectName("removeEdit");
    connect(m_remove, &QPushButton::clicked, this, &PrepareView::removeEdit);

    auto *apply = new QPushButton(tr("Apply To"));
    auto *scopes = new QMenu(apply);
    auto *turns = new QMenu(tr("This Page's Turn To"), scopes);
    const QStringList titles = scopeTitles();
    for (int scope = 0; scope < titles.size(); ++scope) {
        scopes
            ->addAction(
                titles[scope], this,
                [this, scope] { applyTo(PageScope(scope), textsOf(m_canvas->tool()).aspect); })
            ->setObjectName(QString("applyTo%1").arg(scope));
        turns->addAction(titles[scope], this,
                         [this, scope] { applyTo(PageScope(scope), Aspect::Turn); });
    }
    scopes->addSeparator();
    scopes->addMenu(turns);
    apply->setMenu(scopes);
    auto *automatic = new QPushButton(icon("automatic"), tr("Automatic…"));
    automatic->setObjectName("automatic");
    connect(automatic, &QPushButton::clicked, this, &PrepareView::prepareAutomatically);

    auto *row = new QHBoxLayout;
    row->setContentsMargins(6, 0, 6, 4);
    row->setSpacing(6);
    row->addWidget(automatic);
    row->addWidget(m_slider, 10);
    row->addWidget(m_degrees);
    row->addStretch(1);
    row->addWidget(m_remove);
    row->addWidget(apply);
    return row;
}

QWidget *PrepareView::makeReviewList()
{
    m_review = new QListView;
    m_review->setObjectName("review");
    m_review->setAccessibleName(tr("Pages to review"));
    m_review->setModel(&m_reviewTexts);
    m_review->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_review->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_review->setUniformItemSizes(true);
    m_review->setFixedHeight(4 * fontMetrics().height());
    m_remedy = new QPushButton;
    m_remedy->setObjectName("remedy");
    connect(m_review->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &current) {
                if (const PageKey key = m_findings.value(current.row()).page;
                    key != PageKey() && page() && page()->key != key)
                    m_area.showPage(key);
                m_remedy->setText(remedyNameOf(m_findings.value(current.row()).kind));
                m_remedy->setVisible(current.isValid());
            });
    connect(m_remedy, &QPushButton::clicked, this, [this] {
        store(m_remedy->text(), [finding = m_findings.value(m_review->currentIndex().row())](
                                    Item &item) { applyRemedy(item, finding); });
        m_canvas->setFocus(); // The button is about to be hidden.
    });
    auto *strip = new QWidget;
    auto *row = new QHBoxLayout(strip);
    row->setContentsMargins(6, 0, 6, 4);
    row->addWidget(m_review, 1);
    row->addWidget(m_remedy, 0, Qt::AlignTop);
    return strip;
}

const Page *PrepareView::page() const
{
    return m_row < m_area.model().rowCount() ? &m_area.model().pageAt(m_row) : nullptr;
}

void PrepareView::showRow(int row)
{
    m_row = row;
    m_editsUnderWay = 0;
    refresh();
}

void PrepareView::showEvent(QShowEvent *)
{
    refresh();
}

void PrepareView::takeRedactingTool()
{
    findChild<QAction *>("redactTool")->trigger();
}

void PrepareView::chooseTool(Tool tool)
{
    m_canvas->setTool(tool);
    m_hint->say(textsOf(tool).hint);
    m_remove->setText(textsOf(tool).removal);
    m_slider->setVisible(tool == Tool::Slant);
    m_degrees->setVisible(tool == Tool::Slant);
    if (isVisible())
        m_canvas->setFocus();
}

void PrepareView::refresh()
{
    if (!isVisible() || m_editsUnderWay > 0 || m_slider->isSliderDown())
        return;
    const PageModel &model = m_area.model();
    const Item *item = m_session.item(model.item().key);
    const Page *shown = page();
    m_position->setText(shown ? QString("%1 / %2").arg(m_row + 1).arg(model.rowCount())
                              : QString());
    showFindings();
    if (!item || !shown || !shown->mediaType.isEmpty()) {
        m_canvas->setNotice(shown ? tr("This file is not an image.")
                                  : tr("There is no page to show."));
        m_canvas->setDraft({});
        return;
    }
    showPictures(*item, *shown);
    const QSignalBlocker quietSlider(m_slider);
    const QSignalBlocker quietDegrees(m_degrees);
    m_slider->setValue(qRound(shown->slant * 100));
    m_degrees->setValue(shown->slant);
}

void PrepareView::showPictures(const Item &item, const Page &shown)
{
    const PageModel &model = m_area.model();
    QList<PageRequest> wanted;
    for (const int row : {m_row, m_row + 1, m_row + 2, m_row - 1}) {
        if (row >= 0 && row < model.rowCount() && model.pageAt(row).mediaType.isEmpty())
            wanted.append(PageRequest::of(item, model.pageAt(row), m_session.passwordFor(item)));
    }
    m_pictures.want(wanted);
    const JobResult source = m_pictures.resultFor(wanted.first()).value_or(JobResult());
    const Master *master = item.masterOf(shown);
    const std::optional<QSize> size =
        source.master ? source.master->size : decodedSizeOf(item, shown);
    m_canvas->setNotice(source.error.isEmpty() ? tr("Reading the source…") : source.error);
    m_canvas->setDraft(size && source.error.isEmpty() ? PrepareDraft(model.item(), shown, *size)
                                                      : PrepareDraft());
    m_canvas->setPictures(source.master ? source.master->picture() : std::nullopt,
                          master && !master->isOriginal ? master->picture() : std::nullopt,
                          shown.transform());
}

void PrepareView::showFindings()
{
    const PageModel &model = m_area.model();
    QList<Finding> findings = m_session.status(model.item().key).findings;
    findings.removeIf([](const Finding &finding) { return remedyNameOf(finding.kind).isEmpty(); });
    QHash<PageKey, int> rows;
    for (int row = 0; !findings.isEmpty() && row < model.rowCount(); ++row)
        rows.insert(model.pageAt(row).key, row);
    findings.removeIf([&rows](const Finding &finding) { return !rows.contains(finding.page); });
    QStringList texts;
    for (const Finding &finding : std::as_const(findings))
        texts.append(model.labelAt(rows[finding.page]) + ": " + finding.message);
    m_findings = findings;
    if (texts != m_reviewTexts.stringList()) {
        m_reviewTexts.setStringList(texts);
        m_remedy->hide();
    }
    m_review->parentWidget()->setVisible(!findings.isEmpty());
    if (page() && findings.value(m_review->currentIndex().row()).page != page()->key)
        m_review->setCurrentIndex(m_reviewTexts.index(int(pagesOf(findings).indexOf(page()->key))));
}

void PrepareView::store(const QString &text, const std::function<void(Item &)> &change,
                        const QString &series)
{
    ++m_editsUnderWay;
    m_session.edit({text, {m_area.model().item().key}, change, series});
    m_session.whenStored(this, [this] {
        m_editsUnderWay = std::max(0, m_editsUnderWay - 1);
        refresh();
    });
}

void PrepareView::storeDraft(bool isNudge)
{
    const ToolTexts texts = textsOf(m_canvas->tool());
    if (page())
        store(texts.title, m_canvas->draft().changeBy(m_canvas->tool()),
              isNudge ? texts.name + QString::number(qint64(page()->key)) : QString());
}

void PrepareView::applyTo(PageScope scope, Aspect aspect)
{
    if (!page())
        return;
    store(tr("Apply to Other Pages"),
          [=, from = page()->key,
           selected = scope == PageScope::Selected ? m_area.selectedPages()
                                                   : QSet{page()->key}](Item &item) {
              copyPreparation(item, from, pagesInScope(item, scope, selected), aspect);
          });
}

void PrepareView::removeEdit()
{
    if (!page())
        return;
    const PageKey key = page()->key;
    if (m_canvas->tool() == Tool::Split &&
        page()->whichHalf == Half::Second) { // It is about to go.
        for (const PageKey other : withOtherHalves(m_area.model().item(), {key}) - QSet{key})
            m_area.showPage(other);
    }
    store(m_remove->text(), [tool = m_canvas->tool(), key](Item &item) {
        if (tool == Tool::Crop)
            uncropPages(item, {key}, SetBy::Hand);
        else if (tool == Tool::Slant)
            straightenPages(item, {key}, 0);
        else if (tool == Tool::Split)
            rejoinPages(item, {key}, SetBy::Hand);
        else
            setRedactionsAround(item, key, {});
    });
}

void PrepareView::prepareAutomatically()
{
    const QList<ItemKey> items = m_area.selectedItems();
    if (items.isEmpty())
        return;
    auto *dialog =
        new AutoDialog(m_lastWanted, items.size(), m_area.selectedPages().size(), window());
    connect(dialog, &QDialog::accepted, this, [this, dialog, items] {
        m_lastWanted = dialog->wanted();
        QMap<ItemKey, QSet<PageKey>> pages;
        for (const ItemKey key : items)
            pages.insert(key, pagesInScope(m_session.items().value(key), dialog->scope(),
                                           m_area.selectedPages()));
        m_session.prepareAutomatically(pages, dialog->wanted());
    });
    dialog->open();
}

} // namespace recto::ui
