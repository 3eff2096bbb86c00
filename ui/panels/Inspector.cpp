#include "ui/panels/Inspector.h"

#include "ui/common/Section.h"
#include "ui/common/Widgets.h"
#include "ui/panels/AccessPanel.h"
#include "ui/panels/DeliveryPanel.h"
#include "ui/panels/DescriptionPanel.h"
#include "ui/panels/NamingPanel.h"
#include "ui/panels/QualityPanel.h"
#include "ui/panels/TitlePanel.h"
#include "ui/publish/LinkPanel.h"
#include "ui/session/Session.h"

#include <QCoreApplication>
#include <QTimer>
#include <QVBoxLayout>

namespace recto::ui {

Inspector::Inspector(Session &session)
    : m_session(session)
    , m_links(new LinkPanel(false))
    , m_scope(new Note)
{
    auto *naming = new NamingPanel(session);
    connect(naming, &NamingPanel::draftChanged, this, &Inspector::draftChanged);
    m_panels = {naming, new DescriptionPanel(session), new QualityPanel(session),
                new DeliveryPanel(session)};
    const QStringList titles{tr("Naming"), tr("Description"), tr("Image quality"), tr("Delivery")};

    auto *content = new QWidget;
    auto *layout = new QVBoxLayout(content);
    layout->setContentsMargins(4, 6, 10, 6);
    layout->setSpacing(2);
    layout->addWidget(m_links);
    layout->addWidget(m_scope);
    for (ItemPanel *essential :
         QList<ItemPanel *>{new TitlePanel(session), new AccessPanel(session)}) {
        m_panels.append(essential);
        layout->addWidget(essential);
    }
    for (qsizetype index = 0; index < titles.size(); ++index) {
        m_sections.append(new Section(titles[index], m_panels[index], Section::Rank::Major));
        layout->addWidget(m_sections.last());
    }
    layout->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(20 * fontMetrics().height());
    setOpenSections(1);
    connect(m_links, &LinkPanel::openRequested, this, &Inspector::openRequested);
    connect(&session, &Session::statusChanged, this, [this](ItemKey key) {
        if (key == m_single)
            showLink();
    });
}

void Inspector::showLink()
{
    const Item *item = m_session.item(m_single);
    m_links->setEntries({{m_single, item ? item->label() : QString(),
                          m_session.status(m_single).publication.links}});
}

void Inspector::setItems(const QList<ItemKey> &keys)
{
    setEnabled(!keys.isEmpty());
    widget()->setVisible(!keys.isEmpty());
    m_single = keys.size() == 1 ? keys.first() : ItemKey();
    showLink();
    m_scope->say(
        keys.size() > 1
            ? tr("What you change applies to all %1 selected items. Other fields stay as they are.")
                  .arg(keys.size())
            : QString(),
        Tone::Warning);
    for (qsizetype index = 0; index < m_panels.size(); ++index) {
        m_panels[index]->setItems(keys);
        if (m_panels[index]->hasRefusedInput())
            showPart(std::min(ItemPart(index), ItemPart::Essentials));
    }
}

void Inspector::finishTyping()
{
    for (ItemPanel *panel : std::as_const(m_panels))
        panel->finishTyping();
}

void Inspector::showPart(ItemPart part)
{
    if (part == ItemPart::Essentials) {
        ensureVisible(0, 0);
        return;
    }
    Section *section = m_sections[qsizetype(part)];
    section->setOpen(true);
    // Its place is known only once the layouts have taken in its opening.
    QTimer::singleShot(0, section, [this, section] {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        const int reach = std::min(section->height(), viewport()->height()) / 2;
        ensureVisible(0, section->y() + reach, 0, reach);
    });
}

int Inspector::openSections() const
{
    int bits = 0;
    for (qsizetype index = 0; index < m_sections.size(); ++index)
        bits |= m_sections[index]->isOpen() ? 1 << index : 0;
    return bits;
}

void Inspector::setOpenSections(int bits)
{
    for (qsizetype index = 0; index < m_sections.size(); ++index)
        m_sections[index]->setOpen(bits & 1 << index);
}

} // namespace recto::ui
