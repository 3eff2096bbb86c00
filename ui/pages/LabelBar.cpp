#include "ui/pages/LabelBar.h"

#include "core/model/LabelSeries.h"
#include "core/model/PageLabels.h"
#include "ui/common/Widgets.h"
#include "ui/pages/PageArea.h"

#include <QAction>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>

namespace recto::ui {

LabelBar::LabelBar(PageArea &area)
    : m_area(area)
    , m_text(new QLineEdit)
    , m_continues(new QCheckBox(tr("and onwards")))
    , m_isCounted(new QCheckBox(tr("still counted")))
    , m_outcome(new Note)
    , m_apply(new QPushButton(tr("Apply")))
    , m_fromNames(new QPushButton(tr("Label from the File Names")))
{
    m_text->setObjectName("pageLabel");
    m_text->setAccessibleName(tr("Label of the first selected page"));
    m_text->setPlaceholderText(tr("1r, iii, [1], Front cover"));
    m_text->setToolTip(tr(
        "Type the first selected page's label, and the rest follow: 1, iii, IV, A, 1r, 9v, [1], "
        "1v–2r or “Plate 1”. Any other text is passed over by the count. A column can be pasted."));
    m_text->setMaximumWidth(fontMetrics().averageCharWidth() * 26);
    m_text->installEventFilter(this);
    m_continues->setObjectName("labelOnwards");
    m_continues->setChecked(true);
    m_continues->setToolTip(tr(
        "Count on through the following pages, up to the next ones that are counted otherwise."));
    m_isCounted->setToolTip(
        tr("The page keeps its place in the count, as one with a misprinted number does."));
    m_outcome->setObjectName("labelOutcome");
    m_outcome->setWordWrap(false);
    m_fromNames->setObjectName("labelsFromNames");

    auto *title = new QLabel(tr("Page label"));
    title->setBuddy(m_text);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 4, 8, 4);
    layout->addWidget(title);
    layout->addWidget(m_text, 3);
    layout->addWidget(m_continues);
    layout->addWidget(m_isCounted);
    layout->addWidget(m_outcome, 2);
    layout->addStretch();
    layout->addWidget(m_apply);
    layout->addWidget(m_fromNames);

    auto *focus = new QAction(tr("La&bel Pages"), this);
    focus->setShortcut(Qt::CTRL | Qt::Key_B);
    connect(focus, &QAction::triggered, m_text, qOverload<>(&QWidget::setFocus));
    area.appendPageAction(focus);
    auto *remove = new QAction(tr("Remo&ve Labels"), this);
    remove->setObjectName("removeLabels");
    connect(remove, &QAction::triggered, this, [&area] {
        area.model().relabel(
            [pages = area.selectedPages()](Item &item) { setOwnLabel(item, pages, {}); });
    });
    area.appendPageAction(remove);

    connect(m_text, &QLineEdit::textEdited, this, &LabelBar::preview);
    connect(m_continues, &QCheckBox::clicked, this, &LabelBar::preview);
    connect(m_isCounted, &QCheckBox::clicked, this, &LabelBar::preview);
    connect(m_text, &QLineEdit::returnPressed, this, &LabelBar::finishTyping);
    connect(m_apply, &QPushButton::clicked, this, &LabelBar::finishTyping);
    connect(m_fromNames, &QPushButton::clicked, this, &LabelBar::takeFileNames);
    connect(&area, &PageArea::selectionChanged, this,
            [this] { m_text->text().isEmpty() ? showSelection() : preview(); });
    connect(&area.model(), &PageModel::reloaded, this, &LabelBar::showSelection);
    connect(&area.model(), &PageModel::publishedIdsWouldChange, this, &LabelBar::askAboutIds);
    // The pages look labelled by then, so going on to others must not take that back.
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget *from, QWidget *to) {
        if (isAncestorOf(from) && to && !isAncestorOf(to))
            finishTyping();
    });
    showSelection();
}

PageModel::LabelChange LabelBar::typedChange() const
{
    const QString text = m_text->text();
    const QSet<PageKey> pages = m_area.selectedPages();
    const std::optional<LabelSeries> series = LabelSeries::from(text);
    if (text.trimmed().isEmpty() || pages.isEmpty())
        return {};
    if (!series)
        return [=, counting = m_isCounted->isChecked() ? Counting::Counted : Counting::Skipped](
                   Item &item) { setOwnLabel(item, pages, text, counting); };
    const bool continues = pages.size() == 1 && m_continues->isChecked() && !series->isInsertion();
    return [=](Item &item) {
        labelPagesFrom(item, continues ? pagesCountedFrom(item, *pages.begin()) : pages, text);
    };
}

void LabelBar::preview()
{
    m_area.model().setLabelDraft(typedChange());
    showSelection();
}

void LabelBar::showSelection()
{
    const PageModel &model = m_area.model();
    QSet<PageKey> pages = m_area.selectedPages();
    const bool isTyping = !m_text->text().trimmed().isEmpty();
    const std::optional<LabelSeries> series = LabelSeries::from(m_text->text());
    const bool mayContinue = series && !series->isInsertion() && pages.size() == 1;
    if (mayContinue && m_continues->isChecked())
        pages = pagesCountedFrom(model.item(), *pages.cbegin());
    QStringList labels;
    bool isInRun = false;
    for (int row = 0; row < model.rowCount(); ++row) {
        if (const Page &page = model.pageAt(row); pages.contains(page.key) && !page.excluded) {
            labels.append(model.labelAt(row));
            isInRun |= page.run.id != 0;
        }
    }
    m_outcome->say(labels.size() > 1 ? labels.first() + " … " + labels.last() : labels.value(0));
    m_text->setEnabled(model.rowCount() > 0);
    m_continues->setVisible(mayContinue);
    m_isCounted->setVisible(isTyping && !series && isInRun);
    m_apply->setVisible(isTyping);

    const bool isUnlabelled =
        std::all_of(model.item().pages.begin(), model.item().pages.end(),
                    [](const Page &page) { return page.run.id == 0 && page.ownLabel.isEmpty(); });
    if (const ItemKey key = model.item().key; std::exchange(m_offeredFor, key) != key)
        m_hasFileNameLabels = !labelsInFileNames(model.item()).isEmpty();
    m_fromNames->setVisible(!isTyping && isUnlabelled && m_hasFileNameLabels);
}

void LabelBar::finishTyping()
{
    const PageModel::LabelChange change = typedChange();
    m_text->setText({}); // Unlike clear(), this leaves the field nothing of its own to undo.
    if (change)
        m_area.model().relabel(change);
    m_continues->setChecked(true);
    m_isCounted->setChecked(false);
    showSelection();
}

void LabelBar::takeFileNames()
{
    m_area.model().relabel([](Item &item) { replaceLabels(item, labelsInFileNames(item)); });
}

bool LabelBar::eventFilter(QObject *, QEvent *event)
{
    const auto *key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event) : nullptr;
    if (key && key->key() == Qt::Key_Escape) {
        m_text->setText({});
        preview();
        m_area.currentWidget()->setFocus();
        return true;
    }
    if (key && key->matches(QKeySequence::Paste) &&
        QApplication::clipboard()->text().trimmed().contains('\n')) {
        m_area.model().pasteLabels(m_area.firstSelectedRow(), QApplication::clipboard()->text());
        return true;
    }
    return false;
}

void LabelBar::askAboutIds(const QString &warning, const std::function<void(bool)> &proceed)
{
    auto *box =
        new QMessageBox(QMessageBox::Warning, "Recto", warning, QMessageBox::Cancel, window());
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    QPushButton *keep = box->addButton(tr("Keep the Ids"), QMessageBox::AcceptRole);
    connect(keep, &QPushButton::clicked, this, [proceed] { proceed(true); });
    connect(box->addButton(tr("Change Them"), QMessageBox::DestructiveRole), &QPushButton::clicked,
            this, [proceed] { proceed(false); });
    box->setDefaultButton(keep);
    box->open();
}

} // namespace recto::ui
