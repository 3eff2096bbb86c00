#include "core/publish/ItemWarnings.h"

#include "core/base/Tr.h"
#include "core/convert/Checks.h"
#include "core/publish/RevealingCopies.h"
#include "core/publish/SavedDestinations.h"
#include "core/sources/SourceAsset.h"
#include "core/sources/pdf/CropBoxes.h"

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

/// Submitting replaces the assets, but leaves their earlier files at an origin.
QString revealingOriginsWarning(const Item &item, const Workspace &workspace)
{
    return revealingCopiesInWords(revealingCopiesOf(workspace, item, {}), 3);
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
    QStringList warnings;
    for (const Item &item : plan.items) {
        warnings << openElsewhereWarning(item, Journal(workspace), destination)
                 << sourceAssetWarningOf(item) << croppedDownloadWarning(item)
                 << idMovesInWords(item, plan.moves.value(item.key))
                 << revealingOriginsWarning(item, workspace);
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
