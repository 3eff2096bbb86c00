#pragma once

#include "ui/panels/ItemPanel.h"

class QCheckBox;
class QComboBox;

namespace recto::ui {

/// How an item's masters are encoded.
class QualityPanel : public ItemPanel
{
    Q_OBJECT

public:
    explicit QualityPanel(Session &session);

protected:
    void showItems(const QList<Item> &items) override;
    void showStatuses() override;

private:
    QComboBox *m_format;
    Note *m_tradeOff;
    QComboBox *m_dpi;
    QCheckBox *m_uncropped;
    Note *m_diskSpace;
};

} // namespace recto::ui
