#include "ui/publish/LinkPanel.h"

#include "ui/common/Widgets.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace recto::ui {

LinkPanel::LinkPanel(bool isWide)
    : m_isWide(isWide)
    , m_choice(narrowCombo())
    , m_link(new QLineEdit)
    , m_embed(new QPushButton(tr("Copy Embed Code")))
    , m_copyManifest(new QPushButton(tr("Copy IIIF Link")))
    , m_manifest(new Note)
    , m_remark(new Note)
{
    auto *open = new QPushButton(tr("Open"));
    auto *copyLink = new QPushButton(tr("Copy Link"));
    m_choice->setAccessibleName(tr("Item"));
    m_link->setObjectName("link");
    m_link->setAccessibleName(tr("Link"));
    m_link->setReadOnly(true);
    m_manifest->setObjectName("manifestAddress");
    m_manifest->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_remark->setObjectName("linkRemark");

    auto *buttons = new QGridLayout;
    const int columns = isWide ? 4 : 2;
    int index = 0;
    for (const auto &[button, name] : {std::pair(open, "openLink"),
                                       {copyLink, "copyPageLink"},
                                       {m_embed, "copyEmbedCode"},
                                       {m_copyManifest, "copyManifest"}}) {
        button->setObjectName(name);
        button->setAutoDefault(false);
        buttons->addWidget(button, index / columns, index % columns);
        ++index;
    }
    if (isWide)
        buttons->setColumnStretch(columns, 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(isWide ? 0 : 4, 4, 0, 8);
    layout->addWidget(m_choice);
    layout->addWidget(m_link);
    layout->addLayout(buttons);
    layout->addWidget(m_manifest);
    layout->addWidget(m_remark);
    hide();

    connect(m_choice, &QComboBox::currentIndexChanged, this, &LinkPanel::showCurrent);
    connect(open, &QPushButton::clicked, this, [this] { Q_EMIT openRequested(current().item); });
    connect(copyLink, &QPushButton::clicked, this, [this] { copy(current().links.address()); });
    connect(m_embed, &QPushButton::clicked, this,
            [this] { copy(current().links.embedCode(current().label)); });
    connect(m_copyManifest, &QPushButton::clicked, this,
            [this] { copy(current().links.manifest); });
}

void LinkPanel::setEntries(QList<Entry> entries)
{
    entries.removeIf([](const Entry &entry) { return entry.links.address().isEmpty(); });
    m_entries = entries;
    m_choice->clear();
    for (const Entry &entry : std::as_const(m_entries))
        m_choice->addItem(entry.label);
    m_choice->setVisible(m_entries.size() > 1);
    setVisible(!m_entries.isEmpty());
    showCurrent();
}

LinkPanel::Entry LinkPanel::current() const
{
    return m_entries.value(m_choice->currentIndex());
}

void LinkPanel::showCurrent()
{
    const BookLinks links = current().links;
    const bool hasPage = !links.link.isEmpty();
    m_link->setText(links.address());
    m_link->setCursorPosition(0);
    m_embed->setVisible(hasPage);
    m_copyManifest->setVisible(hasPage);
    if (!m_isWide)
        m_manifest->say({});
    else if (hasPage)
        m_manifest->say(tr("For IIIF viewers: %1").arg(links.manifest));
    else
        m_manifest->say(tr("This is a IIIF manifest, which any IIIF viewer opens. For a page that "
                           "opens in a browser, give the destination a site too."));
    m_remark->say(links.worksOnlyHere() ? tr("This link works on this computer only.") : QString(),
                  Tone::Warning);
}

void LinkPanel::copy(const QString &text)
{
    QApplication::clipboard()->setText(text);
    if (current().links.worksOnlyHere())
        m_remark->say(tr("Copied. It works on this computer only."), Tone::Warning);
    else
        m_remark->say(tr("Copied."), Tone::Good);
}

} // namespace recto::ui
