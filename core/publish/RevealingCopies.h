#pragma once

#include "core/publish/BookJournal.h"
#include "core/publish/Journal.h"

namespace recto {

/// Something that left before its page was cropped or redacted, and is still out there. It follows
/// the page through splitting, joining, and being added again.
struct RevealingCopy {
    QString destination;
    QString assetId;
    QString sha256;
    PageKey page{}; ///< The one that hides something of it.
    ItemKey item{}; ///< That page's.

    // It is one of these.
    QString origin; ///< The address of a file at an origin.
    std::optional<JournalEntry> asset;
    std::optional<PublishedBook> book; ///< On a site, with its text, search file and PDF.

    /// With those of an asset's text.
    QStringList addresses() const;

    /// The item that a site has it under; none for a copy that is on no site.
    ItemKey itemOnSite() const;
};

/// The same for files that an export wrote on this computer, and that are there unchanged.
struct RevealingExport {
    QString kind;
    QString target;
    QString baseUrl;
    QStringList itemIds; ///< The present items that exporting again must include.
    QStringList files;
};

QList<RevealingCopy> revealingCopiesOf(const Workspace &workspace, const Item &item);
QList<RevealingExport> revealingExportsOf(const Workspace &workspace, const Item &item);

/// Stand-ins without pages for the removed items that had hidden something of a copy.
QList<Item> removedItemsWithCopies(const Workspace &workspace);

/// Says that there are such, and where; empty if there are none.
QString revealingCopiesInWords(const QList<RevealingCopy> &copies, qsizetype mostAddresses);
QStringList addressesOf(const QList<RevealingCopy> &copies);

void forgetRevealingCopy(const Workspace &workspace, const RevealingCopy &copy);

} // namespace recto
