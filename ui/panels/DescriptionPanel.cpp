#include "ui/panels/DescriptionPanel.h"

#include "core/model/Dates.h"
#include "core/model/Languages.h"
#include "core/model/ListEdits.h"
#include "ui/common/Section.h"
#include "ui/common/Widgets.h"
#include "ui/panels/LanguageBox.h"
#include "ui/panels/NarrowForm.h"
#include "ui/panels/TranslationsDialog.h"
#include "ui/session/Session.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

namespace recto::ui {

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
        edit(tr("Edit Summary"), "summary", [text](Item &item) { item.description.summary = text; },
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
    connect(m_metadata, &QTableWidget::cellChanged, this, [this](int row, int column) {
        if (row + 1 == m_metadata->rowCount())
            m_metadata->insertRow(row + 1);
        fitMetadataTable();
        const Metadata shown = std::exchange(m_shownMetadata, typedMetadata());
        const Item *stored = shownItem();
        edit(
            tr("Edit Details"), {},
            [before = stored && isRefused("metadata") ? stored->description.metadata : shown,
             after = m_shownMetadata](Item &item) {
                const Metadata own = item.description.metadata;
                repeatEdit(item.description.metadata, before, after);
                followRenamedDetail(item.description, own);
            },
            {"metadata", tr("Details"), m_metadata->model()->index(row, column).data().toString()});
    });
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
    connect(m_translations, &QPushButton::clicked, this, [this] {
        auto *dialog =
            new TranslationsDialog(shownItem()->description, shownItem()->label(), window());
        connect(dialog, &QDialog::accepted, this, [this, dialog, key = shownItem()->key] {
            session().edit({tr("Edit Translations"),
                            {key},
                            [translations = dialog->translations()](Item &item) {
                                item.description.translations = translations;
                            }});
        });
        dialog->open();
    });
}

void DescriptionPanel::takeLanguage()
{
    m_language->lineEdit()->setModified(false);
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

Metadata DescriptionPanel::typedMetadata() const
{
    Metadata metadata;
    for (int row = 0; row < m_metadata->rowCount(); ++row) {
        const auto cell = [&](int column) {
            return m_metadata->model()->index(row, column).data().toString();
        };
        if (!cell(0).isEmpty() || !cell(1).isEmpty())
            metadata.append({cell(0), cell(1)});
    }
    return metadata;
}

void DescriptionPanel::showItem(const Item &item)
{
    const Description &description = item.description;
    if (m_summary->toPlainText() != description.summary)
        m_summary->setPlainText(description.summary);
    m_shownMetadata = description.metadata;
    if (typedMetadata() != description.metadata || m_metadata->rowCount() == 0) {
        const QSignalBlocker quiet(m_metadata);
        m_metadata->clearContents();
        m_metadata->setRowCount(int(description.metadata.size()) + 1);
        for (int row = 0; row < description.metadata.size(); ++row) {
            m_metadata->setItem(row, 0, new QTableWidgetItem(description.metadata[row].label));
            m_metadata->setItem(row, 1, new QTableWidgetItem(description.metadata[row].value));
        }
        fitMetadataTable();
    }
    if (!m_language->lineEdit()->isModified())
        showLanguage(m_language, description.language);
    m_translations->setText(description.translations.isEmpty()
                                ? tr("Translate…")
                                : tr("Translations (%1)…").arg(description.translations.size()));
    m_translations->setEnabled(!editsSeveral());
    m_direction->setCurrentIndex(std::max(0, m_direction->findData(description.viewingDirection)));
    m_behavior->setCurrentIndex(std::max(0, m_behavior->findData(description.behavior)));
}

} // namespace recto::ui
