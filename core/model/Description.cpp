#include "core/model/Description.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/base/Urls.h"

#include <QDate>
#include <QJsonArray>
#include <QRegularExpression>
#include <QUrl>

namespace recto {

QJsonArray toJson(const Metadata &metadata)
{
    QJsonArray entries;
    for (const MetadataEntry &entry : metadata)
        entries.append(QJsonObject{{"label", entry.label}, {"value", entry.value}});
    return entries;
}

Metadata metadataFromJson(const QJsonArray &json)
{
    Metadata metadata;
    for (const QJsonValue entry : json)
        metadata.append({entry["label"].toString(), entry["value"].toString()});
    return metadata;
}

void applyCatalogueRecord(Description &description, const Description &record,
                          const Description &earlier)
{
    if (!record.label.isEmpty())
        description.label = record.label;
    description.metadata = record.metadata;
    for (const auto field : {&Description::summary, &Description::date, &Description::rights}) {
        if (!(record.*field).isEmpty() || description.*field == earlier.*field)
            description.*field = record.*field;
    }
}

QString canonicalRights(const QString &uri)
{
    return uri.trimmed()
        .replace(QRegularExpression(R"(^https?://(www\.)?)"), "http://")
        .replace("rightsstatements.org/page/", "rightsstatements.org/vocab/")
        .remove(QRegularExpression(R"((deed\.[\w-]+|\?language=\w+)$)"));
}

bool isRightsUri(const QString &uri)
{
    static const QRegularExpression known(
        R"(^http://(creativecommons\.org/(licenses|publicdomain)|rightsstatements\.org/vocab)/\S+$)");
    return canonicalRights(uri).contains(known);
}

void Description::validate() const
{
    if (!rights.isEmpty() && !isRightsUri(rights)) {
        throw Error(Tr::tr("IIIF takes only a Creative Commons or RightsStatements.org address as "
                           "rights, not “%1”. Put other terms in the required statement.")
                        .arg(rights));
    }
    for (const QString &address : {provider.homepage, provider.logo}) {
        if (!address.isEmpty() && !isWebAddress(address))
            throw Error(
                Tr::tr("“%1” is not a web address that starts with https://.").arg(address));
    }
    if (!date.isEmpty() && (date.size() != 10 || !QDate::fromString(date, Qt::ISODate).isValid()))
        throw Error(Tr::tr("“%1” is not a date such as 1914-08-04.").arg(date));
}

QJsonObject Description::toJson() const
{
    return {{"label", label},
            {"summary", summary},
            {"metadata", recto::toJson(metadata)},
            {"rights", rights},
            {"statementLabel", requiredStatement.label},
            {"statement", requiredStatement.value},
            {"provider", provider.name},
            {"providerHomepage", provider.homepage},
            {"providerLogo", provider.logo},
            {"viewingDirection", viewingDirection},
            {"behavior", behavior},
            {"date", date},
            {"thumbnailPosition", thumbnailPosition}};
}

Description Description::fromJson(const QJsonObject &json)
{
    const auto text = [&json](const char *key) { return json[key].toString(); };
    return {.label = text("label"),
            .summary = text("summary"),
            .metadata = metadataFromJson(json["metadata"].toArray()),
            .rights = text("rights"),
            .requiredStatement = {text("statementLabel"), text("statement")},
            .provider = {text("provider"), text("providerHomepage"), text("providerLogo")},
            .viewingDirection = text("viewingDirection"),
            .behavior = text("behavior"),
            .date = text("date"),
            .thumbnailPosition = json["thumbnailPosition"].toInt()};
}

} // namespace recto
