#pragma once

#include "core/model/Item.h"

#include <QSet>
#include <QWidget>

namespace recto::ui {

class Session;

/// A bar that offers OCR while the item in view has no text, unless that was declined.
class OcrOffer : public QWidget
{
    Q_OBJECT

public:
    explicit OcrOffer(Session &session);

    void setItem(ItemKey key);

Q_SIGNALS:
    void taken();

private:
    void refresh();

    Session &m_session;
    ItemKey m_item{};
    QSet<ItemKey> m_declined;
};

} // namespace recto::ui
