#pragma once

#include "ui/session/UnsavedTexts.h"

#include <QSet>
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

/// A part of the inspector. It shows the first of the selected items, and edits them all.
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
    /// Fills the widgets, from the item as it would be with its unsaved text. What they signal
    /// meanwhile is not taken for an edit.
    virtual void showItem(const Item &item) = 0;

    /// Says why this text, which the fields show, is not saved.
    virtual void showRefusals(const QList<UnsavedText> &texts);

    /// `series` is as in Edit::series. `change` runs on another thread.
    void edit(const QString &text, const QString &series, const std::function<void(Item &)> &change,
              const FieldInput &input = {});
    bool isRefused(const QString &field) const;
    void discard(const QString &field);

    /// Adds a row whose text is stored at each keystroke.
    QLineEdit *addTextRow(NarrowForm *to, const QString &name, const QString &label,
                          const std::function<QString &(Item &)> &place);

    /// Adds a row of choices, each a title and its value.
    QComboBox *addChoice(NarrowForm *to, const QString &name, const QString &label,
                         QString Description::*member,
                         const QList<std::pair<QString, QString>> &choices);

    FieldMessage &messageAt(QWidget *field);
    void clearMessages();

    Session &session() const { return m_session; }
    const Item *shownItem() const;
    const QList<ItemKey> &editedKeys() const { return m_keys; }
    bool editsSeveral() const { return m_keys.size() > 1; }
    NarrowForm *form() const { return m_form; }

private:
    void reload();
    QList<UnsavedText> unsaved() const;

    Session &m_session;
    QList<ItemKey> m_keys;
    NarrowForm *m_form;
    QHash<QWidget *, FieldMessage *> m_messages;
    QList<std::pair<QLineEdit *, std::function<QString &(Item &)>>> m_textRows;
    QSet<QString> m_editedFields;
    int m_editCount = 0;
    bool m_isShowing = false;
    bool m_hasUnstoredInput = false;
};

} // namespace recto::ui
