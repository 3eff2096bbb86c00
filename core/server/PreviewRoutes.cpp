#include "core/base/Tr.h"
#include "core/iiif/Builders.h"
#include "core/server/Routes.h"
#include "core/site/CataloguePages.h"
#include "core/site/ItemPage.h"
#include "core/workspace/Workspace.h"

namespace recto {
namespace {

site::Setting previewSettingOf(const RouteCall &call)
{
    return {call.root + "/preview",
            Tr::tr("This is a preview. Its address works on this computer only.")};
}

QList<Asset> shownAssetsOf(const Item &item)
{
    QList<Asset> assets = assetsOf(item);
    assets.removeIf([](const Asset &asset) { return !asset.master; });
    return assets;
}

QList<site::SiteFile> previewOfItem(const RouteCall &call, const QString &id, const QString &place)
{
    const Item item = iiif::itemNamed(id, call.workspace);
    site::Setting setting = previewSettingOf(call);
    if (item.delivery.isRestricted())
        setting.notice +=
            ' ' + Tr::tr("The item is restricted, so visitors will not get this page.");
    if (!call.workspace.hasCanvases(item.key))
        throw iiif::NotFound(Tr::tr("“%1” has no page to show yet.").arg(item.label()));
    const site::ItemPage page(item, item.id, shownAssetsOf(item), call.links(), call.workspace,
                              setting);
    // While pages are being converted, the scripts' names change from one request to the next.
    if (place.section('/', -1).startsWith("words-"))
        return {{place, page.words(call.workspace)}};
    return {place.section('/', -1).startsWith("book-") ? site::SiteFile{place, page.book().bytes}
                                                       : page.page()};
}

QList<site::SiteFile> previewOfCatalogue(const RouteCall &call)
{
    QList<site::Card> cards;
    for (const Item &item : call.workspace.items()) {
        if (!item.delivery.isRestricted() && call.workspace.hasCanvases(item.key))
            cards.append(
                site::Card::of(item, item.id, shownAssetsOf(item), call.links(), call.workspace));
    }
    return site::cataloguePagesOf(cards, {}, previewSettingOf(call));
}

} // namespace

std::optional<http::Response> previewRoutes(const RouteCall &call)
{
    if (call.path.value(0) != "preview")
        return std::nullopt;
    const QStringList steps = call.path.mid(1);
    const QString place = steps.join('/');
    QList<site::SiteFile> files;
    if (steps.size() == 3 && steps[0] == "items")
        files = previewOfItem(call, steps[1], place);
    else if (steps.value(0) == "viewer")
        files = site::sharedFiles();
    else if (place.endsWith("index.html") || place.endsWith("collection.json"))
        files = previewOfCatalogue(call);
    for (const site::SiteFile &file : std::as_const(files)) {
        if (file.place == place)
            return http::Response::of(file.bytes, site::mediaTypeAt(place))
                .with("Content-Security-Policy", QString("script-src %1/preview/").arg(call.root));
    }
    return std::nullopt;
}

} // namespace recto
