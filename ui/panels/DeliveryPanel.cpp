#include "ui/panels/DeliveryPanel.h"

#include "core/model/ListEdits.h"
#include "core/sources/SourceAsset.h"
#include "ui/common/Widgets.h"
#include "ui/panels/NarrowForm.h"
#include "ui/panels/SharedFields.h"

#include <QCheckBox>
#include <QLineEdit>

namespace recto::ui {
namespace {

bool canOfferSourcePdf(const Item &item)
{
    return item.kind == SourceKind::Pdf;
}

bool canOfferPreparedPdf(const Item &item)
{
    return item.families().contains(Family::Image);
}

} // namespace

DeliveryPanel::DeliveryPanel(Session &session)
    : ItemPanel(session)
    , m_tags(new QLineEdit)
    , m_otherTags(new Note)
    , m_publishesSource(new QCheckBox(tr("The original PDF, as it is")))
    , m_publishesPrepared(new QCheckBox(tr("A PDF of the pages as prepared")))
    , m_wholePdf(new Note)
{
    m_tags->setObjectName("tags");
    m_tags->setPlaceholderText(tr("Separated by commas"));
    m_tags->setToolTip(dlcsNameInWords("tags"));
    form()->addRow(tr("Tags"), m_tags);
    m_otherTags->setObjectName("otherTags");
    form()->addRow(m_otherTags);
    addChannels();
    m_publishesSource->setObjectName("publishesSource");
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
            if (!canOfferSourcePdf(item) || item.offersSource() == publishes)
                return;
            item.delivery.publishesSource = publishes;
            item.delivery.publishesPrepared = false;
        });
    });
    connect(m_publishesPrepared, &QCheckBox::clicked, this, [this](bool publishes) {
        edit(tr("Change Delivery"), {}, [publishes](Item &item) {
            if (!canOfferPreparedPdf(item) || item.delivery.publishesPrepared == publishes)
                return;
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
        connect(box, &QCheckBox::clicked, this, [this, channel = title.key()](bool isUsed) {
            edit(tr("Change Delivery"), {},
                 [channel, isUsed](Item &item) { setChannel(item, channel, isUsed); });
        });
    }
}

void DeliveryPanel::takeTags()
{
    const QStringList after = listIn(m_tags);
    if (std::exchange(m_shownTags, after) == after || !shownItem())
        return;
    edit(tr("Edit Tags"), editsSeveral() ? "" : "tags",
         [before = sharedListOf(storedItems(), &Delivery::tags).ofAll, after,
          isOneOfSeveral = editsSeveral()](Item &item) {
             repeatEdit(item.delivery.tags, isOneOfSeveral ? before : item.delivery.tags, after);
         },
         {"tags", tr("Tags"), m_tags->text()});
}

void DeliveryPanel::showItems(const QList<Item> &items)
{
    const SharedList tags = sharedListOf(items, &Delivery::tags);
    if (listIn(m_tags) == m_shownTags) {
        showList(m_tags, tags.ofAll);
        m_shownTags = listIn(m_tags);
    }
    markDiffering(m_tags, !tags.ofSome.isEmpty());
    m_otherTags->say(onlySomeInWords(tags.ofSome), Tone::Warning);

    // A choice speaks only of the items that have it.
    const auto showChoice = [&](QCheckBox *box, const auto &applies, const auto &isChosen) {
        QList<Item> concerned = items;
        concerned.removeIf(std::not_fn(applies));
        showShared(box, concerned.isEmpty() ? false : sharedValue(concerned, isChosen));
        form()->showRow(box, !concerned.isEmpty());
    };
    for (const Channel channel : m_channels.keys())
        showChoice(
            m_channels[channel],
            [channel](const Item &item) { return allowsChannel(item, channel); },
            [channel](const Item &item) { return channelsInUse(item).contains(channel); });
    showChoice(m_publishesPrepared, canOfferPreparedPdf,
               [](const Item &item) { return item.delivery.publishesPrepared; });
    showChoice(m_publishesSource, canOfferSourcePdf, &Item::offersSource);

    const auto warned = std::ranges::find_if(
        items, [](const Item &item) { return !sourceAssetWarningOf(item).isEmpty(); });
    m_wholePdf->say(warned == items.end() ? QString()
                                          : (editsSeveral() ? warned->label() + ": " : QString()) +
                                                sourceAssetWarningOf(*warned),
                    Tone::Warning);
}

} // namespace recto::ui
