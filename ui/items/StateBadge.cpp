#include "ui/items/StateBadge.h"

#include "core/base/Tr.h"
#include "ui/session/Session.h"

namespace recto::ui {

StateBadge StateBadge::of(const ItemStatus &status, bool isConverting)
{
    if (status.publication.state == Publication::State::Exposed)
        return {Tr::tr("Exposed"), "failed", Tone::Bad};
    if (status.waiting > 0) {
        const int unconverted = status.waiting - status.waitingForOcr;
        const int percent = (status.included - (unconverted > 0 ? unconverted : status.waiting)) *
                            100 / status.included;
        const QString work =
            unconverted > 0 ? Tr::tr("Converting, %1%") : Tr::tr("Recognising, %1%");
        return {(isConverting ? work : Tr::tr("Stopped at %1%")).arg(percent), "waiting"};
    }
    const auto has = [&status](Finding::Kind kind) {
        return std::any_of(status.findings.begin(), status.findings.end(),
                           [kind](const Finding &finding) { return finding.kind == kind; });
    };
    if (has(Finding::Kind::Failed))
        return {Tr::tr("Needs attention"), "failed", Tone::Bad};
    // That it is still public matters more.
    if (status.publication.moreOpenAt.isEmpty() &&
        (has(Finding::Kind::UncheckedRedaction) || has(Finding::Kind::UndecidedAccess)))
        return {Tr::tr("Held back"), "warning", Tone::Warning};
    switch (status.publication.state) {
    case Publication::State::Published:
        if (!status.publication.revealing.isEmpty())
            return {Tr::tr("Hidden parts are online"), "failed", Tone::Bad};
        if (!status.publication.leftOut.isEmpty())
            return {Tr::tr("Left-out pages are online"), "warning", Tone::Warning};
        return {Tr::tr("Published"), "published", Tone::Good};
    case Publication::State::ChangedSince:
        return {!status.publication.moreOpenAt.isEmpty() ? Tr::tr("Not restricted yet")
                                                         : Tr::tr("Changed since"),
                "changed", Tone::Warning};
    case Publication::State::NotShown:
        return {Tr::tr("Does not show"), "failed", Tone::Bad};
    case Publication::State::Gone:
        return {status.publication.faults.first().isStatic ? Tr::tr("Gone from the site")
                                                           : Tr::tr("Gone from the DLCS"),
                "failed", Tone::Bad};
    case Publication::State::Unfinished:
        return {Tr::tr("Partly sent"), "failed", Tone::Bad};
    case Publication::State::Exposed:
    case Publication::State::NeverSent:
        break;
    }
    if (!status.publication.withdrawnFrom.isEmpty())
        return {Tr::tr("Withdrawn"), "excluded"};
    if (!status.findings.isEmpty())
        return {Tr::tr("Needs attention"), "warning", Tone::Warning};
    return status.included > 0 ? StateBadge{Tr::tr("Ready"), "ready", Tone::Good}
                               : StateBadge{{}, "excluded"};
}

StateBadge StateBadge::of(const QMap<StateGroup, int> &counts)
{
    if (counts.isEmpty())
        return {};
    const int count = counts.first();
    switch (counts.firstKey()) {
    case StateGroup::NeedsAttention:
        return {Tr::tr("%1 to look at").arg(count), "warning", Tone::Warning};
    case StateGroup::Converting:
        return {Tr::tr("%1 to convert").arg(count), "waiting"};
    case StateGroup::Ready:
        return {Tr::tr("%n ready", nullptr, count), "ready", Tone::Good};
    case StateGroup::Published:
        break;
    }
    return {Tr::tr("%n published", nullptr, count), "published", Tone::Good};
}

StateGroup StateBadge::group() const
{
    if (tone == Tone::Good)
        return icon == "published" ? StateGroup::Published : StateGroup::Ready;
    return icon == "waiting" ? StateGroup::Converting : StateGroup::NeedsAttention;
}

} // namespace recto::ui
