#include "ui/common/Section.h"

#include "ui/common/Icons.h"

#include <QStyleOption>
#include <QStylePainter>
#include <QToolButton>
#include <QVBoxLayout>

namespace recto::ui {
namespace {

/// A button without a frame. A style sheet would do that too, but freezes the colours.
class Heading : public QToolButton
{
protected:
    void paintEvent(QPaintEvent *) override
    {
        QStyleOptionToolButton label;
        initStyleOption(&label);
        label.state &= ~(QStyle::State_On | QStyle::State_Sunken);
        QStylePainter painter(this);
        painter.drawControl(QStyle::CE_ToolButtonLabel, label);
        if (hasFocus()) {
            QStyleOptionFocusRect focus;
            focus.initFrom(this);
            painter.drawPrimitive(QStyle::PE_FrameFocusRect, focus);
        }
    }
};

} // namespace

Section::Section(const QString &title, QWidget *content, Rank rank)
    : m_heading(new Heading)
{
    m_heading->setText(title);
    m_heading->setIcon(icon("next"));
    m_heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_heading->setCheckable(true);
    QFont font;
    font.setBold(rank == Rank::Major);
    m_heading->setFont(font);
    m_heading->setFocusPolicy(Qt::TabFocus);
    m_heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_heading);
    layout->addWidget(content);
    content->hide();
    connect(m_heading, &QToolButton::toggled, this, &Section::toggled);
    connect(m_heading, &QToolButton::toggled, content, [this, content](bool open) {
        content->setVisible(open);
        m_heading->setIcon(icon(open ? "down" : "next"));
    });
}

bool Section::isOpen() const
{
    return m_heading->isChecked();
}

void Section::setOpen(bool open)
{
    m_heading->setChecked(open);
}

} // namespace recto::ui
