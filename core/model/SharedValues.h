#pragma once

#include "core/model/Item.h"

namespace recto {

// What several items have in common, so that an edit of them all leaves each the rest of its own.

/// What `valueOf` gives for every one of them; nothing if that differs, or there are none.
template <typename Whole, typename ValueOf>
auto sharedValue(const QList<Whole> &all, const ValueOf &valueOf)
{
    std::optional<std::decay_t<std::invoke_result_t<ValueOf, const Whole &>>> shared;
    for (const Whole &each : all) {
        if (shared && *shared != std::invoke(valueOf, each))
            return decltype(shared)();
        shared = std::invoke(valueOf, each);
    }
    return shared;
}

struct SharedList {
    QStringList ofAll;
    QStringList ofSome;
};

/// `list` is their roles or their tags.
SharedList sharedListOf(const QList<Item> &items, QStringList Delivery::*list);

/// A detail that all the items have; or, without a value, whatever else any has under that label.
struct SharedDetail {
    QString label;
    std::optional<QString> value = QString();

    bool isBlank() const { return label.isEmpty() && value.value_or(QString()).isEmpty(); }

    bool operator==(const SharedDetail &) const = default;
};

QList<SharedDetail> sharedDetailsOf(const QList<Item> &items);

/// Does to one item what was done to a row of `shared`. A value takes the place of all that the row
/// stood for, a label alone renames those, and a blank row removes them.
void changeSharedDetail(Description &description, const QList<SharedDetail> &shared, qsizetype row,
                        const SharedDetail &now);

/// Of those channels that its files allow.
Channels channelsInUse(const Item &item);
bool allowsChannel(const Item &item, Channel channel);

/// Passes over an item that cannot have the channel, or has no other.
void setChannel(Item &item, Channel channel, bool isUsed);

} // namespace recto
