#include "core/publish/Access.h"

namespace recto {
namespace {

constexpr QLatin1StringView unobtainableRole("https://dlcs.io/roles/unobtainable");

} // namespace

Access Access::restricted(QStringList roles, int openSize, Family family)
{
    roles.removeAll("");
    roles.removeAll(unobtainableRole);
    roles.removeDuplicates();
    roles.sort();
    return {true, roles, family == Family::Image ? openSize : 0};
}

Access Access::of(const Delivery &delivery, Family family)
{
    return delivery.isRestricted()
               ? restricted(delivery.roles, delivery.maxUnauthorised.value_or(0), family)
               : Access();
}

bool Access::admitsMoreThan(const Access &other) const
{
    return narrowedTo(other) != *this;
}

Access Access::narrowedTo(const Access &other) const
{
    if (!isRestricted || !other.isRestricted)
        return isRestricted ? *this : other;
    QStringList shared = roles;
    shared.removeIf([&other](const QString &role) { return !other.roles.contains(role); });
    return {true, shared, std::min(openSize, other.openSize)};
}

QStringList Access::rolesToSend() const
{
    return isRestricted && roles.isEmpty() ? QStringList(unobtainableRole) : roles;
}

void Access::applyTo(Delivery &delivery) const
{
    delivery.roles = roles;
    delivery.maxUnauthorised = isRestricted ? std::optional(openSize) : std::nullopt;
}

} // namespace recto
