#include "core/publish/site/SiteSettings.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/publish/site/RememberedSite.h"

#include <QDir>

namespace recto {

QString absoluteLocation(const QString &location)
{
    if (location.isEmpty() || location.contains("://"))
        return location;
    const QString path = QDir::fromNativeSeparators(location);
    return QDir::cleanPath(
        QDir(path.startsWith("~/") ? QDir::homePath() + path.mid(1) : path).absolutePath());
}

SiteSettings::Store SiteSettings::store() const
{
    if (location.startsWith("s3://", Qt::CaseInsensitive))
        return Store::S3;
    return location.startsWith("sftp://", Qt::CaseInsensitive) ? Store::Sftp : Store::Folder;
}

QString SiteSettings::identity() const
{
    const QString place =
        store() == Store::Folder ? absoluteLocation(location) : withoutTrailingSlash(location);
    return store() == Store::S3 && !s3Endpoint.isEmpty()
               ? place + " (" + withoutTrailingSlash(s3Endpoint) + ')'
               : place;
}

QString SiteSettings::address() const
{
    const QUrl base = url.isEmpty() ? QUrl::fromLocalFile(absoluteLocation(location)) : QUrl(url);
    return withoutTrailingSlash(base.toString(QUrl::FullyEncoded));
}

QString SiteSettings::shortName() const
{
    if (!url.isEmpty())
        return withoutTrailingSlash(url.section("://", 1));
    const QString home = QDir::homePath() + '/';
    return QDir::toNativeSeparators(location.startsWith(home) ? "~/" + location.mid(home.size())
                                                              : location);
}

void SiteSettings::validate() const
{
    const QUrl place(location);
    if (location.isEmpty() || (store() == Store::Folder && location.contains("://")))
        throw Error(
            Tr::tr("A site goes to a folder, to s3://BUCKET/PREFIX or to sftp://USER@HOST/PATH."));
    if (store() == Store::S3)
        requireBucket(location.section('/', 2, 2), s3Region, s3Endpoint);
    if (store() == Store::Sftp && !place.password().isEmpty())
        throw Error(Tr::tr("%1 must not hold a password.").arg(Tr::tr("The site's location")));
    if (store() == Store::Sftp &&
        (place.host().isEmpty() || place.host().startsWith('-') || place.path().isEmpty() ||
         place.hasQuery() || place.hasFragment()))
        throw Error(Tr::tr("An SFTP site needs a host and a folder, as in "
                           "sftp://curator@example.org/var/www/books, or "
                           "sftp://curator@example.org/~/www for one in your home."));
    if (store() != Store::Folder || !url.isEmpty())
        requireBaseUrl(url, Tr::tr("The site's public address (--site-url)"));
}

QJsonObject SiteSettings::toJson() const
{
    QJsonObject json{{"location", location},     {"url", url},           {"title", title},
                     {"s3Endpoint", s3Endpoint}, {"s3Region", s3Region}, {"s3Profile", s3Profile},
                     {"keyFile", keyFile}};
    if (title.isEmpty() && saysTitle(*this))
        json["hasUsualTitle"] = true;
    return json;
}

SiteSettings SiteSettings::fromJson(const QJsonObject &json)
{
    const auto text = [&json](const char *key) { return json[key].toString(); };
    return {text("location"),
            text("url"),
            siteTitleFrom(text("title"), json["hasUsualTitle"].toBool()),
            text("s3Endpoint"),
            text("s3Region"),
            text("s3Profile"),
            text("keyFile")};
}

} // namespace recto
