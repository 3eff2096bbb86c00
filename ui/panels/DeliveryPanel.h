#pragma once

#include "ui/panels/ItemPanel.h"

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace recto::ui {

/// Who may see an item on a DLCS, and by which channels.
class DeliveryPanel : public ItemPanel
{
    Q_OBJECT

public:
    explicit DeliveryPanel(Session &session);

    void finishTyping() override { takeTags(); }

protected:
    void showItem(const Item &item) override;

private:
    enum Access { Open, Restricted, OpenUpToSize };

    void addChannels();
    void takeAccess();
    void takeRoles();
    void takeTags();
    void showAccessRows();

    QComboBox *m_access;
    QSpinBox *m_openSize;
    QLineEdit *m_roles;
    Note *m_noRoles;
    QLineEdit *m_tags;
    QStringList m_shownTags;
    QMap<Channel, QCheckBox *> m_channels;
    QCheckBox *m_publishesSource;
    QCheckBox *m_publishesPrepared;
    Note *m_wholePdf;
};

} // namespace recto::ui
