#pragma once

#include <QJsonObject>

namespace recto {

/// Where a site's files go, and where visitors find them.
struct SiteSettings {
    enum class Store { Folder, S3, Sftp };

    QString location; ///< A folder, s3://BUCKET/PREFIX or sftp://USER@HOST/PATH; empty for no site.
    QString url;      ///< May be empty for a folder, which then works on this computer only.
    QString title;    ///< Of its front page.
    QString s3Endpoint;
    QString s3Region;
    QString s3Profile;
    QString keyFile; ///< For SFTP, if not the agent's or a usual one.

    bool isSet() const { return !location.isEmpty(); }
    Store store() const;

    /// The journal knows a site by where its files are, so that its address can be put right.
    QString identity() const;

    /// Its URL, without a slash at the end.
    QString address() const;

    /// For a menu. No other site has the same.
    QString shortName() const;

    /// Throws Error, naming what is missing or wrong.
    void validate() const;

    bool operator==(const SiteSettings &) const = default;
    QJsonObject toJson() const;
    static SiteSettings fromJson(const QJsonObject &json);
};

/// With a folder made absolute, so that it means the same from anywhere.
QString absoluteLocation(const QString &location);

} // namespace recto
