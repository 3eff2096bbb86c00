#include "core/model/Delivery.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"

#include <QUrl>

namespace recto {

Channels Delivery::channelsFor(Family family) const
{
    Channels allowed = channels;
    allowed.removeIf([family](Channel channel) { return !rulesOf(family).allows(channel); });
    return allowed.isEmpty() ? rulesOf(family).defaults : allowed;
}

QString Delivery::accessInWords() const
{
    if (!undecidedAccess.isEmpty())
        return Tr::tr("Held back");
    if (!isRestricted())
        return Tr::tr("Open to all");
    return maxUnauthorised.value_or(0) > 0
               ? Tr::tr("Restricted, open up to %1 px").arg(*maxUnauthorised)
               : Tr::tr("Restricted");
}

void Delivery::validate() const
{
    constexpr int longestList = 1000;
    for (const QStringList &list : {roles, tags}) {
        for (const QString &value : list) {
            if (value.contains(',') || value.contains(QChar::Null) || value.trimmed().isEmpty()) {
                throw Error(
                    Tr::tr("“%1” cannot be a role or tag: a DLCS splits them at commas, and "
                           "drops empty ones.")
                        .arg(value));
            }
        }
        if (list.join(',').size() > longestList)
            throw Error(Tr::tr("A DLCS holds %1 characters of roles, and as many of tags.")
                            .arg(longestList));
    }
    for (const QString &role : roles) {
        if (const QUrl uri(role, QUrl::StrictMode); !uri.isValid() || uri.isRelative()) {
            throw Error(Tr::tr("The role “%1” is not a URI such as "
                               "https://api.example.org/customers/2/roles/clickthrough.")
                            .arg(role));
        }
    }
}

QJsonObject Delivery::toJson() const
{
    QJsonObject json{{"roles", QJsonArray::fromStringList(roles)},
                     {"tags", QJsonArray::fromStringList(tags)},
                     {"channels", QJsonArray::fromStringList(channelNames(channels))},
                     {"publishesSource", publishesSource}};
    if (publishesPrepared)
        json["publishesPrepared"] = true;
    if (!undecidedAccess.isEmpty())
        json["undecidedAccess"] = undecidedAccess;
    if (maxUnauthorised)
        json["maxUnauthorised"] = *maxUnauthorised;
    return json;
}

Delivery Delivery::fromJson(const QJsonObject &json)
{
    Delivery delivery{.roles = jsonStrings(json["roles"]),
                      .tags = jsonStrings(json["tags"]),
                      .channels = channelsNamed(jsonStrings(json["channels"])),
                      .publishesSource = json["publishesSource"].toBool(),
                      .publishesPrepared = json["publishesPrepared"].toBool(),
                      .undecidedAccess = json["undecidedAccess"].toString()};
    if (json.contains("maxUnauthorised"))
        delivery.maxUnauthorised = json["maxUnauthorised"].toInt();
    return delivery;
}

} // namespace recto
