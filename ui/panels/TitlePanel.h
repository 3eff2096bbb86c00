#pragma once

#include "ui/panels/ItemPanel.h"

namespace recto::ui {

/// An item's title and rights.
class TitlePanel : public ItemPanel
{
    Q_OBJECT

public:
    explicit TitlePanel(Session &session);

    void finishTyping() override { takeRights(); }

protected:
    void showItems(const QList<Item> &items) override;

private:
    void addRights();
    void takeRights();
    void showRights(const std::optional<QString> &rights);

    QLineEdit *m_title;
    QComboBox *m_rights = nullptr;
    bool m_isTypingRights = false;
};

} // namespace recto::ui
