#pragma once

#include "core/model/NamingRules.h"

#include <QWidget>

class QFormLayout;
class QLineEdit;

namespace recto::ui {

class Note;
class Session;

/// A part of the inspector. It shows the first of the selected items, and edits them all.
class ItemPanel : public QWidget
{
    Q_OBJECT

public:
    explicit ItemPanel(Session &session);

    void setItems(const QList<ItemKey> &keys);

    /// Whether it shows input that was refused.
    bool hasRefusedInput() const { return m_isRefused; }

protected:
    /// Fills the widgets. What they signal meanwhile is not taken for an edit.
    virtual void showItem(const Item &item) = 0;

    /// The last edit was stored, or refused.
    virtual void editEnded(const QString &refusal, const QList<NamingProblem> &problems);

    /// `series` is as in Edit::series. `change` runs on another thread.
    void edit(const QString &text, const QString &series,
              const std::function<void(Item &)> &change);

    /// Adds a row whose text is stored at each keystroke.
    QLineEdit *addTextRow(QFormLayout *to, const QString &name, const QString &label,
                          const std::function<QString &(Item &)> &place);

    Session &session() const { return m_session; }
    const Item *shownItem() const;
    bool editsSeveral() const { return m_keys.size() > 1; }
    QFormLayout *form() const { return m_form; }

private:
    void reload();

    Session &m_session;
    QList<ItemKey> m_keys;
    QFormLayout *m_form;
    Note *m_refusal;
    QList<std::pair<QLineEdit *, std::function<QString &(Item &)>>> m_textRows;
    int m_editCount = 0;
    bool m_isShowing = false;
    bool m_hasUnstoredInput = false;
    bool m_isRefused = false;
};

} // namespace recto::ui
