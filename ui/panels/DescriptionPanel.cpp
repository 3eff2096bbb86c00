#include "ui/panels/DescriptionPanel.h"

#include "core/model/Dates.h"
#include "core/model/Languages.h"
#include "core/model/ListEdits.h"
#include "ui/common/Section.h"
#include "ui/common/Widgets.h"
#include "ui/panels/LanguageBox.h"
#include "ui/panels/NarrowForm.h"
#include "ui/panels/SharedFields.h"
#include "ui/panels/TranslationsDialog.h"
#include "ui/session/Session.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

namespace recto::ui {
namespace {

Metadata entriesAmong(const QList<SharedDetail> &rows)
{
    Metadata entries;
    for (const SharedDetail &row : rows) {
        if (!row.isBlank())
            entries.append({row.label, row.value.value_or(QString())});
    }
    return entries;
}

} // namespace

DescriptionPanel::DescriptionPanel(Session &session)
    : ItemPanel(session)
    , m_summary(new QPlainTextEdit)
    , m_metadata(new QTableWidget(0, 2))
    , m_dateNote(new Note)
{
    m_summary->setObjectName("summary");
    m_summary->setTabChangesFocus(true);
    m_summary->setFixedHeight(3 * fontMetrics().lineSpacing() + 12);
    form()->addRow(tr("Summary"), m_summary);
    connect(m_summary, &QPlainTextEdit::textChanged, this, [this] {
        const QString text = m_summary->toPlainText();
        edit(tr("Edit Summary"), "summary",
             typing(
                 "summary", [](Item &item) -> QString & { return item.description.summary; }, text),
             {"summary", tr("Summary"), text});
    });
    QLineEdit *date = addTextRow(form(), "date", tr("Date"),
                                 [](Item &item) -> QString & { return item.description.date; });
    date->setPlaceholderText(tr("c. 1300, 1850–60, 4 August 1914"));
    m_dateNote->setObjectName("dateNote");
    form()->addRow(m_dateNote);
    connect(date, &QLineEdit::textChanged, this, [this](const QString &text) {
        const QDate start = DateReading::of(text).start;
        if (start.isValid())
            m_dateNote->say(tr("Sorted as %1").arg(start.toString(Qt::ISODate)));
        else
            m_dateNote->say(dateNotice(text), Tone::Warning);
    });
    addMetadataTable();
    addLanguages();

    auto *more = new QWidget;
    auto *moreForm = new NarrowForm(more);
    addTextRow(moreForm, "statement", tr("Required statement"),
               [](Item &item) -> QString & { return item.description.requiredStatement.value; });
    addTextRow(moreForm, "statementLabel", tr("Its heading"), [](Item &item) -> QString & {
        return item.description.requiredStatement.label;
    })->setPlaceholderText(tr("Attribution"));
    addTextRow(moreForm, "provider", tr("Institution"),
               [](Item &item) -> QString & { return item.description.provider.name; });
    addTextRow(moreForm, "homepage", tr("Its website"), [](Item &item) -> QString & {
        return item.description.provider.homepage;
    })->setPlaceholderText("https://");
    addTextRow(moreForm, "logo", tr("Address of its logo"), [](Item &item) -> QString & {
        return item.description.provider.logo;
    })->setPlaceholderText("https://");
    m_direction =
        addChoice(moreForm, "direction", tr("Reading direction"), &Description::viewingDirection,
                  {{tr("Left to right"), ""},
                   {tr("Right to left"), "right-to-left"},
                   {tr("Top to bottom"), "top-to-bottom"},
                   {tr("Bottom to top"), "bottom-to-top"}});
    m_behavior = addChoice(moreForm, "behavior", tr("Viewers show it as"), &Description::behavior,
                           {{tr("Single images"), ""},
                            {tr("A book, two pages at a time"), "paged"},
                            {tr("A scroll"), "continuous"},
                            {tr("Images in no order"), "unordered"}});
    form()->addRow(new Section(tr("Credit and layout"), more));
}

void DescriptionPanel::addMetadataTable()
{
    m_metadata->setObjectName("metadata");
    m_metadata->setHorizontalHeaderLabels({tr("Field"), tr("Value")});
    m_metadata->horizontalHeader()->setStretchLastSection(true);
    m_metadata->verticalHeader()->hide();
    m_metadata->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_metadata->setTabKeyNavigation(false);
    m_metadata->setWordWrap(false);
    m_metadata->setEditTriggers(m_metadata->editTriggers() | QAbstractItemView::SelectedClicked);
    m_metadata->setToolTip(tr("Type in the last row to add a field. Empty a row to remove it."));
    form()->addRow(tr("Details"), m_metadata);
    m_metadata->setItemDelegate(new SharedCellDelegate(m_metadata));
    connect(m_metadata, &QTableWidget::cellChanged, this, &DescriptionPanel::takeDetail);
}

void DescriptionPanel::takeDetail(int row, int column)
{
    if (row + 1 == m_metadata->rowCount())
        m_metadata->insertRow(row + 1);
    fitMetadataTable();
    const QList<SharedDetail> shown = std::exchange(m_shownDetails, typedDetails());
    const FieldInput input{"metadata", tr("Details"),
                           m_metadata->model()->index(row, column).data().toString()};
    if (editsSeveral()) {
        edit(
            tr("Edit Details"), {},
            [refused = refusedChange("metadata"), shown, row,
             now = m_shownDetails[row]](Item &item) {
                if (refused)
                    refused(item);
                changeSharedDetail(item.description, shown, row, now);
            },
            input);
        return;
    }
    const Item *stored = shownItem();
    edit(
        tr("Edit Details"), {},
        [before =
             stored && isRefused("metadata") ? stored->description.metadata : entriesAmong(shown),
         after = entriesAmong(m_shownDetails)](Item &item) {
            const Metadata own = item.description.metadata;
            repeatEdit(item.description.metadata, before, after);
            followRenamedDetail(item.description, own);
        },
        input);
}

void DescriptionPanel::fitMetadataTable()
{
    const int rows = std::min(m_metadata->rowCount(), 8);
    m_metadata->setFixedHeight(m_metadata->horizontalHeader()->sizeHint().height() +
                               rows * m_metadata->verticalHeader()->defaultSectionSize() + 4);
}

void DescriptionPanel::addLanguages()
{
    m_language = newLanguageBox(tr("Not stated"));
    m_language->setObjectName("language");
    m_language->setAccessibleName(tr("Language of this description"));
    m_translations = new QPushButton;
    m_translations->setObjectName("editTranslations");
    auto *row = new QHBoxLayout;
    row->addWidget(m_language, 1);
    row->addWidget(m_translations);
    form()->addRow(tr("Language of this description"), row);
    connect(m_language, &QComboBox::activated, this, &DescriptionPanel::takeLanguage);
    connect(m_language->lineEdit(), &QLineEdit::editingFinished, this, [this] {
        if (m_language->lineEdit()->isModified())
            takeLanguage();
    });
    connect(m_translations, &QPushButton::clicked, this, &DescriptionPanel::askForTranslations);
}

void DescriptionPanel::askForTranslations()
{
    auto *dialog = new TranslationsDialog(storedItems(), window());
    connect(dialog, &QDialog::accepted, this, [this, dialog, keys = editedKeys()] {
        session().edit({tr("Edit Translations"), keys, dialog->change()});
    });
    dialog->open();
}

void DescriptionPanel::takeLanguage()
{
    m_language->lineEdit()->setModified(false);
    if (m_language->currentText().trimmed().isEmpty() && saysItDiffers(m_language->lineEdit()))
        return;
    edit(tr("Edit Language"), {},
         [tag = languageIn(m_language)](Item &item) { item.description.language = tag; },
         {"language", tr("Language of this description"), m_language->currentText()});
}

void DescriptionPanel::finishTyping()
{
    if (m_language->lineEdit()->isModified())
        takeLanguage();
    commitCellEditor(m_metadata);
}

QList<SharedDetail> DescriptionPanel::typedDetails() const
{
    QList<SharedDetail> details;
    const QAbstractItemModel *cells = m_metadata->model();
    for (int row = 0; row < cells->rowCount(); ++row)
        details.append(
            {cells->index(row, 0).data().toString(), sharedTextIn(cells->index(row, 1))});
    return details;
}

void DescriptionPanel::showDetails(const QList<Item> &items)
{
    QList<SharedDetail> details;
    if (editsSeveral()) {
        details = sharedDetailsOf(items);
    } else {
        for (const MetadataEntry &entry : items.first().description.metadata)
            details.append({entry.label, entry.value});
    }
    QList<SharedDetail> typed = typedDetails();
    typed.removeIf(std::mem_fn(&SharedDetail::isBlank));
    // The items may each have their own order, and rows must not move between two cells' typing.
    const bool isShown =
        editsSeveral() ? std::ranges::is_permutation(typed, details) : typed == details;
    const QSignalBlocker quiet(m_metadata);
    if (!isShown || m_metadata->rowCount() == 0) {
        m_metadata->clearContents();
        m_metadata->setRowCount(int(details.size()) + 1);
        for (int row = 0; row < details.size(); ++row) {
            m_metadata->setItem(row, 0, new QTableWidgetItem(details[row].label));
            m_metadata->setItem(row, 1, new QTableWidgetItem);
            showShared(m_metadata->item(row, 1), details[row].value);
        }
        fitMetadataTable();
    }
    // A cell that has been typed in, or whose row is removed, no longer differs.
    m_shownDetails = typedDetails();
    for (int row = 0; row < m_shownDetails.size(); ++row) {
        SharedDetail &detail = m_shownDetails[row];
        detail = detail.isBlank() ? SharedDetail() : detail;
        if (QTableWidgetItem *cell = m_metadata->item(row, 1))
            showShared(cell, detail.value);
    }
}

void DescriptionPanel::showItems(const QList<Item> &items)
{
    const auto shared = [&items](auto Description::*member) {
        return sharedValue(items, [member](const Item &item) { return item.description.*member; });
    };
    showShared(m_summary, shared(&Description::summary));
    showDetails(items);
    if (!m_language->lineEdit()->isModified()) {
        const std::optional<QString> language = shared(&Description::language);
        showShared(m_language, language ? std::optional(0) : std::nullopt);
        if (language)
            showLanguage(m_language, *language);
    }
    if (const auto translations = shared(&Description::translations); !translations)
        m_translations->setText(tr("Translations (differ)…"));
    else
        m_translations->setText(translations->isEmpty()
                                    ? tr("Translate…")
                                    : tr("Translations (%1)…").arg(translations->size()));
    for (const auto &[box, value] : {std::pair(m_direction, shared(&Description::viewingDirection)),
                                     {m_behavior, shared(&Description::behavior)}})
        showShared(box, value ? std::optional(std::max(0, box->findData(*value))) : std::nullopt);
}

} // namespace recto::ui
