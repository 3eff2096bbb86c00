#include "ui/panels/DeliveryPanel.h"

#include "core/model/ListEdits.h"
#include "core/sources/SourceAsset.h"
#include "ui/common/Widgets.h"
#include "ui/panels/NarrowForm.h"

#include <QCheckBox>
#include <QLineEdit>

namespace recto::ui {

DeliveryPanel::DeliveryPanel(Session &session)
    : ItemPanel(session)
    , m_tags(new QLineEdit)
    , m_publishesSource(new QCheckBox(tr("The original PDF, as it is")))
    , m_publishesPrepared(new QCheckBox(tr("A PDF of the pages as prepared")))
    , m_wholePdf(new Note)
{
    m_tags->setObjectName("tags");
    m_tags->setPlaceholderText(tr("Separated by commas"));
    m_tags->setToolTip(dlcsNameInWords("tags"));
    form()->addRow(tr("Tags"), m_tags);
    addChannels();
    m_publishesPrepared->setObjectName("publishesPrepared");
    form()->addRow(new QLabel(tr("Offer as a download")));
    form()->addRow(m_publishesPrepared);
    form()->addRow(m_publishesSource);
    form()->addRow(m_wholePdf);

    // Half-typed words must not join, or replace, the tags of other selected items.
    connect(m_tags, &QLineEdit::textEdited, this, [this] {
        if (!editsSeveral())
            takeTags();
    });
    connect(m_tags, &QLineEdit::editingFinished, this, &DeliveryPanel::takeTags);
    connect(m_publishesSource, &QCheckBox::clicked, this, [this](bool publishes) {
        edit(tr("Change Delivery"), {}, [publishes](Item &item) {
            item.delivery.publishesSource = publishes;
            item.delivery.publishesPrepared &= item.kind != SourceKind::Pdf;
        });
    });
    connect(m_publishesPrepared, &QCheckBox::clicked, this, [this](bool publishes) {
        edit(tr("Change Delivery"), {}, [publishes](Item &item) {
            item.delivery.publishesPrepared = publishes;
            item.delivery.publishesSource = false;
        });
    });
}

void DeliveryPanel::addChannels()
{
    const QMap<Channel, QString> titles{{Channel::Image, tr("Zoomable images")},
                                        {Channel::Thumbs, tr("Thumbnails")},
                                        {Channel::Av, tr("Sound and video")},
                                        {Channel::File, tr("Downloadable files")}};
    form()->addRow(new QLabel(tr("Delivered as")));
    for (auto title = titles.begin(); title != titles.end(); ++title) {
        auto *box = new QCheckBox(title.value());
        box->setToolTip(dlcsNameInWords(channelName(title.key())));
        box->setObjectName(channelName(title.key()));
        form()->addRow(box);
        m_channels.insert(title.key(), box);
        connect(box, &QCheckBox::clicked, this, [this, box] {
            Channels chosen = m_channels.keys();
            chosen.removeIf([this](Channel channel) { return !m_channels[channel]->isChecked(); });
            if (chosen.isEmpty())
                box->setChecked(true); // An asset needs one channel at least.
            else
                edit(tr("Change Delivery"), {},
                     [chosen](Item &item) { item.delivery.channels = chosen; });
        });
    }
}

void DeliveryPanel::takeTags()
{
    const QStringList after = listIn(m_tags);
    if (std::exchange(m_shownTags, after) == after || !shownItem())
        return;
    edit(tr("Edit Tags"), editsSeveral() ? "" : "tags",
         [before = shownItem()->delivery.tags, after, isOneOfSeveral = editsSeveral()](Item &item) {
             repeatEdit(item.delivery.tags, isOneOfSeveral ? before : item.delivery.tags, after);
         },
         {"tags", tr("Tags"), m_tags->text()});
}

void DeliveryPanel::showItem(const Item &item)
{
    const Delivery &delivery = item.delivery;
    if (listIn(m_tags) == m_shownTags) {
        showList(m_tags, delivery.tags);
        m_shownTags = listIn(m_tags);
    }

    const QList<Family> families = item.families();
    for (const Channel channel : m_channels.keys()) {
        m_channels[channel]->setChecked(
            std::any_of(families.begin(), families.end(), [&](Family family) {
                return delivery.channelsFor(family).contains(channel);
            }));
        form()->showRow(m_channels[channel],
                        std::any_of(families.begin(), families.end(), [&](Family family) {
                            return rulesOf(family).allows(channel);
                        }));
    }
    m_publishesPrepared->setChecked(delivery.publishesPrepared);
    form()->showRow(m_publishesPrepared, families.contains(Family::Image));
    m_publishesSource->setChecked(item.offersSource());
    form()->showRow(m_publishesSource, item.kind == SourceKind::Pdf);
    m_wholePdf->say(sourceAssetWarningOf(item), Tone::Warning);
}

} // namespace recto::ui
