#pragma once

#include <QStringList>

namespace recto {

/// The first few, for a message.
inline QString someOf(QStringList ids)
{
    constexpr qsizetype shown = 5;
    ids.removeDuplicates();
    return ids.mid(0, shown).join(", ") + (ids.size() > shown ? ", …" : "");
}

} // namespace recto
