#include "ui/panels/TranslationsDialog.h"

#include "core/model/Languages.h"
#include "ui/common/Widgets.h"
#include "ui/panels/LanguageBox.h"
#include "ui/panels/SharedFields.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace recto::ui {
namespace {

QStringList detailValuesUnder(const Item &item, const QString &label)
{
    QStringList values;
    for (const MetadataEntry &entry : item.description.metadata) {
        if (entry.label == label)
            values.append(entry.value);
    }
    return values;
}

} // namespace

TranslationsDialog::TranslationsDialog(const QList<Item> &items, QWidget *parent)
    : QDialog(parent)
    , m_items(items)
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
    m_table->setItemDelegate(new SharedCellDelegate(m_table));

    const auto shared = [&items](const auto &textOf) {
        return sharedValue(items, [&](const Item &item) { return textOf(item.description); });
    };
    addRow(tr("Title"), {sharedValue(items, &Item::label),
                         [](Translation &each) -> QString & { return each.label; }});
    addRow(tr("Summary"), {shared(std::mem_fn(&Description::summary)),
                           [](Translation &each) -> QString & { return each.summary; }});
    addRow(tr("Required statement"),
           {shared([](const Description &each) { return each.requiredStatement.value; }),
            [](Translation &each) -> QString & { return each.requiredStatement.value; }});
    if (const auto heading =
            shared([](const Description &each) { return each.requiredStatement.label; });
        heading != QString())
        addRow(tr("Its heading"), {heading, [](Translation &each) -> QString & {
                                       return each.requiredStatement.label;
                                   }});
    addDetailRows();

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("takeTranslations");
    auto *form = new QFormLayout;
    form->addRow(tr("&Language"), m_choice);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_status);
    layout->addWidget(buttons);

    const Description &description = items.first().description;
    showLanguage(m_choice, description.translations.keys().value(
                               0, description.language == "de" ? "en" : "de"));
    showLanguageChosen();
    connect(m_choice, &QComboBox::editTextChanged, this, &TranslationsDialog::showLanguageChosen);
    connect(m_table, &QTableWidget::cellChanged, this, &TranslationsDialog::takeCell);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void TranslationsDialog::addRow(const QString &name, const Row &row)
{
    const int index = int(m_rows.size());
    m_rows.append(row);
    m_table->insertRow(index);
    m_table->setVerticalHeaderItem(index, new QTableWidgetItem(name));
    m_table->setItem(index, 0, new QTableWidgetItem);
    showShared(m_table->item(index, 0), row.original);
    m_table->item(index, 0)->setFlags(Qt::ItemIsEnabled);
    m_table->setItem(index, 1, new QTableWidgetItem);
    if (!row.original) // No one translation fits them all.
        m_table->item(index, 1)->setFlags(Qt::NoItemFlags);
}

void TranslationsDialog::addDetailRows()
{
    QHash<QString, qsizetype> counts;
    for (const MetadataEntry &entry : m_items.first().description.metadata) {
        const qsizetype index = counts[entry.label]++;
        const auto labelIn = [&](const Item &item) {
            return detailValuesUnder(item, entry.label).isEmpty() ? QString() : entry.label;
        };
        if (index == 0)
            addRow(tr("Field"), {sharedValue(m_items, labelIn),
                                 [label = entry.label](Translation &each) -> QString & {
                                     return each.details[label].label;
                                 }});
        const auto valueIn = [&](const Item &item) {
            return detailValuesUnder(item, entry.label).value(index);
        };
        addRow(tr("Value"), {sharedValue(m_items, valueIn),
                             [label = entry.label, index](Translation &each) -> QString & {
                                 QStringList &values = each.details[label].values;
                                 values.resize(std::max(values.size(), index + 1));
                                 return values[index];
                             }});
    }
}

void TranslationsDialog::takeCell(int row)
{
    if (const std::optional<QString> text = sharedTextIn(m_table->model()->index(row, 1)))
        m_typed[m_language].insert(row, text->trimmed());
    else
        m_typed[m_language].remove(row);
}

void TranslationsDialog::showLanguageChosen()
{
    commitCellEditor(m_table);
    m_language = languageIn(m_choice);
    QList<Item> items = m_items;
    std::ranges::for_each(items, change());
    const bool isUsable =
        languageTagOf(m_language) && std::ranges::none_of(items, [this](const Item &item) {
            return item.description.language == m_language;
        });
    {
        const QSignalBlocker quiet(m_table);
        for (int row = 0; row < m_rows.size(); ++row)
            showShared(m_table->item(row, 1), sharedValue(items, [&](const Item &item) {
                           Translation shown = item.description.translations.value(m_language);
                           return m_rows[row].place(shown);
                       }));
    }
    m_table->setEnabled(isUsable);
    QStringList present;
    for (const Item &item : std::as_const(items)) {
        for (const QString &tag : item.description.translations.keys())
            present.append(languageInWords(tag));
    }
    present.removeDuplicates();
    if (!isUsable)
        m_status->say(tr("Choose a language other than the description's own, or type its code, "
                         "such as pt-BR."),
                      Tone::Warning);
    else
        m_status->say(present.isEmpty() ? tr("What you leave empty is shown in the original.")
                                        : tr("Translated so far: %1").arg(present.join(", ")));
}

std::function<void(Item &)> TranslationsDialog::change() const
{
    return [rows = m_rows, typed = m_typed](Item &item) {
        for (auto language = typed.begin(); language != typed.end(); ++language) {
            for (auto cell = language->begin(); cell != language->end(); ++cell)
                rows[cell.key()].place(item.description.translations[language.key()]) = *cell;
        }
        dropEmptyTranslations(item.description);
    };
}

void TranslationsDialog::accept()
{
    commitCellEditor(m_table);
    QDialog::accept();
}

} // namespace recto::ui
