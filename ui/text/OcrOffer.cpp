#include "ui/text/OcrOffer.h"

#include "ui/common/Widgets.h"
#include "ui/session/Session.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace recto::ui {

OcrOffer::OcrOffer(Session &session)
    : m_session(session)
{
    setObjectName("ocrOffer");
    auto *take = new QPushButton(icon("text"), tr("Recognise Text…"));
    take->setObjectName("takeOcrOffer");
    auto *decline = new QPushButton(tr("Not Now"));
    decline->setFlat(true);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 0);
    layout->addWidget(new Note(tr("These pages cannot be searched yet.")), 1);
    layout->addWidget(take);
    layout->addWidget(decline);
    connect(take, &QPushButton::clicked, this, &OcrOffer::taken);
    connect(decline, &QPushButton::clicked, this, [this] {
        m_declined.insert(m_item);
        refresh();
    });
    connect(&session, &Session::statusChanged, this, &OcrOffer::refresh);
    hide();
}

void OcrOffer::setItem(ItemKey key)
{
    m_item = key;
    refresh();
}

void OcrOffer::refresh()
{
    setVisible(m_session.status(m_item).lacksText && !m_declined.contains(m_item));
}

} // namespace recto::ui
