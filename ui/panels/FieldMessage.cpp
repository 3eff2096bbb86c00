#include "ui/panels/FieldMessage.h"

#include "ui/common/Widgets.h"

#include <QEvent>
#include <QPainter>
#include <QPushButton>
#include <QVBoxLayout>

namespace recto::ui {

FieldMessage::FieldMessage(QWidget *field, QWidget *sheet)
    : QWidget(sheet)
    , m_field(field)
    , m_text(new Note)
    , m_offer(new QPushButton)
{
    setObjectName(field->objectName() + "Message");
    m_text->setObjectName(field->objectName() + "Refusal");
    m_offer->setObjectName(field->objectName() + "Offer");
    m_offer->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 5, 8, 5);
    layout->addWidget(m_text);
    layout->addWidget(m_offer);
    for (QWidget *each = field; each && each != sheet; each = each->parentWidget())
        each->installEventFilter(this);
    connect(m_offer, &QPushButton::clicked, this, &FieldMessage::offerTaken);
    hide();
}

void FieldMessage::say(const QString &text, const QString &offer)
{
    m_text->say(text, Tone::Bad);
    m_offer->setText(withoutMnemonics(offer));
    m_offer->setVisible(!offer.isEmpty());
    m_field->setAccessibleDescription(text);
    follow();
}

void FieldMessage::follow()
{
    const bool isWanted = !m_text->text().isEmpty() && m_field->isVisibleTo(parentWidget());
    if (isWanted) {
        const QRect field(m_field->mapTo(parentWidget(), QPoint()), m_field->size());
        const int height = layout()->totalHeightForWidth(field.width());
        const bool fitsBelow = field.bottom() + 2 + height <= parentWidget()->height();
        setGeometry(field.left(), fitsBelow ? field.bottom() + 2 : field.top() - height - 1,
                    field.width(), height);
        raise();
    }
    setVisible(isWanted);
}

bool FieldMessage::eventFilter(QObject *, QEvent *event)
{
    static const QList<QEvent::Type> changes{QEvent::Move, QEvent::Resize, QEvent::ShowToParent,
                                             QEvent::HideToParent};
    if (changes.contains(event->type()))
        QMetaObject::invokeMethod(this, &FieldMessage::follow, Qt::QueuedConnection);
    return false;
}

void FieldMessage::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colourOf(Tone::Bad), 1.5));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 4, 4);
}

} // namespace recto::ui
