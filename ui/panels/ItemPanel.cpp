#include "ui/panels/ItemPanel.h"

#include "ui/common/Widgets.h"
#include "ui/panels/FieldMessage.h"
#include "ui/panels/NarrowForm.h"
#include "ui/session/Session.h"

#include <QComboBox>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QScrollArea>

namespace recto::ui {

QString dlcsNameInWords(const QString &name)
{
    return ItemPanel::tr("On a DLCS: %1").arg(name);
}

ItemPanel::ItemPanel(Session &session)
    : m_session(session)
{
    auto *fields = new QWidget;
    m_form = new NarrowForm(fields);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 0, 0, 8);
    layout->addWidget(fields);
    connect(&session, &Session::itemChanged, this, [this](ItemKey key) {
        // What the curator is typing, right or wrong, must not be taken from under their hands.
        if (key == m_keys.value(0) && !m_hasUnstoredInput)
            reload();
    });
    connect(&session.unsavedTexts(), &UnsavedTexts::changed, this, [this] {
        if (!m_hasUnstoredInput)
            reload();
    });
}

void ItemPanel::setItems(const QList<ItemKey> &keys)
{
    if (keys == m_keys)
        return;
    finishTyping();
    m_keys = keys;
    reload();
}

const Item *ItemPanel::shownItem() const
{
    return m_session.item(m_keys.value(0));
}

QList<UnsavedText> ItemPanel::unsaved() const
{
    QList<UnsavedText> texts = m_session.unsavedTexts().of(m_keys.mid(0, 1));
    texts.removeIf(
        [this](const UnsavedText &text) { return !m_editedFields.contains(text.input.field); });
    return texts;
}

bool ItemPanel::isRefused(const QString &field) const
{
    const QList<UnsavedText> texts = unsaved();
    return std::any_of(texts.begin(), texts.end(),
                       [&field](const UnsavedText &text) { return text.input.field == field; });
}

void ItemPanel::discard(const QString &field)
{
    m_session.unsavedTexts().forget(m_keys, {field});
}

void ItemPanel::reload()
{
    m_hasUnstoredInput = false;
    const QList<UnsavedText> texts = unsaved();
    if (shownItem()) {
        const QScopedValueRollback showing(m_isShowing, true);
        Item item = *shownItem();
        for (const UnsavedText &text : texts)
            text.change(item);
        for (const auto &[row, place] : std::as_const(m_textRows))
            showText(row, place(item));
        showItem(item);
    }
    showRefusals(texts);
}

void ItemPanel::showRefusals(const QList<UnsavedText> &texts)
{
    clearMessages();
    for (const UnsavedText &text : texts) {
        auto *field = findChild<QWidget *>(text.input.field);
        messageAt(field ? field : m_form->itemAt(0)->widget())
            .say(tr("Not saved: %1").arg(text.reason));
    }
}

FieldMessage &ItemPanel::messageAt(QWidget *field)
{
    if (!m_messages.contains(field)) {
        QWidget *sheet = this; // All that scrolls, so that a message can reach past this panel.
        while (sheet->parentWidget() &&
               !qobject_cast<QScrollArea *>(sheet->parentWidget()->parent()))
            sheet = sheet->parentWidget();
        m_messages.insert(field, new FieldMessage(field, sheet));
    }
    return *m_messages[field];
}

void ItemPanel::clearMessages()
{
    for (FieldMessage *message : std::as_const(m_messages))
        message->say({});
}

void ItemPanel::edit(const QString &text, const QString &series,
                     const std::function<void(Item &)> &change, const FieldInput &input)
{
    if (m_isShowing || m_keys.isEmpty())
        return;
    m_hasUnstoredInput = true;
    m_editedFields.insert(input.field);
    const auto onDone = [this, number = ++m_editCount, wasRefused = hasRefusedInput()](
                            const QString &refusal, const QList<NamingProblem> &) {
        if (number != m_editCount)
            return;
        // A choice that was refused must not go on looking as if it held.
        if (wasRefused || !refusal.isEmpty() || !std::exchange(m_hasUnstoredInput, false))
            reload();
        else
            showRefusals(unsaved());
    };
    m_session.edit({text, m_keys, change, series, this, onDone, input});
}

QLineEdit *ItemPanel::addTextRow(NarrowForm *to, const QString &name, const QString &label,
                                 const std::function<QString &(Item &)> &place)
{
    auto *row = new QLineEdit;
    row->setObjectName(name);
    to->addRow(label, row);
    m_textRows.append({row, place});
    connect(row, &QLineEdit::textEdited, this, [this, name, label, place](const QString &text) {
        edit(tr("Edit %1").arg(label), name,
             [place, text](Item &item) { place(item) = text.trimmed(); }, {name, label, text});
    });
    return row;
}

QComboBox *ItemPanel::addChoice(NarrowForm *to, const QString &name, const QString &label,
                                QString Description::*member,
                                const QList<std::pair<QString, QString>> &choices)
{
    QComboBox *combo = narrowCombo();
    combo->setObjectName(name);
    for (const auto &[title, value] : choices)
        combo->addItem(title, value);
    to->addRow(label, combo);
    connect(combo, &QComboBox::activated, this, [this, combo, name, label, member] {
        edit(tr("Edit %1").arg(label), {},
             [member, value = combo->currentData().toString()](Item &item) {
                 item.description.*member = value;
             },
             {name});
    });
    return combo;
}

} // namespace recto::ui
