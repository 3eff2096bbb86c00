#include "ui/common/FocusRing.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QMenuBar>
#include <QPainter>
#include <QPointer>

namespace recto::ui {
namespace {

class Ring : public QWidget
{
public:
    explicit Ring(QWidget *around)
        : QWidget(around)
    {
        setObjectName("focusRing");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setGeometry(around->rect());
        show();
    }

protected:
    void paintEvent(QPaintEvent *) override
    {
        QPainter painter(this);
        const bool isDark = palette().window().color().lightness() < 128;
        painter.setPen(QPen(isDark ? palette().link() : palette().highlight(), 4));
        painter.drawRect(rect());
    }
};

bool showsFocusItself(const QWidget *widget)
{
    return qobject_cast<const QLineEdit *>(widget) || qobject_cast<const QComboBox *>(widget) ||
           qobject_cast<const QAbstractSpinBox *>(widget) ||
           qobject_cast<const QMenuBar *>(widget) || widget->isWindow();
}

class FocusFollower : public QObject
{
public:
    using QObject::QObject;

    bool eventFilter(QObject *watched, QEvent *event) override
    {
        const QEvent::Type type = event->type();
        if (type == QEvent::ShortcutOverride || type == QEvent::MouseButtonPress) {
            m_isKeyboardInUse = type == QEvent::ShortcutOverride;
            follow();
        } else if (type == QEvent::Resize && m_ring && watched == m_ring->parent()) {
            m_ring->setGeometry(m_ring->parentWidget()->rect());
        }
        return false;
    }

    void follow()
    {
        QWidget *focus = QApplication::focusWidget();
        QWidget *wanted = m_isKeyboardInUse && focus && !showsFocusItself(focus) ? focus : nullptr;
        if (m_ring && m_ring->parent() == wanted)
            return;
        if (m_ring) {
            m_ring->hide();
            m_ring->deleteLater();
        }
        m_ring = wanted ? new Ring(wanted) : nullptr;
    }

private:
    QPointer<Ring> m_ring;
    bool m_isKeyboardInUse = false;
};

} // namespace

void installFocusRing()
{
    auto *follower = new FocusFollower(qApp);
    qApp->installEventFilter(follower);
    // Queued, since the focus also moves while widgets are being destroyed.
    QObject::connect(qApp, &QApplication::focusChanged, follower, &FocusFollower::follow,
                     Qt::QueuedConnection);
}

} // namespace recto::ui
