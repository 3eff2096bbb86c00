#include "core/publish/site/SiteContents.h"

#include "core/base/FileNames.h"
#include "core/base/Files.h"
#include "core/convert/Derivatives.h"
#include "core/iiif/Alto.h"
#include "core/model/SafeId.h"
#include "core/pdf/OfferedPdf.h"
#include "core/publish/OriginStore.h"
#include "core/publish/exports/Exports.h"
#include "core/site/SiteFile.h"
#include "core/site/Tiles.h"
#include "core/workspace/Workspace.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace recto {

SiteContents::SiteContents(const Workspace &workspace, const Item &item, const QString &name,
                           const Destination &destination, Pages pages)
    : m_base(destination.site.address())
    , m_name(name)
    , m_dlcs(destination.hasDlcs() ? std::make_unique<PublishedLinks>(
                                         workspace, item, destination.address(), QString())
                                   : nullptr)
    , m_assets(m_dlcs                ? m_dlcs->assets()
               : pages == Pages::All ? convertedAssetsOf(item)
                                     : assetsOf(item))
{
    if (pages == Pages::Converted)
        m_assets.removeIf([](const Asset &asset) { return !asset.master; });
    for (const Asset &asset : std::as_const(m_assets)) {
        if (!m_dlcs)
            addMediaOf(asset, item.delivery);
        if (const Master *own = item.masterOf(asset.page); own && !asset.textDigest.isEmpty())
            addTextOf(asset, own->size);
    }
    if (m_dlcs || pages == Pages::Converted)
        return;
    if (const std::optional<Asset> source = offeredPdfOf(workspace, item)) {
        if (!source->master)
            throw Error(source->error);
        addOriginal(source->id(), *source->master, "pdf");
    }
}

QString SiteContents::add(const QString &id, const SitePart &part)
{
    m_parts.insert(id, part);
    return m_base + '/' + part.place;
}

void SiteContents::addOriginal(const QString &id, const Master &master, const QString &suffix)
{
    // A web server must not run what it is given, and a browser must not take it for a page.
    static const QStringList shown{"jpg",  "jpeg", "png",  "gif",  "webp", "tif",
                                   "tiff", "jp2",  "bmp",  "heic", "pdf",  "txt",
                                   "csv",  "zip",  "docx", "xlsx", "odt",  "epub"};
    const bool isPlain =
        shown.contains(suffix.toLower()) ||
        site::mediaTypeAt("a." + suffix).contains(QRegularExpression(R"(\A(audio|video)/)"));
    const QString stem = safeIdPart(m_name).replace('.', '_');
    const QString name =
        FileNames(QStringList())
            .nameFor(stem, isPlain ? '.' + suffix.toLower() : '_' + safeIdPart(suffix) + ".bin");
    const auto path = [master](const Workspace &, const std::stop_token &) {
        OriginFile{.path = master.file, .sha256 = master.sha256}.requireIntact(
            sha256OfFile(master.file));
        return master.file;
    };
    m_files.insert(
        id, add(id, {.place = "files/" + master.sha256.left(20) + '/' + name, .path = path}));
}

void SiteContents::addMediaOf(const Asset &asset, const Delivery &delivery)
{
    const Master &master = asset.master.value();
    const Family family = familyOf(master.mediaType);
    const bool isTranscoded =
        family == Family::Timebased && delivery.channelsFor(family).contains(Channel::Av);
    // The URL is in an info.json, so a site that has moved needs new ones.
    if (const std::optional<Picture> picture = master.picture())
        m_tiles.insert(
            asset.id(),
            add(asset.id(),
                {"images/" + site::shortHashOf((m_base + master.sha256).toUtf8()), picture}));
    if (isTranscoded) {
        const QString format = master.mediaType.startsWith("audio/") ? "mp3" : "mp4";
        const auto path = [master, format](const Workspace &workspace,
                                           const std::stop_token &stop) {
            return derivativeOf(workspace, master, format, stop).path;
        };
        m_transcodes.insert(
            asset.id(), add(asset.id(), {.place = "media/" + master.sha256.left(20) + '.' + format,
                                         .path = path}));
    } else if (master.isOriginal) {
        addOriginal(asset.id(), master, QFileInfo(master.file).suffix());
    }
}

void SiteContents::addTextOf(const Asset &asset, QSize size)
{
    const QString identity =
        QString("%1 %2 %3").arg(asset.textDigest).arg(size.width()).arg(size.height());
    const auto bytes = [page = asset.page.key, size](const Workspace &workspace) {
        return iiif::altoOf(workspace.textOf(page), size);
    };
    m_texts.insert(
        asset.id(),
        add(asset.id(),
            {.place = "text/" + site::shortHashOf(identity.toUtf8()) + ".xml", .bytes = bytes}));
}

QString SiteContents::addressOf(const QString &assetId) const
{
    return m_transcodes.value(assetId, m_files.value(assetId, m_tiles.value(assetId)));
}

QString SiteContents::manifest(const Item &) const
{
    return m_base + "/items/" + m_name + "/manifest.json";
}

std::optional<iiif::ServiceLink> SiteContents::imageService(const Asset &asset) const
{
    if (m_dlcs)
        return m_dlcs->imageService(asset);
    const std::optional<Picture> picture = asset.master.value().picture();
    return picture ? std::optional(site::tileServiceAt(m_tiles[asset.id()], picture->size))
                   : std::nullopt;
}

QString SiteContents::file(const QString &assetId) const
{
    return m_dlcs ? m_dlcs->file(assetId) : m_files.value(assetId);
}

QString SiteContents::transcode(const QString &assetId, const QString &extension) const
{
    return m_dlcs ? m_dlcs->transcode(assetId, extension) : m_transcodes.value(assetId);
}

} // namespace recto
