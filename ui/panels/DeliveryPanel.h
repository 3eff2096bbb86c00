#pragma once

#include "ui/panels/ItemPanel.h"

class QCheckBox;

namespace recto::ui {

/// By which channels an item is delivered, and what is offered as a download.
class DeliveryPanel : public ItemPanel
{
    Q_OBJECT

public:
    explicit DeliveryPanel(Session &session);

    void finishTyping() override { takeTags(); }

protected:
    void showItems(const QList<Item> &items) override;

private:
    void addChannels();
    void takeTags();

    QLineEdit *m_tags;
    QStringList m_shownTags;
    Note *m_otherTags;
    QMap<Channel, QCheckBox *> m_channels;
    QCheckBox *m_publishesSource;
    QCheckBox *m_publishesPrepared;
    Note *m_wholePdf;
};

} // namespace recto::ui
