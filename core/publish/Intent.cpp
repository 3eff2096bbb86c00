#include "core/publish/Intent.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"

#include <QRegularExpression>

namespace recto {
namespace {

constexpr int openToAll = -1;

QJsonArray sortedSet(QStringList values)
{
    values.removeAll("");
    values.removeDuplicates();
    values.sort();
    return QJsonArray::fromStringList(values);
}

/// The fields that a DLCS keeps, but for access, with the defaults that it gives to those not sent.
QJsonObject keptValuesIn(const QJsonObject &asset)
{
    QJsonObject values{{"tags", sortedSet(jsonStrings(asset["tags"]))}};
    for (const Field field : allFields) {
        const QString name = fieldName(field);
        if (field != Field::Id && field != Field::Text)
            values[name] =
                isNumberField(field) ? QJsonValue(asset[name].toInt()) : asset[name].toString();
    }
    return values;
}

/// Only what is set, but for the tags.
QJsonObject ownValuesOf(const Intent &intent)
{
    QJsonObject values = Asset{.fields = intent.fields}.fieldsAsJson();
    values.remove("text");
    values["tags"] = QJsonArray::fromStringList(intent.delivery.tags);
    return values;
}

void addAll(const QJsonObject &values, QJsonObject &body)
{
    for (auto value = values.begin(); value != values.end(); ++value)
        body[value.key()] = value.value();
}

/// Every version takes roles with `maxUnauthorised` as meant, so a new asset needs no knowledge of
/// it. Opening differs: up to 1.12 it takes -1, with which 1.15 would keep the roles.
void addAccess(const Access &wanted, const std::optional<RemoteAsset> &existing, QJsonObject &body)
{
    body["roles"] = QJsonArray::fromStringList(wanted.rolesToSend());
    if (wanted.isRestricted)
        body["maxUnauthorised"] = wanted.openSize;
    else if (existing && !existing->hasOpenFullMax() && existing->access().isRestricted)
        body["maxUnauthorised"] = openToAll;
}

QJsonObject changedValues(const Intent &intent, const RemoteAsset &remote)
{
    QJsonObject changed = keptValuesIn(ownValuesOf(intent));
    const QJsonObject present = keptValuesIn(remote.json);
    for (auto value = present.begin(); value != present.end(); ++value) {
        if (changed.value(value.key()) == value.value())
            changed.remove(value.key());
    }
    return changed;
}

bool channelsDiffer(const Intent &intent, const RemoteAsset &remote)
{
    const std::optional<QStringList> present = channelNamesIn(remote.json);
    return present && sortedSet(*present) != sortedSet(channelNames(intent.delivery.channels));
}

void addCurrentChannels(const Intent &intent, QJsonObject &body)
{
    QJsonArray channels;
    for (const Channel channel : intent.delivery.channels) {
        QJsonObject entry{{"channel", channelName(channel)}};
        if (channel == Channel::File)
            entry["policy"] = "none"; // It has no default policy but for application/*.
        else if (channel == Channel::Image)
            entry["policy"] = intent.mediaType == "image/jp2" ? "use-original" : "default";
        channels.append(entry);
    }
    body["deliveryChannels"] = channels;
}

void addLegacyChannels(const Intent &intent, QJsonObject &body)
{
    const Family family = familyOf(intent.mediaType);
    const bool isFileOnly = intent.delivery.isFileOnly();
    body["family"] = rulesOf(family).letter;
    body["deliveryChannel"] = channelNames(intent.delivery.channels).join(',');
    body["imageOptimisationPolicy"] = isFileOnly ? "none" : legacyPolicyFor(intent.mediaType);
    if (intent.delivery.channels.contains(Channel::Thumbs))
        body["thumbnailPolicy"] = "default";

    // The DLCS measures only what it transcodes.
    if (!isFileOnly || family == Family::File)
        return;
    if (!intent.size.isEmpty()) {
        body["width"] = intent.size.width();
        body["height"] = intent.size.height();
    }
    if (family == Family::Timebased)
        body["duration"] = qRound64(intent.duration * 1000);
}

void addChannels(const Intent &intent, ChannelDialect dialect, QJsonObject &body)
{
    if (dialect == ChannelDialect::Legacy)
        addLegacyChannels(intent, body);
    else
        addCurrentChannels(intent, body);
}

void addText(const Intent &intent, ChannelDialect dialect, QJsonObject &body)
{
    if (dialect == ChannelDialect::Legacy && intent.fields.contains(Field::Text)) {
        body["text"] = intent.textLink();
        body["textType"] = "alto";
    }
}

} // namespace

int batchNumberIn(const QString &url)
{
    static const QRegularExpression number(R"(/batches/([0-9]+)/?$)");
    return number.match(url).captured(1).toInt();
}

int RemoteAsset::batch() const
{
    return batchNumberIn(json["batch"].toString());
}

Access RemoteAsset::access() const
{
    const QStringList roles = jsonStrings(json["roles"]);
    const int size = json[hasOpenFullMax() ? "openFullMax" : "maxUnauthorised"].toInt(openToAll);
    if (roles.isEmpty() && (hasOpenFullMax() || size < 0))
        return {};
    // Up to 1.12, roles without a size leave every thumbnail open.
    return Access::restricted(roles, size < 0 ? Access::anySize : size,
                              familyOf(json["mediaType"].toString("image/")));
}

QJsonObject RemoteAsset::patchFor(const Access &wanted) const
{
    QJsonObject body{{"tags", json["tags"].toArray()}};
    addAccess(wanted, *this, body);
    // Sending the size again might make the DLCS ingest for nothing.
    if (access() == wanted)
        body.remove("maxUnauthorised");
    return body;
}

QString RemoteAsset::lastIngest() const
{
    return QString("%1 %2 %3").arg(batch()).arg(isIngesting()).arg(json["finished"].toString());
}

bool RemoteAsset::wasSentSince(const QString &before) const
{
    const bool wasIngesting = before.section(' ', 1, 1) == "1";
    return wasIngesting ? before.section(' ', 0, 0).toInt() != batch() : lastIngest() != before;
}

QString transcodePath(const QString &extension)
{
    return extension == "mp3" ? "/full/max/default.mp3" : "/full/full/max/max/0/default.mp4";
}

std::optional<QStringList> channelNamesIn(const QJsonObject &asset)
{
    const QJsonValue value =
        asset[asset.contains("deliveryChannels") ? "deliveryChannels" : "deliveryChannel"];
    if (value.isString())
        return value.toString().split(',', Qt::SkipEmptyParts);
    if (!value.isArray())
        return std::nullopt;
    QStringList names;
    for (const QJsonValue entry : value.toArray())
        names.append(entry.toString(entry["channel"].toString()));
    return names;
}

Intent Intent::of(const Asset &asset, const Master &master, const Delivery &delivery)
{
    return {master.sha256,
            master.mediaType,
            master.size,
            master.duration,
            asset.fields,
            {delivery.roles, delivery.tags, delivery.maxUnauthorised,
             delivery.channelsFor(familyOf(master.mediaType))}};
}

QJsonObject Intent::registration(const Destination &destination,
                                 const std::optional<RemoteAsset> &existing) const
{
    QJsonObject body = existing ? changedValues(*this, *existing) : QJsonObject();
    addAll(ownValuesOf(*this), body);
    addAccess(access(), existing, body);
    body["space"] = destination.space;
    body["mediaType"] = mediaType;
    addChannels(*this, destination.dialect, body);
    addText(*this, destination.dialect, body);
    return body;
}

QJsonObject Intent::patchFor(const RemoteAsset &remote, ChannelDialect dialect) const
{
    QJsonObject body = changedValues(*this, remote);
    addAll(remote.patchFor(access()), body);
    body["tags"] = QJsonArray::fromStringList(delivery.tags);
    if (channelsDiffer(*this, remote))
        addChannels(*this, dialect, body);
    addText(*this, dialect, body);
    return body;
}

bool Intent::leavesThumbnailsWrong(const RemoteAsset &remote, const QJsonObject &patch) const
{
    const bool changesSize =
        patch.contains("maxUnauthorised") && patch["maxUnauthorised"] != remote.json["openFullMax"];
    return family() == Family::Image && remote.hasOpenFullMax() && !changesSize &&
           remote.access().openSize != access().openSize;
}

QStringList Intent::differencesFrom(const RemoteAsset &remote) const
{
    QStringList names = changedValues(*this, remote).keys();
    const Access wanted = access();
    const Access present = remote.access();
    if (present.roles != wanted.roles)
        names.append("roles");
    if (present.isRestricted != wanted.isRestricted || present.openSize != wanted.openSize)
        names.append("maxUnauthorised");
    if (channelsDiffer(*this, remote))
        names.append("deliveryChannels");
    return names;
}

std::optional<QString> Intent::sizeMismatch(const RemoteAsset &remote) const
{
    const QSize measured = remote.size();
    if (size.isEmpty() || !delivery.channels.contains(Channel::Image) || measured == size)
        return std::nullopt;
    return Tr::tr("The DLCS holds an image of %1 × %2, but the master is %3 × %4.")
        .arg(measured.width())
        .arg(measured.height())
        .arg(size.width())
        .arg(size.height());
}

QJsonObject Intent::toJson() const
{
    return {{"sha256", sha256},
            {"mediaType", mediaType},
            {"width", size.width()},
            {"height", size.height()},
            {"duration", duration},
            {"fields", recto::toJson(fields)},
            {"delivery", delivery.toJson()}};
}

Intent Intent::fromJson(const QJsonObject &json)
{
    // Journals of format 1 have an empty text field where text was attached.
    FieldTexts fields = fieldTextsFromJson(json["fields"].toObject());
    fields.removeIf([](const FieldTexts::iterator &field) { return field.value().isEmpty(); });
    return {json["sha256"].toString(),
            json["mediaType"].toString(),
            {json["width"].toInt(), json["height"].toInt()},
            json["duration"].toDouble(),
            fields,
            Delivery::fromJson(json["delivery"].toObject())};
}

} // namespace recto
