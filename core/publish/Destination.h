#pragma once

#include "core/base/Urls.h"
#include "core/publish/site/SiteSettings.h"

#include <QJsonObject>

#include <optional>

namespace recto {

/// How the bytes reach a DLCS.
enum class Route { Direct, Folder, S3, Composite };

/// How delivery channels are spelled to it.
enum class ChannelDialect { Current, Legacy };

/// How an object in S3 is named to it.
enum class S3Origin { S3Uri, PublicUrl, Presigned };

// In the order of the enumerators, as options and settings spell them.
QStringList routeNames();
QStringList dialectNames();
QStringList s3OriginNames();

// For people. The titles are in the order of the enumerators.
QStringList routeTitles();
QString routeHelpOf(Route route);

/// A site, or a DLCS with its customer, its space and the route there. It holds no secret.
struct Destination {
    QString name;
    QString api;
    int customer = 0;
    int space = 0;
    Route route = Route::Direct;
    ChannelDialect dialect = ChannelDialect::Current;
    QString originFolder;
    QString originUrl; ///< Where the folder, or the bucket, is published.
    QString s3Bucket;
    QString s3Endpoint; ///< Empty for Amazon's own.
    QString s3Region;
    QString s3Profile;
    S3Origin s3Origin = S3Origin::S3Uri;
    QString compositeApi;
    bool allowsPlainHttp = false;
    QString publisher = "dlcs"; ///< See publisherFor().

    // Where the items go as a whole, with their description and order. A DLCS may have none.
    SiteSettings site;
    QString manifestStore;       ///< Without the customer.
    bool usesNamedQuery = false; ///< In place of a manifest store.

    static Destination ofSite(const SiteSettings &site);

    bool hasDlcs() const { return publisher == "dlcs"; }

    /// What identifies it in the journal.
    QString address() const { return hasDlcs() ? spaceUrl() : site.identity(); }

    QString customerUrl() const;

    QString spaceUrl() const { return customerUrl() + "/spaces/" + QString::number(space); }

    bool usesS3() const
    {
        return route == Route::S3 || (route == Route::Composite && !s3Bucket.isEmpty());
    }

    /// Whether the route has a use for one of the settings above.
    bool uses(QString Destination::*setting) const;

    /// Whether pages must be converted before they can be sent.
    bool needsMasters() const { return route != Route::Composite; }

    /// Whether more than the account and the space had to be chosen.
    bool hasSpecialRoute() const
    {
        return route != Route::Direct || dialect != ChannelDialect::Current;
    }

    /// `s3Origin`, or the nearest that the route can use.
    S3Origin workableS3Origin() const;

    /// Whether anyone can fetch the files that are put at the origin.
    bool hasPublicOrigin() const
    {
        return usesS3() ? s3Origin == S3Origin::PublicUrl : route != Route::Direct;
    }

    /// Whether the DLCS needs a way of its own into the bucket.
    bool namesS3Origins() const { return usesS3() && s3Origin == S3Origin::S3Uri; }

    /// The first host that would be sent secrets over plain http.
    std::optional<QString> exposedHost() const;

    // These throw Error, naming what is missing or wrong.
    void validateAccount() const;
    void validate() const;

    bool operator==(const Destination &) const = default;
    QJsonObject toJson() const;
    static Destination fromJson(const QJsonObject &json);
};

// These throw Error, naming what is wrong.
void requireBaseUrl(const QString &address, const QString &what);
void requireBucket(const QString &bucket, const QString &region, const QString &endpoint);

} // namespace recto
