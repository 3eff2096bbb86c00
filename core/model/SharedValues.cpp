#include "core/model/SharedValues.h"

#include "core/model/Languages.h"

namespace recto {

SharedList sharedListOf(const QList<Item> &items, QStringList Delivery::*list)
{
    SharedList shared{.ofAll = items.value(0).delivery.*list};
    for (const Item &item : items) {
        const QStringList &own = item.delivery.*list;
        shared.ofAll.removeIf([&own](const QString &each) { return !own.contains(each); });
        shared.ofSome += own;
    }
    shared.ofSome.removeDuplicates();
    shared.ofSome.removeIf([&](const QString &each) { return shared.ofAll.contains(each); });
    return shared;
}

QList<SharedDetail> sharedDetailsOf(const QList<Item> &items)
{
    Metadata common = items.value(0).description.metadata;
    for (const Item &item : items)
        common.removeIf(
            [&](const MetadataEntry &entry) { return !item.description.metadata.contains(entry); });
    QList<SharedDetail> shared;
    for (const Item &item : items) {
        for (const MetadataEntry &entry : item.description.metadata) {
            const SharedDetail row{entry.label, common.contains(entry) ? std::optional(entry.value)
                                                                       : std::nullopt};
            if (!shared.contains(row))
                shared.append(row);
        }
    }
    return shared;
}

void changeSharedDetail(Description &description, const QList<SharedDetail> &shared, qsizetype row,
                        const SharedDetail &now)
{
    const SharedDetail was = shared.value(row);
    const Metadata before = std::exchange(description.metadata, {});
    // Two rows are alike for a moment while one is typed, and the other's entries must stay.
    const bool hasTwin = shared.count(was) > 1;
    const auto isOfRow = [&](const MetadataEntry &entry) {
        return !hasTwin && entry.label == was.label &&
               (was.value ? entry.value == *was.value
                          : !shared.contains({entry.label, entry.value}));
    };
    const auto add = [&](const MetadataEntry &entry) {
        if (!now.isBlank() && !description.metadata.contains(entry) &&
            (!before.contains(entry) || isOfRow(entry)))
            description.metadata.append(entry);
    };
    for (const MetadataEntry &entry : before) {
        if (isOfRow(entry))
            add({now.label, now.value.value_or(entry.value)});
        else
            description.metadata.append(entry);
    }
    if (now.value)
        add({now.label, *now.value});
    followRenamedDetail(description, before);
}

Channels channelsInUse(const Item &item)
{
    Channels used;
    for (const Family family : item.families())
        used += item.delivery.channelsFor(family);
    return channelsNamed(channelNames(used));
}

bool allowsChannel(const Item &item, Channel channel)
{
    return std::ranges::any_of(item.families(),
                               [channel](Family each) { return rulesOf(each).allows(channel); });
}

void setChannel(Item &item, Channel channel, bool isUsed)
{
    Channels used = channelsInUse(item);
    if (!allowsChannel(item, channel) || used.contains(channel) == isUsed)
        return;
    if (isUsed)
        used.append(channel);
    else
        used.removeAll(channel);
    if (!used.isEmpty())
        item.delivery.channels = channelsNamed(channelNames(used));
}

} // namespace recto
