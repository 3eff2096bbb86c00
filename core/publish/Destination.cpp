#include "core/publish/Destination.h"

#include "core/base/Tr.h"
#include "core/net/HttpClient.h"

#include <QRegularExpression>

namespace recto {
namespace {

void validateS3(const Destination &destination)
{
    requireBucket(destination.s3Bucket, destination.s3Region, destination.s3Endpoint);
    if (destination.s3Origin == S3Origin::PublicUrl)
        requireBaseUrl(destination.originUrl, Tr::tr("The bucket's public address"));
    if (destination.s3Origin != destination.workableS3Origin())
        throw Error(Tr::tr("A composite handler fetches only by http. Choose public or presigned "
                           "addresses for the bucket."));
}

template <typename Enum>
Enum enumNamed(const QStringList &names, const QJsonValue &name)
{
    return Enum(std::max<qsizetype>(0, names.indexOf(name.toString())));
}

} // namespace

void requireBaseUrl(const QString &address, const QString &what)
{
    const QUrl url(address);
    if (!url.userInfo().isEmpty())
        throw Error(Tr::tr("%1 must not hold a user name or password.").arg(what));
    if (!isWebAddress(address) || url.hasQuery() || url.hasFragment())
        throw Error(Tr::tr("%1 must be a web address such as https://example.org, not “%2”.")
                        .arg(what, address));
}

void requireBucket(const QString &bucket, const QString &region, const QString &endpoint)
{
    if (!bucket.contains(QRegularExpression(R"(\A[A-Za-z0-9][\w.-]*\z)")))
        throw Error(
            Tr::tr("The S3 bucket must be a name such as my-masters, not “%1”.").arg(bucket));
    if (!region.contains(QRegularExpression(R"(\A[\w-]*\z)")))
        throw Error(
            Tr::tr("The S3 region must be a name such as eu-west-1, not “%1”.").arg(region));
    if (!endpoint.isEmpty())
        requireBaseUrl(endpoint, Tr::tr("The S3 endpoint"));
}

QStringList routeNames()
{
    return {"direct", "folder", "s3", "composite"};
}

QStringList dialectNames()
{
    return {"current", "legacy"};
}

QStringList s3OriginNames()
{
    return {"s3", "public", "presigned"};
}

QStringList routeTitles()
{
    return {Tr::tr("Directly"), Tr::tr("Through a published folder"), Tr::tr("Through S3"),
            Tr::tr("As a PDF, to the composite handler")};
}

QString routeHelpOf(Route route)
{
    switch (route) {
    case Route::Direct:
        return Tr::tr("Needs only the key. Takes files of up to 74 MB.");
    case Route::Folder:
        return Tr::tr("Masters are copied to a folder that a web server publishes, and the DLCS "
                      "fetches them from there.");
    case Route::S3:
        return Tr::tr("Masters go to a bucket, and the DLCS fetches them from there. Leave the key "
                      "empty to use your AWS settings.");
    case Route::Composite:
        return Tr::tr(
            "The PDF goes to a folder or a bucket, and the DLCS makes the images itself.");
    }
    return {};
}

bool Destination::uses(QString Destination::*setting) const
{
    const bool usesFolder = route != Route::Direct && !usesS3();
    if (setting == &Destination::compositeApi)
        return route == Route::Composite;
    if (setting == &Destination::originFolder)
        return usesFolder;
    if (setting == &Destination::originUrl)
        return usesFolder || (usesS3() && s3Origin == S3Origin::PublicUrl);
    if (setting == &Destination::s3Bucket)
        return route == Route::S3 || route == Route::Composite;
    if (setting == &Destination::s3Endpoint || setting == &Destination::s3Region ||
        setting == &Destination::s3Profile)
        return usesS3();
    return true;
}

S3Origin Destination::workableS3Origin() const
{
    // A composite handler fetches only by http.
    return route == Route::Composite && s3Origin == S3Origin::S3Uri ? S3Origin::Presigned
                                                                    : s3Origin;
}

Destination Destination::ofSite(const SiteSettings &site)
{
    return {.publisher = "site", .site = site};
}

QString Destination::customerUrl() const
{
    return withoutTrailingSlash(QUrl(api).toString(QUrl::FullyEncoded)) + "/customers/" +
           QString::number(customer);
}

std::optional<QString> Destination::exposedHost() const
{
    for (const QString &address : {api, manifestStore, usesS3() ? s3Endpoint : QString(),
                                   route == Route::Composite ? compositeApi : QString()}) {
        if (net::isExposed(QUrl(address)))
            return QUrl(address).host();
    }
    return std::nullopt;
}

void Destination::validateAccount() const
{
    requireBaseUrl(api, Tr::tr("The DLCS's API address"));
    if (customer < 1)
        throw Error(Tr::tr("The customer number is missing."));
    if (const std::optional<QString> host = exposedHost(); host && !allowsPlainHttp) {
        throw Error(
            Tr::tr(
                "The address of %1 starts with http://, so anyone on the way could read your key. "
                "Use https://, or allow plain http (--allow-http).")
                .arg(*host));
    }
}

void Destination::validate() const
{
    if (site.isSet() || !hasDlcs())
        site.validate();
    if (!hasDlcs())
        return;
    validateAccount();
    if (!manifestStore.isEmpty())
        requireBaseUrl(manifestStore, Tr::tr("The manifest store's address"));
    if (space < 1)
        throw Error(Tr::tr("The space is missing."));
    if (route == Route::Composite && !compositeApi.isEmpty())
        requireBaseUrl(compositeApi, Tr::tr("The composite handler's address"));
    if (usesS3()) {
        validateS3(*this);
    } else if (route != Route::Direct) {
        if (originFolder.isEmpty())
            throw Error(
                Tr::tr("This route needs a folder that a web server publishes (--origin-folder)."));
        requireBaseUrl(originUrl, Tr::tr("The folder's public address (--origin-url)"));
    }
}

QJsonObject Destination::toJson() const
{
    return {{"name", name},
            {"api", api},
            {"customer", customer},
            {"space", space},
            {"route", routeNames().at(int(route))},
            {"dialect", dialectNames().at(int(dialect))},
            {"originFolder", originFolder},
            {"originUrl", originUrl},
            {"s3Bucket", s3Bucket},
            {"s3Endpoint", s3Endpoint},
            {"s3Region", s3Region},
            {"s3Profile", s3Profile},
            {"s3Origin", s3OriginNames().at(int(s3Origin))},
            {"compositeApi", compositeApi},
            {"allowsPlainHttp", allowsPlainHttp},
            {"publisher", publisher},
            {"site", site.toJson()},
            {"manifestStore", manifestStore},
            {"usesNamedQuery", usesNamedQuery}};
}

Destination Destination::fromJson(const QJsonObject &json)
{
    const auto text = [&json](const char *key) { return json[key].toString(); };
    return {.name = text("name"),
            .api = text("api"),
            .customer = json["customer"].toInt(),
            .space = json["space"].toInt(),
            .route = enumNamed<Route>(routeNames(), json["route"]),
            .dialect = enumNamed<ChannelDialect>(dialectNames(), json["dialect"]),
            .originFolder = text("originFolder"),
            .originUrl = text("originUrl"),
            .s3Bucket = text("s3Bucket"),
            .s3Endpoint = text("s3Endpoint"),
            .s3Region = text("s3Region"),
            .s3Profile = text("s3Profile"),
            .s3Origin = enumNamed<S3Origin>(s3OriginNames(), json["s3Origin"]),
            .compositeApi = text("compositeApi"),
            .allowsPlainHttp = json["allowsPlainHttp"].toBool(),
            .publisher = json["publisher"].toString(Destination().publisher),
            .site = SiteSettings::fromJson(json["site"].toObject()),
            .manifestStore = text("manifestStore"),
            .usesNamedQuery = json["usesNamedQuery"].toBool()};
}

} // namespace recto
