#include "core/workspace/SavedRoles.h"

#include "core/base/Error.h"
#include "core/base/Settings.h"
#include "core/base/Tr.h"
#include "core/model/Delivery.h"

namespace recto {

QStringList SavedRoles::addressesOf(QStringList roles) const
{
    for (QString &role : roles)
        role = addresses.value(role, role);
    roles.removeDuplicates();
    return roles;
}

QStringList SavedRoles::namesOf(QStringList roles) const
{
    for (QString &role : roles)
        role = addresses.key(role, role);
    return roles;
}

SavedRoles SavedRoles::load()
{
    const QJsonObject saved = settings::read("roles").toObject();
    SavedRoles roles;
    for (const QString &name : saved.keys())
        roles.addresses.insert(name, saved[name].toString());
    return roles;
}

void SavedRoles::save(const QString &name, const QString &address)
{
    // With a colon it could pass for an address, and lists of roles are split at commas.
    if (name.isEmpty() || name.contains(':') || name.contains(','))
        throw Error(Tr::tr("A role needs a name, with no colon or comma in it."));
    Delivery{.roles = {address}}.validate();
    const SavedRoles known = load();
    if (known.addresses.value(name, address) != address)
        throw Error(Tr::tr("“%1” is the name of %2 already.").arg(name, known.addresses[name]));
    QJsonObject saved = settings::read("roles").toObject();
    saved.remove(known.addresses.key(address));
    saved[name] = address;
    settings::write("roles", saved);
}

void SavedRoles::forget(const QString &name)
{
    QJsonObject saved = settings::read("roles").toObject();
    if (saved.take(name).isUndefined())
        throw Error(Tr::tr("No role is saved as “%1”.").arg(name));
    settings::write("roles", saved);
}

} // namespace recto
