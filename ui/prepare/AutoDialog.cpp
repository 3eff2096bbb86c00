#include "ui/prepare/AutoDialog.h"

#include "ui/common/Widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace recto::ui {

QStringList scopeTitles()
{
    return {AutoDialog::tr("The selected pages"), AutoDialog::tr("This page and the following"),
            AutoDialog::tr("Odd pages"), AutoDialog::tr("Even pages"), AutoDialog::tr("All pages")};
}

void offerScopes(QComboBox *box, qsizetype items, qsizetype selectedPages)
{
    box->setObjectName("scope");
    box->addItems(scopeTitles());
    box->setCurrentIndex(
        int(items == 1 && selectedPages > 1 ? PageScope::Selected : PageScope::All));
    box->setEnabled(items == 1);
    if (items > 1)
        box->setItemText(int(PageScope::All),
                         AutoDialog::tr("All pages of the %1 selected items").arg(items));
}

AutoDialog::AutoDialog(const AutoPreparation &usual, qsizetype items, qsizetype selectedPages,
                       QWidget *parent)
    : QDialog(parent)
    , m_splits(new QCheckBox(tr("&Split openings at the gutter")))
    , m_straightens(new QCheckBox(tr("S&traighten by the lines")))
    , m_crops(new QCheckBox(tr("&Crop to the leaf")))
    , m_margin(new QComboBox)
    , m_scope(new QComboBox)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Prepare Automatically"));
    m_margin->addItem(tr("None: just inside the leaf's edges"), 0.0);
    m_margin->addItem(tr("Narrow: the edges show"), 1.5);
    m_margin->addItem(tr("Wide"), 5.0);
    offerScopes(m_scope, items, selectedPages);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *go = buttons->addButton(tr("&Prepare"), QDialogButtonBox::AcceptRole);
    go->setObjectName("prepareNow");

    auto *form = new QFormLayout(this);
    for (QCheckBox *box : {m_splits, m_straightens, m_crops}) {
        box->setChecked(true);
        form->addRow(box);
        connect(box, &QCheckBox::toggled, this, [this, go] {
            go->setEnabled(wanted().isWanted());
            m_margin->setEnabled(m_crops->isChecked());
        });
    }
    m_splits->setChecked(usual.splits);
    m_straightens->setChecked(usual.straightens);
    m_crops->setChecked(usual.crops);
    m_margin->setCurrentIndex(m_margin->findData(usual.margin));
    form->addRow(tr("&Margin"), m_margin);
    form->addRow(tr("P&ages"), m_scope);
    form->addRow(new Note(tr("What you have set by hand or accepted stays. Your files are not "
                             "changed, and this can be undone.")));
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

AutoPreparation AutoDialog::wanted() const
{
    return {m_splits->isChecked(), m_straightens->isChecked(), m_crops->isChecked(),
            m_margin->currentData().toDouble()};
}

PageScope AutoDialog::scope() const
{
    return PageScope(m_scope->currentIndex());
}

} // namespace recto::ui
