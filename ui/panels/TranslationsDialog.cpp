#include "ui/panels/TranslationsDialog.h"

#include "core/model/Languages.h"
#include "ui/common/Widgets.h"
#include "ui/panels/LanguageBox.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace recto::ui {

TranslationsDialog::TranslationsDialog(const Description &description, const QString &title,
                                       QWidget *parent)
    : QDialog(parent)
    , m_description(description)
    , m_choice(newLanguageBox({}))
    , m_table(new QTableWidget(0, 2))
    , m_status(new Note)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Translations"));
    resize(780, 460);
    m_choice->setObjectName("translationLanguage");
    m_table->setObjectName("translations");
    m_table->setAccessibleName(tr("Translations"));
    m_table->setHorizontalHeaderLabels({tr("Original"), tr("Translation")});
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->setEditTriggers(QAbstractItemView::AllEditTriggers);
    m_table->setTabKeyNavigation(false);

    addRow(tr("Title"), {title, [](Translation &each) -> QString & { return each.label; }});
    addRow(tr("Summary"),
           {description.summary, [](Translation &each) -> QString & { return each.summary; }});
    addRow(tr("Required statement"),
           {description.requiredStatement.value,
            [](Translation &each) -> QString & { return each.requiredStatement.value; }});
    if (!description.requiredStatement.label.isEmpty())
        addRow(tr("Its heading"),
               {description.requiredStatement.label,
                [](Translation &each) -> QString & { return each.requiredStatement.label; }});
    QHash<QString, qsizetype> counts;
    for (const MetadataEntry &entry : description.metadata) {
        const qsizetype index = counts[entry.label]++;
        if (index == 0)
            addRow(tr("Field"),
                   {entry.label, [label = entry.label](Translation &each) -> QString & {
                        return each.details[label].label;
                    }});
        addRow(tr("Value"),
               {entry.value, [label = entry.label, index](Translation &each) -> QString & {
                    QStringList &values = each.details[label].values;
                    values.resize(std::max(values.size(), index + 1));
                    return values[index];
                }});
    }

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("takeTranslations");
    auto *form = new QFormLayout;
    form->addRow(tr("&Language"), m_choice);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_status);
    layout->addWidget(buttons);

    showLanguage(m_choice, description.translations.keys().value(
                               0, description.language == "de" ? "en" : "de"));
    showLanguageChosen();
    connect(m_choice, &QComboBox::editTextChanged, this, &TranslationsDialog::showLanguageChosen);
    connect(m_table, &QTableWidget::cellChanged, this, [this](int row, int column) {
        m_rows[row].place(m_description.translations[m_language]) =
            m_table->item(row, column)->text().trimmed();
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void TranslationsDialog::addRow(const QString &name, const Row &row)
{
    const int index = int(m_rows.size());
    m_rows.append(row);
    m_table->insertRow(index);
    m_table->setVerticalHeaderItem(index, new QTableWidgetItem(name));
    m_table->setItem(index, 0, new QTableWidgetItem(row.original));
    m_table->item(index, 0)->setFlags(Qt::ItemIsEnabled);
    m_table->setItem(index, 1, new QTableWidgetItem);
}

void TranslationsDialog::showLanguageChosen()
{
    commitCellEditor(m_table);
    m_language = languageIn(m_choice);
    const bool isUsable = languageTagOf(m_language) && m_language != m_description.language;
    Translation shown = m_description.translations.value(m_language);
    {
        const QSignalBlocker quiet(m_table);
        for (int row = 0; row < m_rows.size(); ++row)
            m_table->item(row, 1)->setText(m_rows[row].place(shown));
    }
    m_table->setEnabled(isUsable);
    QStringList present;
    for (const QString &tag : translations().keys())
        present.append(languageInWords(tag));
    if (!isUsable)
        m_status->say(tr("Choose a language other than the description's own, or type its code, "
                         "such as pt-BR."),
                      Tone::Warning);
    else
        m_status->say(present.isEmpty() ? tr("What you leave empty is shown in the original.")
                                        : tr("Translated so far: %1").arg(present.join(", ")));
}

QMap<QString, Translation> TranslationsDialog::translations() const
{
    Description description = m_description;
    dropEmptyTranslations(description);
    return description.translations;
}

void TranslationsDialog::accept()
{
    commitCellEditor(m_table);
    QDialog::accept();
}

} // namespace recto::ui
