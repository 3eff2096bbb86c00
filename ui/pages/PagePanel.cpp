#include "ui/pages/PagePanel.h"

#include "ui/common/Widgets.h"
#include "ui/pages/PageArea.h"
#include "ui/pages/PageFacts.h"
#include "ui/session/Session.h"
#include "ui/session/Thumbnails.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace recto::ui {
namespace {

QString pagesDifferInWords()
{
    return PagePanel::tr("Differs between the pages");
}

Metadata sharedFactsOf(const PageModel &model, const QSet<PageKey> &pages)
{
    Metadata shared;
    bool isFirst = true;
    for (int row = 0; row < model.rowCount(); ++row) {
        if (!pages.contains(model.pageAt(row).key))
            continue;
        const Metadata own = Metadata{{PagePanel::tr("Label"), model.labelAt(row)},
                                      {fieldTitle(Field::Id), model.valueAt(row, Field::Id)}} +
                             factsOf(model.item(), model.pageAt(row), model.masterAt(row));
        if (std::exchange(isFirst, false))
            shared = own;
        for (MetadataEntry &fact : shared)
            fact.value = own.contains(fact) ? fact.value : pagesDifferInWords();
    }
    return shared;
}

} // namespace

PagePanel::PagePanel(Session &session, Thumbnails &thumbnails, PageArea &area)
    : m_session(session)
    , m_thumbnails(thumbnails)
    , m_area(area)
{
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // Queued, since a button of the sheet may be the cause, and the model may be midway in a reset.
    connect(&area, &PageArea::selectionChanged, this, &PagePanel::refresh, Qt::QueuedConnection);
    connect(&area.model(), &PageModel::reloaded, this, &PagePanel::refresh, Qt::QueuedConnection);
    connect(&session, &Session::statusChanged, this, &PagePanel::refresh, Qt::QueuedConnection);
    connect(&thumbnails, &Thumbnails::arrived, this, &PagePanel::refresh, Qt::QueuedConnection);
}

void PagePanel::refresh()
{
    if (!isVisible())
        return;
    const PageModel &model = m_area.model();
    const QSet<PageKey> pages = m_area.selectedPages();
    Shown now{.facts = sharedFactsOf(model, pages),
              .problems = findingsAsProblems(m_session, model.item().key),
              .pageCount = pages.size()};
    now.problems.removeIf(
        [&pages](const Problem &each) { return !pages.contains(each.finding.page); });
    if (pages.size() == 1)
        now.picture = m_thumbnails.of(model.masterAt(m_area.firstSelectedRow()),
                                      qRound(144 * devicePixelRatio()));
    if (std::exchange(m_shown, now) != now || !widget())
        setWidget(makeSheet());
}

QWidget *PagePanel::makeSheet()
{
    auto *sheet = new QWidget;
    auto *layout = new QVBoxLayout(sheet);
    layout->setSpacing(2);
    QPixmap pixels = QPixmap::fromImage(m_shown.picture);
    pixels.setDevicePixelRatio(devicePixelRatio());
    auto *picture = new QLabel;
    picture->setPixmap(pixels);
    layout->addWidget(picture, 0, Qt::AlignHCenter);
    if (m_shown.facts.isEmpty())
        layout->addWidget(new Note(tr("No page is selected.")));
    if (m_shown.pageCount > 1)
        layout->addWidget(
            new Note(tr("%n page(s) selected", nullptr, int(m_shown.pageCount)), Tone::Plain));
    for (const Problems &alike : groupedByTopic(m_shown.problems))
        layout->addWidget(makeWarning(alike));
    for (const MetadataEntry &fact : std::as_const(m_shown.facts)) {
        if (fact.value.isEmpty())
            continue;
        auto *value =
            new Note(fact.value, fact.value == pagesDifferInWords() ? Tone::Warning : Tone::Plain);
        value->setObjectName("pageFact");
        value->setAccessibleDescription(fact.label);
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        value->setMinimumWidth(1); // A long name without spaces must not widen the sheet.
        layout->addSpacing(6);
        layout->addWidget(new Note(fact.label));
        layout->addWidget(value);
    }
    layout->addStretch();
    return sheet;
}

QWidget *PagePanel::makeWarning(const Problems &alike)
{
    const Problem &problem = alike.first();
    auto *warning = new QWidget;
    auto *layout = new QVBoxLayout(warning);
    layout->setContentsMargins(0, 6, 0, 0);
    auto *message =
        new Note(problem.finding.message, problem.isFailure ? Tone::Bad : Tone::Warning);
    message->setObjectName("pageWarning");
    layout->addWidget(message);
    if (m_shown.pageCount > 1)
        layout->addWidget(
            new Note(tr("On %n of the selected page(s)", nullptr, int(alike.size()))));
    auto *buttons = new QHBoxLayout;
    layout->addLayout(buttons);
    const auto addButton = [&](const char *name, const QString &text,
                               void (*act)(Session &, const Problems &)) {
        auto *button = new QPushButton(text);
        button->setObjectName(name);
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, act, alike] { act(m_session, alike); });
    };
    if (!problem.remedy().isEmpty())
        addButton("remedyWarning", problem.remedy(), remedyProblems);
    if (problem.isAcceptable())
        addButton("acceptWarning", tr("Accept"), acceptProblems);
    buttons->addStretch();
    return warning;
}

} // namespace recto::ui
