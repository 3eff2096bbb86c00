#include "core/publish/site/PublicAddress.h"

#include "core/base/Tr.h"
#include "core/base/Urls.h"

namespace recto {
namespace {

/// As from a viewer on another site. The name is reserved, and so is nobody's.
constexpr const char *strangersOrigin = "https://viewer.invalid";

/// With the status 0 if no answer came.
net::Answer askAsAnotherSite(const QUrl &url, const net::Patience &patience)
{
    try {
        return net::send({.url = url,
                          .headers = {{"Origin", strangersOrigin}},
                          .longestSilence = std::chrono::seconds(10),
                          .enoughBytes = 1,
                          .keepsCookies = false},
                         patience.stop);
    } catch (const net::Cancelled &) {
        throw;
    } catch (const Error &) {
        return {};
    }
}

QString corsSettingFor(const QByteArray &serverHeader)
{
    QString apache = Tr::tr("On Apache, put this in the site's .htaccess file: %1")
                         .arg(R"(Header set Access-Control-Allow-Origin "*")");
    QString nginx = Tr::tr("On nginx, put this in the site's location block: %1")
                        .arg(R"(add_header Access-Control-Allow-Origin "*" always;)");
    const QString s3 =
        Tr::tr("On S3, give the bucket this CORS configuration: %1")
            .arg(R"([{"AllowedOrigins": ["*"], "AllowedMethods": ["GET", "HEAD"]}])");
    const QByteArray server = serverHeader.toLower();
    if (server.startsWith("apache") || server.startsWith("litespeed"))
        return apache;
    if (server.startsWith("nginx") || server.startsWith("openresty"))
        return nginx;
    return server.startsWith("amazons3") ? s3 : QStringList{apache, nginx, s3}.join('\n');
}

} // namespace

QString finalAddressOf(const QString &siteAddress, const net::Patience &patience,
                       const QString &place)
{
    constexpr int mostRedirects = 8;
    const QString ending = '/' + place;
    QUrl url(siteAddress + ending);
    QString address = siteAddress;
    for (int step = 0; step < mostRedirects && isWebAddress(address); ++step) {
        const net::Answer answer = askAsAnotherSite(url, patience);
        url = url.resolved(QUrl::fromEncoded(answer.headers["location"]));
        const QString next = url.toString(QUrl::FullyEncoded);
        // A host may send what it lacks to an error page or a login, which is no address of the
        // site.
        if (!answer.isRedirect() || !isWebAddress(next) || !next.endsWith(ending) ||
            url.hasQuery() || url.hasFragment() || !url.userInfo().isEmpty())
            break;
        address = next.chopped(ending.size());
    }
    return net::haveSameOrigin(QUrl(address), QUrl(siteAddress)) ? QString() : address;
}

QString refusalOfRedirect(const QString &siteAddress, const QString &finalAddress)
{
    return Tr::tr("%1 sends its visitors on to %2, where items made for the first address do not "
                  "show. Make the second the site's public address (--site-url %2).")
        .arg(siteAddress, finalAddress);
}

Destination withSiteAddress(Destination destination, const QString &address)
{
    const bool isNamedAfterIt = destination.name == destination.site.shortName();
    destination.site.url = address;
    if (isNamedAfterIt)
        destination.name = destination.site.shortName();
    return destination;
}

Sighting withRedirectsChecked(const Sighting &sighting, const QString &link,
                              const net::Patience &patience)
{
    if (sighting.verdict != Sighting::Verdict::AsChosen || !link.endsWith("/index.html"))
        return sighting;
    // Some hosts drop "index.html" as they redirect, so the manifest beside it is asked for.
    const QString address = link.section('/', 0, -4);
    const QString finalAddress =
        finalAddressOf(address, patience, link.section('/', -3, -2) + "/manifest.json");
    if (finalAddress.isEmpty())
        return sighting;
    return {Sighting::Verdict::NotShown, refusalOfRedirect(address, finalAddress)};
}

QString adviceOnCors(const QString &manifest, const net::Patience &patience)
{
    if (!isWebAddress(manifest))
        return {};
    const net::Answer answer = askAsAnotherSite(QUrl(manifest), patience);
    const QByteArray allowed = answer.headers["access-control-allow-origin"].trimmed();
    if (!answer.isSuccess() || allowed == "*" || allowed == strangersOrigin)
        return {};
    // Qt joins a header that comes twice, as when both a proxy and the server add it.
    if (allowed.contains(',') && allowed.contains('*'))
        return Tr::tr(
            "The site's own pages work, but IIIF viewers on other sites cannot open its "
            "items: the host sends the header Access-Control-Allow-Origin more than once, "
            "which browsers refuse. Set it in one place only.");
    return Tr::tr(
               "The site's own pages work, but IIIF viewers on other sites cannot open its items "
               "until the host sends the header Access-Control-Allow-Origin: *") +
           '\n' + corsSettingFor(answer.headers["server"]);
}

} // namespace recto
