#pragma once

#include "core/workspace/SavedRoles.h"
#include "ui/panels/ItemPanel.h"

class QCheckBox;
class QPushButton;
class QSpinBox;

namespace recto::ui {

/// Who may see an item. Saved roles are ticked, and others typed.
class AccessPanel : public ItemPanel
{
    Q_OBJECT

public:
    explicit AccessPanel(Session &session);

protected:
    void showItem(const Item &item) override;

private:
    enum Access { Open, Restricted, OpenUpToSize };

    void loadSavedRoles();
    void askForRoleName();
    QStringList tickedRoles() const;
    QStringList unnamedAmong(QStringList roles) const;
    void takeAccess();
    void storeRoles(const QStringList &roles, const FieldInput &input = {});
    void showRoles(const QStringList &roles);
    void showAccessRows();

    SavedRoles m_saved;
    QComboBox *m_access;
    QSpinBox *m_openSize;
    QWidget *m_admitted;
    QMap<QString, QCheckBox *> m_ticks; ///< By address.
    QLineEdit *m_roles;
    QPushButton *m_saveRole;
    Note *m_noRoles;
};

} // namespace recto::ui
