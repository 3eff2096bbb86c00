#include "ui/pages/HoverButtons.h"

#include "core/model/PageEdits.h"
#include "ui/common/Icons.h"
#include "ui/pages/PageGrid.h"
#include "ui/pages/PageModel.h"
#include "ui/session/Session.h"

#include <QMouseEvent>
#include <QScrollBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace recto::ui {

HoverButtons::HoverButtons(Session &session, PageModel &pages, PageGrid &grid)
    : QWidget(grid.viewport())
    , m_pages(pages)
    , m_grid(grid)
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    const auto add = [&](const QString &name, const QString &text,
                         void (*change)(Item &, const QSet<PageKey> &)) {
        auto *button = new QToolButton;
        button->setObjectName("hover-" + name);
        button->setIcon(icon(name));
        button->setToolTip(text);
        button->setAccessibleName(text);
        button->setFocusPolicy(Qt::NoFocus); // The Page menu has them for the keyboard.
        layout->addWidget(button);
        connect(button, &QToolButton::clicked, this, [this, &session, text, change] {
            session.edit({text, {m_pages.item().key}, [change, page = m_page](Item &item) {
                              change(item, {page});
                          }});
        });
    };
    add("rotate-right", tr("Rotate Right"),
        [](Item &item, const QSet<PageKey> &keys) { rotatePages(item, keys, 90); });
    add("excluded", tr("Leave Out or Put Back"), toggleExcluded);
    adjustSize();
    hide();
    grid.viewport()->setMouseTracking(true);
    grid.viewport()->installEventFilter(this);
    connect(grid.verticalScrollBar(), &QScrollBar::valueChanged, this, &QWidget::hide);
    connect(&pages, &PageModel::modelReset, this, &QWidget::hide);
}

bool HoverButtons::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::Leave)
        hide();
    if (event->type() != QEvent::MouseMove)
        return false;
    const auto *mouse = static_cast<QMouseEvent *>(event);
    const QModelIndex index = m_grid.indexAt(mouse->position().toPoint());
    const bool isOverPicture =
        index.isValid() && !mouse->buttons() && m_pages.pageAt(index.row()).mediaType.isEmpty();
    if (isOverPicture) {
        m_page = m_pages.pageAt(index.row()).key;
        move(m_grid.visualRect(index).topLeft() + QPoint(5, 5));
    }
    setVisible(isOverPicture);
    return false;
}

} // namespace recto::ui
