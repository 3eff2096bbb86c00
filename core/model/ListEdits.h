#pragma once

#include <QList>

namespace recto {

/// Does to `list` what turned `before` into `after`, so that one edit of several items' lists
/// leaves each its own entries.
template <typename Entry>
void repeatEdit(QList<Entry> &list, const QList<Entry> &before, const QList<Entry> &after)
{
    if (list == before) {
        list = after;
        return;
    }
    list.removeIf(
        [&](const Entry &each) { return before.contains(each) && !after.contains(each); });
    for (const Entry &each : after) {
        if (!before.contains(each) && !list.contains(each))
            list.append(each);
    }
}

} // namespace recto
