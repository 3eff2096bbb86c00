#pragma once

#include "core/workspace/SavedRoles.h"
#include "ui/panels/ItemPanel.h"

class QCheckBox;
class QPushButton;

namespace recto::ui {

class SharedNumberBox;

/// Who may see an item. Saved roles are ticked, and others typed.
class AccessPanel : public ItemPanel
{
    Q_OBJECT

public:
    explicit AccessPanel(Session &session);

    void finishTyping() override;

protected:
    void showItems(const QList<Item> &items) override;

private:
    enum Access { Open, Restricted, OpenUpToSize };

    static Access accessOf(const Item &item);
    void loadSavedRoles();
    void askForRoleName();
    QStringList tickedRoles() const;
    QStringList unnamedAmong(QStringList roles) const;
    void takeAccess();
    void takeOpenSize();
    void takeTypedRoles();
    void changeRoles(const QStringList &before, const QStringList &after,
                     const FieldInput &input = {});
    void showRoles(const QList<Item> &items);
    void showAccessRows();
    void showUndecided();

    SavedRoles m_saved;
    Note *m_undecided;
    QComboBox *m_access;
    SharedNumberBox *m_openSize;
    QWidget *m_admitted;
    QMap<QString, QCheckBox *> m_ticks; ///< By address.
    QLineEdit *m_roles;
    bool m_isTypingRoles = false;
    Note *m_otherRoles;
    QPushButton *m_saveRole;
    Note *m_noRoles;
};

} // namespace recto::ui
