#include "core/publish/ItemWarnings.h"

#include "core/base/Tr.h"
#include "core/convert/Checks.h"
#include "core/model/HoldBack.h"
#include "core/publish/RevealingCopies.h"
#include "core/publish/SavedDestinations.h"
#include "core/sources/SourceAsset.h"
#include "core/sources/Withheld.h"
#include "core/sources/pdf/CropBoxes.h"
#include "core/workspace/Workspace.h"

namespace recto {
namespace {

QString openElsewhereWarning(const Item &item, const Journal &journal, const QString &here)
{
    QList<JournalEntry> entries = journal.entriesOf(item.key);
    entries.removeIf([&](const JournalEntry &entry) {
        return entry.destination == here || !entry.isMoreOpenThan(item.delivery);
    });
    if (entries.isEmpty())
        return {};
    return Tr::tr("“%1” is also at %2, and stays more open there until you submit it there too, or "
                  "withdraw it.")
        .arg(item.label(), namesOfDestinations(destinationsOf(entries)));
}

/// Submitting replaces the items' own assets and books there. It leaves their earlier files at an
/// origin, and what other items and destinations have of their pages.
QString revealingCopiesWarning(const Item &item, const Workspace &workspace, const QString &here,
                               const QSet<ItemKey> &submitted)
{
    QList<RevealingCopy> copies = revealingCopiesOf(workspace, item);
    copies.removeIf([&](const RevealingCopy &copy) {
        const ItemKey owner = copy.asset ? copy.asset->item : copy.itemOnSite();
        const bool isLeftBehind = copy.asset && !copy.asset->isStatic &&
                                  !workspace.asset(copy.assetId) &&
                                  !workspace.itemWithSourceAsset(copy.assetId);
        return copy.destination == here && submitted.contains(owner) && !isLeftBehind;
    });
    if (copies.isEmpty())
        return {};
    return revealingCopiesInWords(copies, 3) + '\n' +
           Tr::tr("This submission does not replace those. Submit the item that shows them too, or "
                  "press Remove Them in the list of problems (`recto withdraw --revealing`).");
}

QString croppedDownloadWarning(const Item &item)
{
    if (!item.offersSource() || !firstPageHiddenInPart(item))
        return {};
    return Tr::tr("The download of “%1” is the whole PDF, with what its crop boxes hide.")
        .arg(item.label());
}

} // namespace

QStringList warningsForItems(const SubmissionPlan &plan, const Workspace &workspace,
                             const QString &destination)
{
    QSet<ItemKey> submitted;
    for (const Item &item : plan.items)
        submitted.insert(item.key);
    QStringList warnings;
    for (const Item &item : plan.items) {
        warnings << openElsewhereWarning(item, Journal(workspace), destination)
                 << sourceAssetWarningOf(item) << croppedDownloadWarning(item)
                 << idMovesInWords(item, plan.moves.value(item.key))
                 << revealingCopiesWarning(item, workspace, destination, submitted)
                 << whyHeldBack(item);
        for (const QString &exposure : exposuresOf(item)) {
            if (!item.acceptedWarnings.contains(exposure))
                warnings.append(item.label() + ": " + exposure);
        }
    }
    warnings.append(plan.warningOfFindings);
    warnings.removeAll("");
    return warnings;
}

QString warningOfFindings(const QList<Item> &items)
{
    int flagged = 0;
    for (const Item &item : items) {
        for (const Finding &finding : checkPages(item))
            flagged += finding.kind == Finding::Kind::Failed ? 0 : 1;
    }
    return flagged == 0
               ? QString()
               : Tr::tr("The checks found %n problem(s) with these pages.", nullptr, flagged);
}

} // namespace recto
