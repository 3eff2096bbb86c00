#pragma once

#include "ui/session/UnsavedTexts.h"

#include <QSet>
#include <QTimer>
#include <QWidget>

class QComboBox;
class QLineEdit;

namespace recto::ui {

class FieldMessage;
class NarrowForm;
class Note;
class Session;

/// For a tooltip.
QString dlcsNameInWords(const QString &name);

/// A part of the inspector. It shows what the selected items share and says where they differ. An
/// edit changes one field in them all.
class ItemPanel : public QWidget
{
    Q_OBJECT

public:
    explicit ItemPanel(Session &session);

    void setItems(const QList<ItemKey> &keys);

    /// Whether it shows input that was refused.
    bool hasRefusedInput() const { return !unsaved().isEmpty(); }

    /// Stores the text of fields that wait for Return.
    virtual void finishTyping() {}

protected:
    using TextPlace = std::function<QString &(Item &)>;

    /// Fills the widgets, from one item or more as they would be with their unsaved text. What the
    /// widgets signal meanwhile is not taken for an edit.
    virtual void showItems(const QList<Item> &items) = 0;

    /// Fills those that depend on Session::status().
    virtual void showStatuses() {}

    /// Says why this text, which the fields show, is not saved.
    virtual void showRefusals(const QList<UnsavedText> &texts);

    /// `series` is as in Edit::series. `change` runs on another thread.
    void edit(const QString &text, const QString &series, const std::function<void(Item &)> &change,
              const FieldInput &input = {});

    /// What puts the text that is being typed in a field into an item. If the items differed there,
    /// taking the text out again gives each its own back.
    std::function<void(Item &)> typing(const QString &field, const TextPlace &place,
                                       const QString &text);
    bool isRefused(const QString &field) const { return refusedChange(field) != nullptr; }
    std::function<void(Item &)> refusedChange(const QString &field) const;
    void discard(const QString &field);

    /// Adds a row whose text is stored at each keystroke.
    QLineEdit *addTextRow(NarrowForm *to, const QString &name, const QString &label,
                          const TextPlace &place);

    /// Adds a row of choices, each a title and its value.
    QComboBox *addChoice(NarrowForm *to, const QString &name, const QString &label,
                         QString Description::*member,
                         const QList<std::pair<QString, QString>> &choices);

    FieldMessage &messageAt(QWidget *field);
    void clearMessages();

    Session &session() const { return m_session; }

    /// The first, whose pages are in view.
    const Item *shownItem() const;
    QList<Item> storedItems() const;
    const QList<ItemKey> &editedKeys() const { return m_keys; }
    bool editsSeveral() const { return m_keys.size() > 1; }
    NarrowForm *form() const { return m_form; }

private:
    void reload();
    QList<UnsavedText> unsaved() const;

    Session &m_session;
    QList<ItemKey> m_keys;
    QSet<ItemKey> m_keySet;
    NarrowForm *m_form;
    QHash<QWidget *, FieldMessage *> m_messages;
    QList<std::pair<QLineEdit *, TextPlace>> m_textRows;
    QHash<QString, QHash<ItemKey, QString>> m_ownTexts; ///< By field, from before typing began.
    QTimer m_reloadTimer;
    QTimer m_statusTimer;
    QSet<QString> m_editedFields;
    int m_editCount = 0;
    bool m_isShowing = false;
    bool m_hasUnstoredInput = false;
};

} // namespace recto::ui
