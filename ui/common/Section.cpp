#include "ui/common/Section.h"

#include "ui/common/Icons.h"

#include <QToolButton>
#include <QVBoxLayout>

namespace recto::ui {

Section::Section(const QString &title, QWidget *content, Rank rank)
    : m_heading(new QToolButton)
{
    m_heading->setText(title);
    m_heading->setIcon(icon("next"));
    m_heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_heading->setCheckable(true);
    m_heading->setStyleSheet(
        QString("QToolButton { border: 1px solid transparent; padding: 3px 0; font-weight: %1 }"
                "QToolButton:focus { border: 1px dotted palette(text) }")
            .arg(rank == Rank::Major ? "bold" : "normal"));
    m_heading->setFocusPolicy(Qt::TabFocus);
    m_heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_heading);
    layout->addWidget(content);
    content->hide();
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
