#include "ui/text/OcrDialog.h"

#include "core/base/Settings.h"
#include "core/model/PageEdits.h"
#include "core/model/TextEdits.h"
#include "core/ocr/OcrModels.h"
#include "ui/common/Widgets.h"
#include "ui/prepare/AutoDialog.h"
#include "ui/session/Session.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>

namespace recto::ui {

OcrDialog::OcrDialog(Session &session, const QList<ItemKey> &items, const QSet<PageKey> &selected,
                     QWidget *parent)
    : QDialog(parent)
    , m_session(session)
    , m_items(items)
    , m_selected(selected)
    , m_models(new QListWidget)
    , m_redoes(new QCheckBox(tr("Also pages that came &with text")))
    , m_scope(new QComboBox)
    , m_note(new Note)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Recognise Text"));
    OcrChoice present;
    for (qsizetype index = 0; index < items.size() && present.models.isEmpty(); ++index)
        present = ocrChoiceOf(session.items().value(items[index]));
    QString models = present.models;
    session.attempt([&] {
        models = models.isEmpty() ? settings::read("ocrModels").toString(usualOcrModel()) : models;
    });
    m_chosen = models.split('+', Qt::SkipEmptyParts);
    m_models->setObjectName("ocrModels");
    m_redoes->setObjectName("redoOcr");
    m_redoes->setChecked(present.redoesText);
    offerScopes(m_scope, items.size(), selected.size());
    auto *add = new QPushButton(tr("Add a &Model of Your Own…"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_go = buttons->addButton(tr("&Recognise"), QDialogButtonBox::AcceptRole);
    m_go->setObjectName("recogniseNow");
    QPushButton *off =
        buttons->addButton(tr("Remove Recognised &Text"), QDialogButtonBox::ResetRole);
    off->setObjectName("removeOcr");

    auto *heading =
        new QLabel(tr("The &languages and type on the pages. Each one more takes longer."));
    heading->setBuddy(m_models);
    auto *scope = new QFormLayout;
    scope->addRow(tr("P&ages"), m_scope);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(heading);
    layout->addWidget(m_models, 1);
    layout->addWidget(add, 0, Qt::AlignLeft);
    layout->addLayout(scope);
    layout->addWidget(m_redoes);
    layout->addWidget(m_note);
    layout->addWidget(buttons);
    m_models->setSpacing(2);
    off->setVisible(!present.models.isEmpty());
    m_go->setDefault(true);
    m_note->say(tr("Your corrections stay, and this can be undone. More languages come in packages "
                   "such as tesseract-ocr-ita."));
    listModels();

    connect(m_models, &QListWidget::itemChanged, this, [this](const QListWidgetItem *row) {
        m_chosen.removeAll(row->data(Qt::UserRole).toString());
        if (row->checkState() == Qt::Checked)
            m_chosen.append(row->data(Qt::UserRole).toString());
        m_go->setEnabled(!m_chosen.isEmpty());
    });
    connect(add, &QPushButton::clicked, this, [this] {
        askForPaths(this, tr("A Tesseract Model (.traineddata)"), PathKind::Files,
                    [this](const QStringList &paths) { addModel(paths.first()); });
    });
    connect(off, &QPushButton::clicked, this, [this] { apply({}); });
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        m_session.attempt([this] { settings::write("ocrModels", m_chosen.join('+')); });
        apply({m_chosen.join('+'), m_redoes->isChecked()});
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void OcrDialog::listModels()
{
    m_models->clear();
    QStringList installed;
    for (const OcrModel &model : installedOcrModels()) {
        auto *row = new QListWidgetItem(model.title == model.name
                                            ? model.name
                                            : QString("%1 (%2)").arg(model.title, model.name));
        row->setData(Qt::UserRole, model.name);
        row->setCheckState(m_chosen.contains(model.name) ? Qt::Checked : Qt::Unchecked);
        m_models->addItem(row);
        installed.append(model.name);
    }
    m_chosen.removeIf([&installed](const QString &name) { return !installed.contains(name); });
    m_go->setEnabled(!m_chosen.isEmpty());
}

void OcrDialog::addModel(const QString &path)
{
    try {
        const OcrModel model = addOcrModel(path);
        m_chosen.removeAll(model.name);
        m_chosen.append(model.name);
        m_note->say(tr("Added: %1").arg(model.name));
        listModels();
    } catch (const Error &error) {
        m_note->say(error.message(), Tone::Bad);
    }
}

void OcrDialog::apply(const OcrChoice &choice)
{
    if (!choice.models.isEmpty())
        m_session.allowConversionOf(m_items);
    m_session.edit(
        {choice.models.isEmpty() ? tr("Remove Recognised Text") : tr("Recognise Text"), m_items,
         [choice, scope = PageScope(m_scope->currentIndex()), selected = m_selected](Item &item) {
             // A page that is put back later should be read like the others.
             chooseOcr(item,
                       scope == PageScope::All ? allPagesOf(item)
                                               : pagesInScope(item, scope, selected),
                       choice);
         }});
    accept();
}

} // namespace recto::ui
