#include "ui/panels/NamingPanel.h"

#include "core/model/Namer.h"
#include "core/model/NamingExample.h"
#include "ui/common/Section.h"
#include "ui/common/Widgets.h"
#include "ui/pages/PageModel.h"
#include "ui/panels/FieldMessage.h"
#include "ui/panels/FormatEdit.h"
#include "ui/panels/NarrowForm.h"
#include "ui/panels/SharedFields.h"
#include "ui/session/Session.h"

#include <QPushButton>

namespace recto::ui {
namespace {

/// As "diary-0001 … diary-0212".
QString rangeOf(const Item &item, const Namer &namer, Field field)
{
    const auto isIncluded = [](const Page &page) { return !page.excluded; };
    const auto firstPage = std::find_if(item.pages.begin(), item.pages.end(), isIncluded);
    if (firstPage == item.pages.end())
        return {};
    const QString first = namer.value(field, *firstPage, 0);
    const QString last =
        namer.value(field, *std::find_if(item.pages.rbegin(), item.pages.rend(), isIncluded),
                    item.includedCount() - 1);
    return first == last ? first : first + " … " + last;
}

QString offerOf(const ImpliedPattern &pattern, Item item)
{
    item.naming.formats[Field::Id] = pattern.format;
    item.naming.seed = pattern.seed.value_or(item.naming.seed);
    return NamingPanel::tr("Use %1 (Enter)").arg(rangeOf(item, Namer(item), Field::Id));
}

} // namespace

NamingPanel::NamingPanel(Session &session)
    : ItemPanel(session)
    , m_seed(new SharedNumberBox)
    , m_leftBehind(new Note)
    , m_moves(new Note)
    , m_keepIds(new QPushButton(tr("Keep Published Ids")))
{
    addRow(form(), Field::Id);
    m_leftBehind->setObjectName("leftBehind");
    m_moves->setObjectName("movedIds");
    m_keepIds->setObjectName("keepPublishedIds");
    m_keepIds->setToolTip(tr("Submit does this too, unless you tell it not to."));
    form()->addRow(m_leftBehind);
    form()->addRow(m_moves);
    form()->addRow(m_keepIds);
    m_keepIds->hide();
    m_seed->setObjectName("seed");
    m_seed->setRange(INT_MIN, INT_MAX);
    m_seed->setToolTip(dlcsNameInWords("incrementSeed"));
    form()->addRow(tr("Counter starts at"), m_seed);
    addRow(form(), Field::String1);
    addRow(form(), Field::Number1);

    auto *more = new QWidget;
    auto *moreForm = new NarrowForm(more);
    for (const Field field :
         {Field::String2, Field::String3, Field::Number2, Field::Number3, Field::Text})
        addRow(moreForm, field);
    m_more = new Section(tr("More fields"), more);
    form()->addRow(m_more);

    connect(m_seed, &QSpinBox::valueChanged, this, [this] {
        m_isSeedTyped = true;
        takeInput();
    });
    connect(m_rows[Field::Id].edit, &QLineEdit::returnPressed, this, &NamingPanel::takeExample);
    connect(m_keepIds, &QPushButton::clicked, this,
            [this, &session] { session.keepPublishedIds(editedKeys()); });
}

void NamingPanel::addRow(NarrowForm *to, Field field)
{
    const Row row{new FormatEdit(field), new Note};
    row.result->setObjectName(fieldName(field) + "Result");
    row.edit->setToolTip(dlcsNameInWords(fieldName(field)));
    to->addRow(fieldTitle(field), row.edit);
    row.result->setContentsMargins(0, 0, 0, 6);
    to->addRow(row.result);
    m_rows.insert(field, row);
    connect(row.edit, &QLineEdit::textEdited, this, [this, field] {
        m_typedFields.insert(field);
        takeInput();
    });
}

void NamingPanel::showItems(const QList<Item> &items)
{
    // What is shown and not stored was typed, and refused.
    const QList<Item> stored = storedItems();
    const auto seedOf = [](const Item &item) { return item.naming.seed; };
    m_seed->showShared(sharedValue(items, seedOf));
    m_isSeedTyped =
        sharedValue(items, seedOf) && sharedValue(items, seedOf) != sharedValue(stored, seedOf);
    m_typedFields.clear();
    const QStringList columns = columnsOf(items.first());
    for (const Field field : allFields) {
        const auto formatOf = [field](const Item &item) { return item.naming.formats[field]; };
        const std::optional<QString> format = sharedValue(items, formatOf);
        if (format && format != sharedValue(stored, formatOf))
            m_typedFields.insert(field);
        FormatEdit *line = m_rows[field].edit;
        line->setColumns(columns);
        markDiffering(line, !format);
        if (line->text() != format.value_or(QString()))
            line->setText(format.value_or(QString()));
        if (format != QString() && m_more->isAncestorOf(line))
            m_more->setOpen(true);
    }
}

void NamingPanel::showStatuses()
{
    QStringList moves;
    int leftBehind = 0;
    for (const Item &item : storedItems()) {
        const Publication publication = session().status(item.key).publication;
        leftBehind += int(publication.leftBehind.size());
        if (!publication.moves.isEmpty())
            moves.append(idMovesInWords(item, publication.moves));
    }
    m_moves->say(moves.value(0) + (moves.size() > 1
                                       ? ' ' + tr("The same holds for %n more item(s).", nullptr,
                                                  int(moves.size()) - 1)
                                       : QString()),
                 Tone::Warning);
    m_keepIds->setVisible(!moves.isEmpty());
    m_leftBehind->say(leftBehind == 0
                          ? QString()
                          : tr("The DLCS still has %n page(s) under the earlier ids. Undo, "
                               "or withdraw them from the Item menu.",
                               nullptr, leftBehind),
                      Tone::Warning);
}

bool NamingPanel::differs(Field field) const
{
    return saysItDiffers(m_rows[field].edit) && m_rows[field].edit->text().isEmpty();
}

/// For the item whose pages are in view, which keeps its own where the items differ.
Template NamingPanel::typed() const
{
    Template naming = shownItem() ? shownItem()->naming : Template();
    if (m_isSeedTyped)
        naming.seed = m_seed->value();
    for (const Field field : allFields) {
        if (!differs(field))
            naming.formats[field] = m_rows[field].edit->text();
    }
    return naming;
}

void NamingPanel::takeInput()
{
    const Template draft = typed();
    const QList<NamingProblem> problems = checkSyntax(draft, shownItem() ? *shownItem() : Item());
    clearMessages();
    showResults(problems);
    if (problems.isEmpty())
        Q_EMIT draftChanged(draft);

    // Only what was typed goes to the other selected items.
    QStringList texts;
    QList<std::function<void(Item &)>> changes;
    for (const Field field : allFields) {
        if (!m_typedFields.contains(field))
            continue;
        texts.append(m_rows[field].edit->text());
        changes.append(typing(
            fieldName(field),
            [field](Item &item) -> QString & { return item.naming.formats[field]; }, texts.last()));
    }
    if (m_isSeedTyped) {
        texts.append(QString::number(draft.seed));
        changes.append([seed = draft.seed](Item &item) { item.naming.seed = seed; });
    }
    edit(tr("Edit Naming"), "naming",
         [changes](Item &item) {
             for (const auto &change : changes)
                 change(item);
         },
         {"naming", tr("Naming"), texts.join(", ")});
}

void NamingPanel::takeExample()
{
    FormatEdit *id = m_rows[Field::Id].edit;
    const std::optional<ImpliedPattern> pattern = patternImpliedBy(id->text());
    if (!pattern || editsSeveral() || !shownItem() || shownItem()->includedCount() < 2)
        return;
    const QSignalBlocker quiet(m_seed);
    m_seed->setValue(pattern->seed.value_or(m_seed->value()));
    m_isSeedTyped = true;
    id->selectAll();
    id->insert(pattern->format);
    id->setFocus();
}

void NamingPanel::showRefusals(const QList<UnsavedText> &texts)
{
    const QList<NamingProblem> problems = texts.value(0).problems;
    ItemPanel::showRefusals(problems.isEmpty() ? texts : QList<UnsavedText>());
    showResults(problems);
    if (texts.isEmpty())
        Q_EMIT draftChanged(std::nullopt);
}

void NamingPanel::showResults(const QList<NamingProblem> &problems)
{
    if (!shownItem())
        return;
    Item item = *shownItem();
    item.naming = typed();
    for (const NamingProblem &problem : problems + checkSyntax(item.naming, item))
        item.naming.formats[problem.field] = shownItem()->naming.formats[problem.field];
    const Namer namer(item);
    for (const Field field : allFields) {
        const auto problem =
            std::find_if(problems.begin(), problems.end(),
                         [field](const NamingProblem &each) { return each.field == field; });
        const Row &row = m_rows[field];
        row.edit->setMistake(problem == problems.end() ? std::nullopt
                                                       : std::optional(problem->span));
        row.result->say(differs(field) ? QString() : rangeOf(item, namer, field));
        if (problem == problems.end())
            continue;
        FieldMessage &message = messageAt(row.edit);
        const std::optional<ImpliedPattern> pattern = field == Field::Id && !editsSeveral()
                                                          ? patternImpliedBy(row.edit->text())
                                                          : std::nullopt;
        message.say(tr("Not saved: %1").arg(problem->message),
                    pattern ? offerOf(*pattern, item) : QString());
        connect(&message, &FieldMessage::offerTaken, this, &NamingPanel::takeExample,
                Qt::UniqueConnection);
    }
}

} // namespace recto::ui
