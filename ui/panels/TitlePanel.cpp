#include "ui/panels/TitlePanel.h"

#include "ui/panels/SharedFields.h"

#include <QComboBox>
#include <QLayout>
#include <QLineEdit>

namespace recto::ui {

TitlePanel::TitlePanel(Session &session)
    : ItemPanel(session)
    , m_title(addTextRow(form(), "label", tr("Title"),
                         [](Item &item) -> QString & { return item.description.label; }))
{
    addRights();
    layout()->setContentsMargins(4, 0, 0, 0);
}

void TitlePanel::addRights()
{
    const QString commons = "http://creativecommons.org/";
    const QString statements = "http://rightsstatements.org/vocab/";
    QList<std::pair<QString, QString>> choices{
        {tr("Not stated"), ""},
        {tr("Public domain"), commons + "publicdomain/mark/1.0/"},
        {"CC0 1.0", commons + "publicdomain/zero/1.0/"}};
    for (const QString licence : {"by", "by-sa", "by-nc", "by-nc-sa", "by-nd", "by-nc-nd"})
        choices.append(
            {"CC " + licence.toUpper() + " 4.0", commons + "licenses/" + licence + "/4.0/"});
    choices += {{tr("In copyright"), statements + "InC/1.0/"},
                {tr("No known copyright"), statements + "NKC/1.0/"},
                {tr("Copyright not evaluated"), statements + "CNE/1.0/"}};
    m_rights = addChoice(form(), "rights", tr("Rights"), &Description::rights, choices);
    m_rights->setEditable(true);
    m_rights->setInsertPolicy(QComboBox::NoInsert);
    m_rights->setToolTip(tr("Choose one, type a name such as CC BY-SA 3.0, or paste a Creative "
                            "Commons or RightsStatements.org address."));
    connect(m_rights->lineEdit(), &QLineEdit::textEdited, this,
            [this] { m_isTypingRights = true; });
    connect(m_rights, &QComboBox::activated, this, [this] { m_isTypingRights = false; });
    connect(m_rights->lineEdit(), &QLineEdit::editingFinished, this, &TitlePanel::takeRights);
}

void TitlePanel::takeRights()
{
    if (!std::exchange(m_isTypingRights, false))
        return;
    const QString text = m_rights->currentText().trimmed();
    if (text.isEmpty() && saysItDiffers(m_rights->lineEdit()))
        return;
    const int choice = m_rights->findText(text, Qt::MatchFixedString);
    const QString address = rightsNamed(text).value_or(text);
    edit(tr("Edit Rights"), {},
         [rights = choice < 0 ? address : m_rights->itemData(choice).toString()](Item &item) {
             item.description.rights = rights;
         },
         {"rights", tr("Rights"), text});
}

void TitlePanel::showRights(const std::optional<QString> &rights)
{
    const int choice = rights ? m_rights->findData(*rights) : -1;
    showShared(m_rights, rights ? std::optional(choice) : std::nullopt);
    m_rights->setEditText(choice < 0 ? rights.value_or(QString()) : m_rights->itemText(choice));
}

void TitlePanel::showItems(const QList<Item> &items)
{
    markDiffering(m_title, false);
    m_title->setPlaceholderText(items.first().name);
    markDiffering(m_title, !sharedValue(items, &Item::label));
    m_title->setEnabled(!editsSeveral()); // It would be taken for their collection's name.
    if (!m_isTypingRights)
        showRights(sharedValue(items, [](const Item &item) { return item.description.rights; }));
}

} // namespace recto::ui
