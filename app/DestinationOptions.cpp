#include "app/DestinationOptions.h"

#include "app/Console.h"
#include "core/base/Tr.h"
#include "core/publish/Keychain.h"
#include "core/publish/SavedDestinations.h"
#include "core/publish/site/HostKeys.h"
#include "core/publish/site/RememberedSite.h"

#include <QDir>
#include <QEventLoop>
#include <QRegularExpression>

#include <array>
#include <climits>

namespace recto::app {
namespace {

struct RouteOption {
    const char *name;
    QString Destination::*setting;
};

constexpr std::array routeOptions{RouteOption{"origin-folder", &Destination::originFolder},
                                  RouteOption{"origin-url", &Destination::originUrl},
                                  RouteOption{"s3-bucket", &Destination::s3Bucket},
                                  RouteOption{"s3-endpoint", &Destination::s3Endpoint},
                                  RouteOption{"s3-region", &Destination::s3Region},
                                  RouteOption{"s3-profile", &Destination::s3Profile},
                                  RouteOption{"composite-api", &Destination::compositeApi}};

Destination savedDestination(const CommandLine &line)
{
    if (!line.has("destination")) {
        if (line.offers("site") && line.has("site") && !line.has("api"))
            return Destination::ofSite({});
        if (line.offers("site") && !line.has("api") && !line.has("customer"))
            throw UsageError(
                Tr::tr("Say where to: --site for a website, --api for a DLCS, or --destination."));
        line.required("api");
        return {};
    }
    for (const Destination &saved : savedDestinations()) {
        if (saved.name == line.value("destination"))
            return saved;
    }
    throw UsageError(Tr::tr("No destination is saved as “%1”.").arg(line.value("destination")));
}

void takeText(const CommandLine &line, const QString &option, QString &value)
{
    if (line.has(option))
        value = line.value(option);
}

template <typename Enum>
void takeChoice(const CommandLine &line, const QString &option, const QStringList &names,
                Enum &value)
{
    if (line.has(option))
        value = Enum(names.indexOf(line.choice(option, names)));
}

void takeSite(const CommandLine &line, SiteSettings &site)
{
    takeText(line, "site", site.location);
    takeText(line, "site-url", site.url);
    if (line.has("site-title"))
        site.title = siteTitleFrom(line.value("site-title"), true);
    takeText(line, "ssh-key", site.keyFile);
    if (!site.isSet() && line.has("site-url"))
        throw UsageError(Tr::tr("--site-url needs --site, to say where the files go."));
    if (site.store() == SiteSettings::Store::S3) {
        takeText(line, "s3-endpoint", site.s3Endpoint);
        takeText(line, "s3-region", site.s3Region);
        takeText(line, "s3-profile", site.s3Profile);
    }
    if (site.store() == SiteSettings::Store::Sftp && line.has("host-key")) {
        if (!line.value("host-key").contains(QRegularExpression(R"(\ASHA256:[A-Za-z0-9+/]{43}\z)")))
            throw UsageError(
                Tr::tr("--host-key takes a fingerprint as ssh prints it, starting with SHA256:."));
        trustHostKey(serverOf(site.location), line.value("host-key"));
    }
}

} // namespace

void addAccountOptions(CommandLine &line)
{
    line.addOption("destination", "NAME", Tr::tr("A destination saved in the window."));
    line.addOption("api", "URL", Tr::tr("The DLCS's API."));
    line.addOption("customer", "N", Tr::tr("The customer number."));
    line.addFlag("allow-http", Tr::tr("Send keys over plain http to another computer."));
}

void addDestinationOptions(CommandLine &line)
{
    addAccountOptions(line);
    line.addOption("space", "N", Tr::tr("The space."));
    line.addOption("route", routeNames().join('|'),
                   Tr::tr("How the files get there. Default: direct"));
    line.addOption("dialect", dialectNames().join('|'),
                   Tr::tr("How to spell delivery channels. Default: current"));
    line.addOption("origin-folder", "DIR", Tr::tr("A folder that a web server publishes."));
    line.addOption("origin-url", "URL",
                   Tr::tr("The public address of that folder, or of the bucket."));
    line.addOption("s3-bucket", "B", Tr::tr("The bucket."));
    line.addOption("s3-endpoint", "URL", Tr::tr("The S3 store, if it is not Amazon's."));
    line.addOption("s3-region", "R", Tr::tr("The bucket's region."));
    line.addOption("s3-profile", "NAME", Tr::tr("The AWS profile to take the key from."));
    line.addOption(
        "s3-origin", s3OriginNames().join('|'),
        Tr::tr("How the DLCS addresses the files. Default: s3, or public with --origin-url"));
    line.addOption("composite-api", "URL", Tr::tr("The composite handler."));
    line.addOption("manifests", "URL", Tr::tr("The DLCS's manifest store, without the customer."));
    line.addFlag(
        "named-query",
        Tr::tr(
            "Without a manifest store, link to the DLCS's named query, which has no description."));
    line.addOption("site", "FOLDER|s3://BUCKET/PREFIX|sftp://USER@HOST/PATH",
                   Tr::tr("Where a website's files go. With --api, the images go to the DLCS."));
    line.addOption(
        "site-url", "URL",
        Tr::tr("The site's public address. A folder without one works on this computer only."));
    line.addOption("site-title", "TEXT",
                   Tr::tr("The title of its front page. Default: the one that it has"));
    line.addOption("ssh-key", "FILE",
                   Tr::tr("The private key for SFTP. Default: the agent's, or a usual one"));
    line.addOption("host-key", "SHA256:…",
                   Tr::tr("Accept the SFTP server's key with this fingerprint, from now on."));
}

Destination accountFrom(const CommandLine &line)
{
    Destination destination = savedDestination(line);
    takeText(line, "api", destination.api);
    destination.customer = line.integer("customer", 1, INT_MAX).value_or(destination.customer);
    destination.allowsPlainHttp |= line.has("allow-http");
    if (destination.hasDlcs() || !line.offers("site"))
        asUsage([&] { destination.validateAccount(); });
    return destination;
}

Destination destinationFrom(const CommandLine &line)
{
    Destination destination = accountFrom(line);
    takeSite(line, destination.site);
    takeText(line, "manifests", destination.manifestStore);
    destination.usesNamedQuery |= line.has("named-query");
    if (!destination.hasDlcs() &&
        (line.has("api") || line.has("manifests") || line.has("named-query")))
        throw UsageError(Tr::tr("A manifest store and a named query belong to a DLCS. Give its "
                                "--api, --customer and --space, and no saved site."));
    destination.space = line.integer("space", 1, INT_MAX).value_or(destination.space);
    takeChoice(line, "route", routeNames(), destination.route);
    takeChoice(line, "dialect", dialectNames(), destination.dialect);
    for (const auto &[option, setting] : routeOptions)
        takeText(line, option, destination.*setting);
    destination.s3Origin =
        line.has("origin-url") ? S3Origin::PublicUrl : destination.workableS3Origin();
    takeChoice(line, "s3-origin", s3OriginNames(), destination.s3Origin);
    for (const auto &[option, setting] : routeOptions) {
        const bool isForSite = destination.site.store() == SiteSettings::Store::S3 &&
                               QString(option).startsWith("s3-") &&
                               setting != &Destination::s3Bucket;
        if (line.has(option) && !destination.uses(setting) && !isForSite)
            printMessage(Tr::tr("The %1 route has no use for --%2. Choose one with --route.")
                             .arg(routeNames().at(int(destination.route)), option));
    }
    asUsage([&] { destination.validate(); });
    return destination;
}

Secrets secretsFor(const Destination &destination)
{
    Secrets secrets;
    QEventLoop loop;
    keychain::findSecrets(destination, &loop, [&](const Secrets &found) {
        secrets = found;
        loop.quit();
    });
    loop.exec();
    return secrets;
}

Secrets requiredSecretsFor(const Destination &destination)
{
    Secrets secrets = secretsFor(destination);
    if (!secrets.areEnoughFor(destination)) {
        throw UsageError(
            Tr::tr("There is no key for %1. Set RECTO_DLCS_KEY and RECTO_DLCS_SECRET, or save the "
                   "destination in the window.")
                .arg(destination.api));
    }
    return secrets;
}

} // namespace recto::app
