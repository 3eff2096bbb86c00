#include "core/model/Description.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/model/Dates.h"
#include "core/model/Languages.h"

#include <QJsonArray>
#include <QUrl>

namespace recto {
namespace {

QJsonObject jsonOfTranslation(const Translation &translation)
{
    QJsonObject details;
    for (const auto &[label, detail] : translation.details.asKeyValueRange())
        details[label] = QJsonObject{{"label", detail.label},
                                     {"values", QJsonArray::fromStringList(detail.values)}};
    return {{"label", translation.label},
            {"summary", translation.summary},
            {"statementLabel", translation.requiredStatement.label},
            {"statement", translation.requiredStatement.value},
            {"details", details}};
}

Translation translationFromJson(const QJsonValue &json)
{
    Translation translation{json["label"].toString(),
                            json["summary"].toString(),
                            {json["statementLabel"].toString(), json["statement"].toString()}};
    const QJsonObject details = json["details"].toObject();
    for (const QString &label : details.keys())
        translation.details.insert(
            label, {details[label]["label"].toString(), jsonStrings(details[label]["values"])});
    return translation;
}

template <typename Part>
void takePart(Part &present, const Part &given, const Part &earlier)
{
    if (given != Part() || present == earlier)
        present = given;
}

} // namespace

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
    for (const auto field :
         {&Description::summary, &Description::date, &Description::rights, &Description::language,
          &Description::viewingDirection, &Description::behavior})
        takePart(description.*field, record.*field, earlier.*field);
    takePart(description.requiredStatement, record.requiredStatement, earlier.requiredStatement);
    takePart(description.provider, record.provider, earlier.provider);
    for (const QString &language : earlier.translations.keys() + record.translations.keys())
        takePart(description.translations[language], record.translations[language],
                 earlier.translations[language]);
    dropEmptyTranslations(description);
}

void Description::validate() const
{
    if (!rights.isEmpty() && !isRightsUri(rights)) {
        throw Error(Tr::tr("IIIF takes only a Creative Commons or RightsStatements.org address as "
                           "rights, or its name, such as CC BY-NC 4.0, and not “%1”. Put other "
                           "terms in the required statement.")
                        .arg(rights));
    }
    for (const QString &address : {provider.homepage, provider.logo}) {
        if (!address.isEmpty() && !isWebAddress(address))
            throw Error(
                Tr::tr("“%1” is not a web address that starts with https://.").arg(address));
    }
    if (DateReading::of(date).kind == DateReading::Kind::Impossible)
        throw Error(Tr::tr("“%1” is not a date: the calendar has no such day or month.").arg(date));
    for (const QString &tag : translations.keys() + QStringList(language)) {
        if (!tag.isEmpty())
            requiredLanguageTag(tag);
    }
}

QJsonObject Description::toJson() const
{
    QJsonObject json{{"label", label},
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
    if (!language.isEmpty())
        json["language"] = language;
    QJsonObject others;
    for (const auto &[tag, translation] : translations.asKeyValueRange())
        others[tag] = jsonOfTranslation(translation);
    if (!others.isEmpty())
        json["translations"] = others;
    return json;
}

Description Description::fromJson(const QJsonObject &json)
{
    const auto text = [&json](const char *key) { return json[key].toString(); };
    QMap<QString, Translation> translations;
    for (const QString &tag : json["translations"].toObject().keys())
        translations.insert(tag, translationFromJson(json["translations"][tag]));
    return {.label = text("label"),
            .summary = text("summary"),
            .metadata = metadataFromJson(json["metadata"].toArray()),
            .rights = text("rights"),
            .requiredStatement = {text("statementLabel"), text("statement")},
            .provider = {text("provider"), text("providerHomepage"), text("providerLogo")},
            .viewingDirection = text("viewingDirection"),
            .behavior = text("behavior"),
            .date = text("date"),
            .thumbnailPosition = json["thumbnailPosition"].toInt(),
            .language = text("language"),
            .translations = translations};
}

} // namespace recto
