#include "ui/items/TableDialog.h"

#include "core/base/Urls.h"
#include "core/sources/SourceFile.h"
#include "core/sources/records/Ckan.h"
#include "ui/common/Widgets.h"
#include "ui/items/ColumnUsesView.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableView>

namespace recto::ui {

TableDialog::TableDialog(const QString &source, QWidget *parent, const ColumnUses &earlierUses)
    : QDialog(parent)
    , m_source(isWebAddress(source) ? source : canonicalSourcePath(source))
    , m_form(new QFormLayout)
    , m_uses(new ColumnUsesView(earlierUses))
    , m_sheet(new QComboBox)
    , m_use(new QComboBox)
    , m_delimiter(new QComboBox)
    , m_encoding(new QComboBox)
    , m_allowsHosts(new QCheckBox)
    , m_allowsOutside(new QCheckBox)
    , m_status(new Note)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Add Records from %1").arg(QFileInfo(source).fileName()));
    resize(900, 600);
    auto *view = new QTableView;
    view->setObjectName("preview");
    view->setAccessibleName(tr("The first rows"));
    view->setModel(&m_preview);
    view->setEditTriggers(QAbstractItemView::NoEditTriggers);
    view->setTabKeyNavigation(false);
    view->setWordWrap(false);
    view->horizontalHeader()->setDefaultSectionSize(150);
    view->horizontalHeader()->setStretchLastSection(true);

    m_sheet->setObjectName("sheet");
    m_form->addRow(tr("&Sheet"), m_sheet);
    showRow(m_form, m_sheet, false);
    m_use->addItems(
        {tr("Add an item for each row"), tr("Describe the items and pages that have these files")});
    m_form->addRow(tr("&Use"), m_use);
    if (isWebAddress(source))
        showRow(m_form, m_use, false);
    m_id = addColumnChoice("idColumn", tr("&Identifier"), tr("The row's number"));
    m_title = addColumnChoice("titleColumn", tr("&Title"), tr("The identifier"));
    m_image = addColumnChoice("imageColumn", tr("I&mages"), tr("Choose a column"));
    m_delimiter->setEditable(true);
    m_delimiter->addItems({"", ";", "|", ","});
    m_form->addRow(tr("&Between several images"), m_delimiter);
    m_encoding->setEditable(true);
    m_encoding->addItems({"", "UTF-8", "windows-1252", "windows-1250", "windows-1251",
                          "windows-1253", "macintosh", "Shift_JIS", "GB18030"});
    m_form->addRow(tr("&Encoding, if letters look wrong"), m_encoding);
    m_allowsHosts->setObjectName("allowHosts");
    m_status->setObjectName("status");

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_add = buttons->addButton(tr("&Add"), QDialogButtonBox::AcceptRole);
    m_add->setObjectName("addRecords");
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(view, 1);
    layout->addWidget(m_status);
    auto *choices = new QHBoxLayout;
    choices->addLayout(m_form, 3);
    choices->addWidget(m_uses, 2);
    layout->addLayout(choices, 1);
    layout->addWidget(m_allowsHosts);
    layout->addWidget(m_allowsOutside);
    layout->addWidget(buttons);
    showReach({});

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_image, &QComboBox::activated, this, &TableDialog::findReach);
    connect(m_use, &QComboBox::activated, this, &TableDialog::findReach);
    connect(m_delimiter, &QComboBox::editTextChanged, this, &TableDialog::findReach);
    connect(m_sheet, &QComboBox::activated, this, &TableDialog::read);
    connect(m_encoding, &QComboBox::activated, this, &TableDialog::read);
    connect(&m_task, &LongTask::failed, this,
            [this](const QString &message) { m_status->say(message, Tone::Bad); });
    read();
}

QComboBox *TableDialog::addColumnChoice(const QString &name, const QString &label,
                                        const QString &withoutOne)
{
    auto *combo = new QComboBox;
    combo->setObjectName(name);
    combo->addItem(withoutOne);
    m_form->addRow(label, combo);
    return combo;
}

TableOptions TableDialog::options() const
{
    const auto columnOf = [](const QComboBox *combo) {
        return combo->currentIndex() > 0 ? combo->currentText() : TableOptions::noColumn;
    };
    return {.idField = columnOf(m_id),
            .titleField = columnOf(m_title),
            .imageField = columnOf(m_image),
            .imageDelimiter = m_delimiter->currentText(),
            .encoding = m_encoding->currentText(),
            .allowedHosts = m_allowsHosts->isChecked() ? m_reach.hosts : QStringList(),
            .allowsOutsidePaths = m_allowsOutside->isChecked(),
            .matches = m_use->currentIndex() == 1,
            .uses = m_uses->uses(),
            .sheet = m_sheet->currentText()};
}

void TableDialog::read()
{
    m_add->setEnabled(false);
    m_status->say(tr("Reading…"));
    m_task.start([this, chosen = TableOptions{.encoding = m_encoding->currentText(),
                                              .sheet = m_sheet->currentText()}](
                     const std::stop_token &stop, const LongTask::Post &post) {
        const CkanResource found = isWebAddress(m_source)
                                       ? readCkanResource(m_source, chosen, stop)
                                       : CkanResource{readTable(m_source, chosen), chosen};
        TableRoles::of(found.table, found.options); // It throws here, where that is reported.
        post([this, found] { showTable(found.table, found.options); });
    });
}

void TableDialog::showTable(const Table &table, const TableOptions &settled)
{
    constexpr qsizetype previewRows = 100;
    m_table = table;
    m_sheet->clear();
    m_sheet->addItems(table.sheets);
    m_sheet->setCurrentText(table.sheet);
    showRow(m_form, m_sheet, table.sheets.size() > 1);

    m_preview.clear();
    m_preview.setHorizontalHeaderLabels(table.columns);
    for (const Table::Row &row : table.rows.mid(0, previewRows)) {
        QList<QStandardItem *> cells;
        for (const Cell &cell : row.cells)
            cells.append(new QStandardItem(cell.join("; ")));
        m_preview.appendRow(cells);
        m_preview.setHeaderData(m_preview.rowCount() - 1, Qt::Vertical, row.number);
    }
    const TableRoles roles = TableRoles::of(table, settled);
    for (const auto &[combo, index] :
         {std::pair(m_id, roles.id), {m_title, roles.title}, {m_image, roles.image}}) {
        while (combo->count() > 1)
            combo->removeItem(1);
        combo->addItems(table.columns);
        combo->setCurrentIndex(int(index) + 1);
    }
    m_delimiter->setEditText(settled.imageDelimiter.isEmpty() ? likelyImageDelimiter(table, roles)
                                                              : settled.imageDelimiter);
    m_status->say(
        (QStringList(tr("%n row(s).", nullptr, int(table.rows.size()))) + table.remarks).join(' '),
        table.remarks.isEmpty() ? Tone::Quiet : Tone::Warning);
    findReach();
}

void TableDialog::findReach()
{
    m_uses->showColumnsOf(m_table, m_image->currentIndex() - 1);
    m_add->setEnabled(false);
    if (m_image->currentIndex() <= 0)
        return;
    m_task.start([this, table = m_table, chosen = options()](const std::stop_token &,
                                                             const LongTask::Post &post) {
        post([this,
              reach = chosen.matches ? TableReach() : TableReach::of(table, m_source, chosen)] {
            showReach(reach);
            m_add->setEnabled(true);
        });
    });
}

void TableDialog::showReach(const TableReach &reach)
{
    // Consent is to what was shown, so it lapses when that changes.
    if (reach.hosts != m_reach.hosts)
        m_allowsHosts->setChecked(false);
    if (reach.outsidePaths != m_reach.outsidePaths)
        m_allowsOutside->setChecked(false);
    m_reach = reach;
    m_allowsHosts->setText(withoutMnemonics(
        tr("Fetch images from %1").arg(reach.hosts.join(reach.hosts.size() > 3 ? "\n" : ", "))));
    m_allowsHosts->setVisible(!reach.hosts.isEmpty());
    m_allowsOutside->setText(
        withoutMnemonics(tr("Read %n file(s) outside the table's folder, such as %1", nullptr,
                            int(reach.outsidePaths.size()))
                             .arg(reach.outsidePaths.value(0).right(60))));
    m_allowsOutside->setVisible(!reach.outsidePaths.isEmpty());
}

} // namespace recto::ui
