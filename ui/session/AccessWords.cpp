#include "ui/session/AccessWords.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/workspace/SavedRoles.h"

namespace recto::ui {
namespace {

QString rolesInWords(const Delivery &delivery)
{
    try {
        return SavedRoles::load().namesOf(delivery.roles).join(", ");
    } catch (const Error &) {
        return delivery.roles.join(", "); // The window has told of the damaged settings.
    }
}

} // namespace

QString accessWithRoles(const Delivery &delivery)
{
    return delivery.accessInWords() +
           (delivery.roles.isEmpty() ? QString() : " (" + rolesInWords(delivery) + ')');
}

QString audienceInWords(const Delivery &delivery, bool isForSiteAlone)
{
    if (!delivery.undecidedAccess.isEmpty())
        return Tr::tr("Held back until you decide who may see it.");
    if (!delivery.isRestricted())
        return Tr::tr("Anyone can see this.");
    if (isForSiteAlone)
        return Tr::tr("Restricted, so this stays off the site.");
    const QString side = QString::number(delivery.maxUnauthorised.value_or(0));
    if (delivery.roles.isEmpty())
        return side == "0"
                   ? Tr::tr("Nobody can see this: it is restricted, and has no role.")
                   : Tr::tr("Anyone can see this up to %1 px, and nobody any larger.").arg(side);
    return side == "0" ? Tr::tr("Only for: %1").arg(rolesInWords(delivery))
                       : Tr::tr("Anyone can see this up to %1 px. Larger only for: %2")
                             .arg(side, rolesInWords(delivery));
}

} // namespace recto::ui
