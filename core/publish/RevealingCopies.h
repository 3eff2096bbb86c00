#pragma once

#include "core/publish/Journal.h"

namespace recto {

/// Something that left before its page was cropped or redacted, and is still out there.
struct RevealingCopy {
    QString destination;
    QString assetId;
    QString sha256;
    PageKey page{};
    ItemKey item{};
    QString origin;                    ///< The file's address, if it is one at an origin.
    std::optional<JournalEntry> asset; ///< Otherwise.

    /// With those of an asset's text.
    QStringList addresses() const;
};

/// `journal` is the item's entries.
QList<RevealingCopy> revealingCopiesOf(const Workspace &workspace, const Item &item,
                                       const QList<JournalEntry> &journal);

/// Says that there are such, and where; empty if there are none.
QString revealingCopiesInWords(const QList<RevealingCopy> &copies, qsizetype mostAddresses);

void forgetRevealingCopy(const Workspace &workspace, const RevealingCopy &copy);

} // namespace recto
