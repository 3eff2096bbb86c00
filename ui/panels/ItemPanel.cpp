#include "ui/panels/ItemPanel.h"

#include "ui/common/Widgets.h"
#include "ui/panels/FieldMessage.h"
#include "ui/panels/NarrowForm.h"
#include "ui/panels/SharedFields.h"
#include "ui/session/Session.h"

#include <QApplication>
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
    const auto reloadUnlessTyping = [this] {
        // What the curator is typing, right or wrong, must not be taken from under their hands.
        if (!m_hasUnstoredInput)
            reload();
    };
    // News of a whole collection comes item by item, and is shown once.
    m_reloadTimer.setSingleShot(true);
    m_statusTimer.setSingleShot(true);
    connect(&m_reloadTimer, &QTimer::timeout, this, reloadUnlessTyping);
    connect(&m_statusTimer, &QTimer::timeout, this, &ItemPanel::showStatuses);
    connect(&session, &Session::itemChanged, this, [this, reloadUnlessTyping](ItemKey key) {
        if (key == m_keys.value(0))
            reloadUnlessTyping();
        else if (m_keySet.contains(key))
            m_reloadTimer.start();
    });
    connect(&session, &Session::statusChanged, this, [this](ItemKey key) {
        if (m_keySet.contains(key))
            m_statusTimer.start();
    });
    connect(&session.unsavedTexts(), &UnsavedTexts::changed, this, reloadUnlessTyping);
    // Through a member, since the focus moves once more after the members have been destroyed.
    connect(qApp, &QApplication::focusChanged, &m_reloadTimer, [this] { m_ownTexts.clear(); });
    connect(&session.undoStack(), &UndoStack::stepped, this, [this] { m_ownTexts.clear(); });
}

void ItemPanel::setItems(const QList<ItemKey> &keys)
{
    if (keys == m_keys)
        return;
    finishTyping();
    m_keys = keys;
    m_keySet = {keys.begin(), keys.end()};
    m_ownTexts.clear();
    reload();
}

const Item *ItemPanel::shownItem() const
{
    return m_session.item(m_keys.value(0));
}

QList<Item> ItemPanel::storedItems() const
{
    QList<Item> items;
    for (const ItemKey key : m_keys) {
        if (const Item *item = m_session.item(key))
            items.append(*item);
    }
    return items;
}

QList<UnsavedText> ItemPanel::unsaved() const
{
    QList<UnsavedText> texts = m_session.unsavedTexts().of(m_keys);
    texts.removeIf([this](const UnsavedText &text) {
        return !m_editedFields.contains(text.input.field) || !text.items.contains(m_keys.first());
    });
    return texts;
}

std::function<void(Item &)> ItemPanel::refusedChange(const QString &field) const
{
    for (const UnsavedText &text : unsaved()) {
        if (text.input.field == field)
            return text.change;
    }
    return {};
}

void ItemPanel::discard(const QString &field)
{
    m_session.unsavedTexts().forget(m_keys, {field});
}

void ItemPanel::reload()
{
    m_hasUnstoredInput = false;
    m_reloadTimer.stop();
    const QList<UnsavedText> texts = unsaved();
    if (QList<Item> items = storedItems(); !items.isEmpty()) {
        const QScopedValueRollback showing(m_isShowing, true);
        for (const UnsavedText &text : texts) {
            for (Item &item : items) {
                if (text.items.contains(item.key))
                    text.change(item);
            }
        }
        for (const auto &[row, place] : std::as_const(m_textRows))
            showShared(row, sharedValue(items, [&of = place](Item item) { return of(item); }));
        showItems(items);
        showStatuses();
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
    // A choice may change another field, and several items may now agree, or differ again.
    const bool changesMore =
        hasRefusedInput() || editsSeveral() || (!input.text && series.isEmpty());
    const auto onDone = [this, number = ++m_editCount, changesMore](const QString &refusal,
                                                                    const QList<NamingProblem> &) {
        if (number != m_editCount)
            return;
        // A choice that was refused must not go on looking as if it held.
        if (changesMore || !refusal.isEmpty() || !std::exchange(m_hasUnstoredInput, false))
            reload();
        else
            showRefusals(unsaved());
    };
    m_session.edit({text, m_keys, change, series, this, onDone, input});
}

std::function<void(Item &)> ItemPanel::typing(const QString &field, const TextPlace &place,
                                              const QString &text)
{
    if (!m_isShowing && !m_ownTexts.contains(field)) {
        QHash<ItemKey, QString> own;
        for (Item &item : storedItems())
            own.insert(item.key, place(item));
        m_ownTexts.insert(field, QSet(own.cbegin(), own.cend()).size() > 1 ? own : decltype(own)());
    }
    return [place, text, own = m_ownTexts.value(field)](Item &item) {
        place(item) = text.trimmed().isEmpty() ? own.value(item.key, text) : text;
    };
}

QLineEdit *ItemPanel::addTextRow(NarrowForm *to, const QString &name, const QString &label,
                                 const TextPlace &place)
{
    auto *row = new QLineEdit;
    row->setObjectName(name);
    to->addRow(label, row);
    m_textRows.append({row, place});
    connect(row, &QLineEdit::textEdited, this, [this, name, label, place](const QString &text) {
        edit(tr("Edit %1").arg(label), name, typing(name, place, text.trimmed()),
             {name, label, text});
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
