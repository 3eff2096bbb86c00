#include "core/iiif/Describing.h"

#include "core/base/Tr.h"
#include "core/model/Dates.h"

#include <QMimeDatabase>
#include <QUrl>

namespace recto::iiif {
namespace {

/// Where IIIF allows HTML, clients take for it whatever starts with < and ends with >.
QString asPlainText(const QString &text)
{
    const QString trimmed = text.trimmed();
    return trimmed.startsWith('<') && trimmed.endsWith('>')
               ? "<span>" + text.toHtmlEscaped() + "</span>"
               : text;
}

QJsonObject plainTextMap(LanguageMap texts)
{
    for (QStringList &values : texts)
        std::transform(values.begin(), values.end(), values.begin(), asPlainText);
    return languageMap(texts);
}

QJsonObject labelled(const DetailInLanguages &detail)
{
    return {{"label", languageMap(detail.label)}, {"value", plainTextMap(detail.value)}};
}

/// `navDate` holds no more than a day, and viewers do not show it.
Description withDateAsDetail(Description description)
{
    const QString date = description.date;
    if (!date.isEmpty() && !isIsoDay(date) &&
        std::none_of(description.metadata.cbegin(), description.metadata.cend(),
                     [&date](const MetadataEntry &entry) { return entry.value == date; }))
        description.metadata.prepend({Tr::tr("Date"), date});
    return description;
}

QJsonObject providerOf(const Provider &provider, const QString &manifestUrl)
{
    const auto uri = [](const QString &address) {
        return QUrl(address).toString(QUrl::FullyEncoded);
    };
    const QJsonObject label =
        languageMap(provider.name.isEmpty() ? QUrl(provider.homepage).host() : provider.name);
    QJsonObject agent{
        {"id", provider.homepage.isEmpty() ? manifestUrl + "/provider" : uri(provider.homepage)},
        {"type", "Agent"},
        {"label", label}};
    if (!provider.homepage.isEmpty()) {
        agent["homepage"] = QJsonArray{QJsonObject{{"id", uri(provider.homepage)},
                                                   {"type", "Text"},
                                                   {"label", label},
                                                   {"format", "text/html"}}};
    }
    if (!provider.logo.isEmpty()) {
        QJsonObject logo{{"id", uri(provider.logo)}, {"type", "Image"}};
        const QString format =
            QMimeDatabase()
                .mimeTypeForFile(QUrl(provider.logo).fileName(), QMimeDatabase::MatchExtension)
                .name();
        if (format.startsWith("image/"))
            logo["format"] = format;
        agent["logo"] = QJsonArray{logo};
    }
    return agent;
}

} // namespace

QJsonObject languageMap(const LanguageMap &texts)
{
    QJsonObject map;
    for (const auto &[language, values] : texts.asKeyValueRange())
        map[language] = QJsonArray::fromStringList(values);
    return map;
}

QJsonObject languageMap(const QString &text)
{
    return {{"none", QJsonArray{text}}};
}

QJsonArray metadataOf(const Description &description)
{
    QJsonArray entries;
    for (const DetailInLanguages &detail : detailsOf(withDateAsDetail(description)))
        entries.append(labelled(detail));
    return entries;
}

void describe(QJsonObject &manifest, const Description &description)
{
    if (const LanguageMap summaries = summariesOf(description); !summaries.isEmpty())
        manifest["summary"] = plainTextMap(summaries);
    if (const QJsonArray metadata = metadataOf(description); !metadata.isEmpty())
        manifest["metadata"] = metadata;
    if (!description.rights.isEmpty())
        manifest["rights"] = canonicalRights(description.rights);
    if (const DetailInLanguages credit = creditOf(description); !credit.value.isEmpty())
        manifest["requiredStatement"] = labelled(credit);
    if (description.provider != Provider())
        manifest["provider"] =
            QJsonArray{providerOf(description.provider, manifest["id"].toString())};
    if (!description.viewingDirection.isEmpty())
        manifest["viewingDirection"] = description.viewingDirection;
    if (!description.behavior.isEmpty())
        manifest["behavior"] = QJsonArray{description.behavior};
}

} // namespace recto::iiif
