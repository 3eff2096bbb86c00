#include "ui/panels/ItemPanel.h"

#include "ui/common/Widgets.h"
#include "ui/session/Session.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QScopedValueRollback>

namespace recto::ui {

ItemPanel::ItemPanel(Session &session)
    : m_session(session)
    , m_refusal(new Note)
{
    auto *fields = new QWidget;
    m_form = narrowForm(fields);
    m_refusal->setObjectName("refusal");
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 0, 0, 8);
    layout->addWidget(m_refusal);
    layout->addWidget(fields);
    connect(&session, &Session::itemChanged, this, [this](ItemKey key) {
        // What the curator is typing, right or wrong, must not be taken from under their hands.
        if (key == m_keys.value(0) && !m_hasUnstoredInput)
            reload();
    });
    connect(&session.undoStack(), &QUndoStack::indexChanged, this, [this] {
        if (m_session.undoStack().canRedo()) {
            editEnded({}, {});
            reload();
        }
    });
}

void ItemPanel::setItems(const QList<ItemKey> &keys)
{
    if (std::exchange(m_keys, keys) == keys)
        return;
    editEnded({}, {});
    reload();
}

const Item *ItemPanel::shownItem() const
{
    return m_session.item(m_keys.value(0));
}

void ItemPanel::reload()
{
    m_hasUnstoredInput = m_isRefused = false;
    if (!shownItem())
        return;
    const QScopedValueRollback showing(m_isShowing, true);
    Item item = *shownItem();
    for (const auto &[row, place] : std::as_const(m_textRows))
        showText(row, place(item));
    showItem(item);
}

void ItemPanel::editEnded(const QString &refusal, const QList<NamingProblem> &)
{
    m_refusal->say(refusal.isEmpty() ? refusal : tr("Not saved: %1").arg(refusal), Tone::Bad);
}

void ItemPanel::edit(const QString &text, const QString &series,
                     const std::function<void(Item &)> &change)
{
    if (m_isShowing || m_keys.isEmpty())
        return;
    m_hasUnstoredInput = true;
    const int number = ++m_editCount;
    m_session.edit({text, m_keys, change, series, this,
                    [this, keys = m_keys, number](const QString &refusal,
                                                  const QList<NamingProblem> &problems) {
                        if (keys != m_keys || number != m_editCount)
                            return;
                        editEnded(refusal, problems);
                        m_hasUnstoredInput = m_isRefused = !refusal.isEmpty();
                    }});
}

QLineEdit *ItemPanel::addTextRow(QFormLayout *to, const QString &name, const QString &label,
                                 const std::function<QString &(Item &)> &place)
{
    auto *row = new QLineEdit;
    row->setObjectName(name);
    to->addRow(label, row);
    m_textRows.append({row, place});
    connect(row, &QLineEdit::textEdited, this, [this, name, label, place](const QString &text) {
        edit(tr("Edit %1").arg(label), name,
             [place, text](Item &item) { place(item) = text.trimmed(); });
    });
    return row;
}

} // namespace recto::ui
