#include "core/model/HoldBack.h"

#include "core/base/Tr.h"

namespace recto {

QString whyHeldBack(const Item &item)
{
    const QString reason = whyAccessIsUndecided(item);
    return reason.isEmpty() ? whyRedactionsAreUnchecked(item) : reason;
}

QString whyAccessIsUndecided(const Item &item)
{
    if (item.delivery.undecidedAccess.isEmpty())
        return {};
    return Tr::tr("“%1” is held back, since its access is given as “%2”. Decide who may see it "
                  "(--max-unauthorised -1 opens it, and 0 or --role restricts it).")
        .arg(item.label(), item.delivery.undecidedAccess);
}

QString whyRedactionsAreUnchecked(const Item &item)
{
    int place = 0;
    for (const Page &page : item.pages) {
        place += page.excluded ? 0 : 1;
        if (page.needsRedactionCheck && !page.excluded)
            return Tr::tr("“%1” is held back, since page %2 has changed under its redactions. "
                          "Check that they still cover what they should, and confirm them "
                          "(--confirm-redactions).")
                .arg(item.label(), QString::number(place));
    }
    return {};
}

bool isKeptOffSites(const Item &item)
{
    return item.delivery.isRestricted() || !item.delivery.undecidedAccess.isEmpty();
}

} // namespace recto
