#include "ui/items/ColumnUsesView.h"

#include "core/model/Languages.h"
#include "core/sources/records/RowDescription.h"
#include "ui/common/Widgets.h"

#include <QComboBox>
#include <QHeaderView>

namespace recto::ui {

ColumnUsesView::ColumnUsesView(const ColumnUses &earlier)
    : m_chosen(earlier)
{
    setAccessibleName(tr("What each column is used for"));
    setHeaderLabels({tr("Column"), tr("Used as")});
    header()->setSectionResizeMode(QHeaderView::Stretch);
    setRootIsDecorated(false);
    setSelectionMode(NoSelection);
    setFocusPolicy(Qt::NoFocus);
}

void ColumnUsesView::showColumnsOf(const Table &table, qsizetype imageColumn)
{
    clear();
    m_columns = table.columns;
    for (const QString &column : table.columns) {
        const TaggedName name = TaggedName::of(column);
        auto *row = new QTreeWidgetItem(this, {column});
        row->setSizeHint(0, {0, fontMetrics().height() + 10});
        if (column == table.columns.value(imageColumn)) {
            row->setText(1, tr("Images, not published as text"));
            continue;
        }
        if (!name.language.isEmpty() && table.indexOf(name.name) >= 0) {
            row->setText(1, tr("Translation: %1").arg(languageInWords(name.language)));
            continue;
        }
        QComboBox *choice = narrowCombo();
        choice->setObjectName("use " + column);
        choice->setAccessibleName(column);
        choice->addItems({tr("Detail"), tr("Date"), tr("Rights"), tr("Summary"), tr("Credit"),
                          tr("Access"), tr("Private, not published")});
        choice->setCurrentIndex(int(useOfColumn(table, m_chosen, column)));
        setItemWidget(row, 1, choice);
        connect(choice, &QComboBox::currentIndexChanged, this,
                [this, column](int use) { m_chosen.insert(column, ColumnUse(use)); });
    }
}

ColumnUses ColumnUsesView::uses() const
{
    ColumnUses uses = m_chosen;
    uses.removeIf(
        [this](const ColumnUses::iterator &use) { return !m_columns.contains(use.key()); });
    return uses;
}

} // namespace recto::ui
