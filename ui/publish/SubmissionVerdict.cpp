#include "ui/publish/SubmissionVerdict.h"

namespace recto::ui {

SubmissionVerdict SubmissionVerdict::of(const SubmissionResult &result, bool hasDlcs)
{
    SubmissionVerdict verdict = withoutDetails(result, hasDlcs);
    verdict.details = result.bookFailures + result.check.advice() + result.notes;
    verdict.details.removeAll(verdict.headline);
    if (verdict.tone == Tone::Good)
        verdict.details.prepend(result.check.headline());
    return verdict;
}

SubmissionVerdict SubmissionVerdict::withoutDetails(const SubmissionResult &result, bool hasDlcs)
{
    const int published = int(std::ranges::count_if(result.assets, &PlannedAsset::isPublished));
    const int heldBack = int(std::ranges::count_if(result.assets, &PlannedAsset::isHeldBack));
    const int total = int(result.assets.size());
    const QString count = tr("Published: %n file(s).", nullptr, published);
    const AccessCheck &check = result.check;
    const bool hasCaveat =
        check.count(Sighting::Verdict::NotChecked) > 0 || !check.leftOut.isEmpty();
    // Trying again would not take those away.
    if (!check.revealing.isEmpty())
        return {count + ' ' + check.headline(), Tone::Warning};
    if (check.hasFaults())
        return {check.headline(), Tone::Bad, tr("&Try Again")};
    if (result.isComplete() && hasCaveat)
        return {count + ' ' + check.headline(), Tone::Warning};
    if (result.isComplete())
        return {tr("Published and checked: %n file(s).", nullptr, published), Tone::Good};
    if (!result.interruption.isEmpty())
        return {result.interruption, Tone::Bad, tr("R&esume")};
    if (!result.bookFailures.isEmpty() && (published == total || !hasDlcs))
        return {result.bookFailures.first(), Tone::Bad, tr("&Try Again")};
    if (heldBack > 0 && published + heldBack == total)
        return {tr("Nothing restricted is on the site.") +
                    (published > 0 ? ' ' + count : QString()),
                Tone::Warning};
    const int failedEarlier = int(result.earlierFailures().size());
    return {tr("%1 of %2 failed.")
                .arg(total - published - heldBack + failedEarlier)
                .arg(total + failedEarlier),
            Tone::Bad, tr("R&etry Failed")};
}

} // namespace recto::ui
