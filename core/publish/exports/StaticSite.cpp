#include "core/base/FileNames.h"
#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Parallel.h"
#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/iiif/Alto.h"
#include "core/iiif/Manifest.h"
#include "core/model/HoldBack.h"
#include "core/pdf/OfferedPdf.h"
#include "core/publish/exports/EarlierSite.h"
#include "core/publish/exports/ExportedPages.h"
#include "core/publish/exports/Exports.h"
#include "core/publish/exports/FolderExport.h"
#include "core/publish/exports/StagedFolder.h"
#include "core/site/TileCutter.h"
#include "core/site/Tiles.h"
#include "core/sources/SourceAsset.h"
#include "core/workspace/Workspace.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QThread>

namespace recto {
namespace {

class StaticLinks : public iiif::Links
{
public:
    StaticLinks(const QString &base, const QString &site)
        : m_base(withoutTrailingSlash(QUrl(base).toString(QUrl::FullyEncoded)))
        , m_items(site + "/items")
        , m_images(site + "/images")
        , m_texts(site + "/text")
        , m_files(site + "/files")
    {
    }

    QString manifest(const Item &item) const override
    {
        return m_base + "/items/" + m_items.nameFor(item.id) + "/manifest.json";
    }
    QString collection(const QString &) const override { return m_base + "/collection.json"; }
    QString alto(const QString &assetId) const override
    {
        return m_base + "/text/" + m_texts.nameFor(assetId, ".xml");
    }
    QString file(const QString &assetId) const override
    {
        return m_base + "/files/" + m_files.nameFor(assetId, extensions.value(assetId));
    }

    std::optional<iiif::ServiceLink> imageService(const Asset &asset) const override
    {
        const std::optional<Picture> picture = asset.master.value().picture();
        if (!picture)
            return std::nullopt;
        return site::tileServiceAt(m_base + "/images/" + m_images.nameFor(asset.id()),
                                   picture->size);
    }

    QString base() const { return m_base; }
    QString nameOf(const Item &item) const { return m_items.nameFor(item.id); }
    QString placeOf(const QString &url) const { return url.mid(m_base.size()); }

    QHash<QString, QString> extensions; ///< By asset id. A web host picks a file's type by these.

private:
    QString m_base;

    // Each names an id when it is first asked for, and always the same from then on.
    mutable FileNames m_items;
    mutable FileNames m_images;
    mutable FileNames m_texts;
    mutable FileNames m_files;
};

void writeImages(const ExportJob &job, const Picture &picture, const QString &url,
                 const QString &folder, PictureReader &reader)
{
    site::TileCutter cutter(picture, reader);
    forEachInParallel(cutter.stepCount(), QThread::idealThreadCount(), [&](qsizetype step) {
        if (job.stop.stop_requested())
            return;
        for (const site::SiteFile &file : cutter.cut(step))
            writeFile(folder + '/' + file.place, file.bytes, Durability::Eventual);
    });
    if (!job.stop.stop_requested())
        writeFile(folder + "/info.json", compactJson(site::tileInfoOf(url, picture.size)));
}

bool isImageServiceFile(const QString &place)
{
    static const QRegularExpression form(
        R"(\A/images/[^/]+/(info\.json|(full|[\d,]+)/(max|[\d,]+)/0/default\.jpg(\.part)?)\z)");
    return place.contains(form);
}

/// An image's folder goes as a whole, so what others have put into it is carried over.
void discardFromSite(const QString &site, const QString &place, StagedFolder &folder)
{
    folder.discard(place);
    for (const QString &each : placesUnder(site, place)) {
        if (isImageServiceFile(each))
            continue;
        makeFolder(QFileInfo(folder.path() + each).path());
        if (!platform::addName(site + each, folder.path() + each))
            copyFile(site + each, folder.path() + each);
    }
}

/// An item that has been restricted since it was exported is taken out too.
EarlierSite earlierSiteOf(const ExportJob &job, StagedFolder &folder, QStringList itemIds)
{
    for (const Item &item : job.items) {
        if (item.delivery.isRestricted())
            throw Error(Tr::tr("“%1” is restricted, and a static export is open to all. Open it, "
                               "or leave it out.")
                            .arg(item.label()));
        if (const QString reason = whyHeldBack(item); !reason.isEmpty())
            throw Error(reason);
        itemIds.append(item.id);
    }
    for (const Item &item : job.workspace.items(Workspace::Detail::WithoutPages)) {
        if (isKeptOffSites(item))
            itemIds.append(item.id);
    }
    EarlierSite earlier(job.target, itemIds, [&job, &folder](const QString &path) {
        discardFromSite(job.target, path.mid(job.target.size()), folder);
    });
    if (!earlier.otherIds().isEmpty())
        job.onRemark(Tr::tr("These stay in the folder as they were exported before: %1")
                         .arg(earlier.otherIds().join(", ")));
    return earlier;
}

void writeSite(const ExportJob &job, StagedFolder &folder, FolderExport &tracked)
{
    const qsizetype total = job.convertedAssetCount();
    EarlierSite earlier = earlierSiteOf(job, folder, tracked.idsOfAbsorbedItems());
    StaticLinks links(job.baseUrl, job.target);
    const auto pathOf = [&](const QString &url) {
        earlier.discard(job.target + links.placeOf(url));
        return QString(folder.path() + links.placeOf(url));
    };
    ExportedPages pages(job, folder, links.base());
    PictureReader reader;
    QJsonArray members = earlier.otherMembers();
    qsizetype done = 0;
    for (const Item &item : job.items) {
        const QList<Asset> assets = convertedAssetsOf(item);
        if (!job.workspace.hasCanvases(item.key)) {
            job.onRemark(Tr::tr("“%1” has nothing to show, and was left out.").arg(item.label()));
            continue;
        }
        if (const QString warning = sourceAssetWarningOf(item); !warning.isEmpty())
            job.onRemark(warning);
        const auto ownPathOf = [&](const QString &url) {
            tracked.attribute(links.placeOf(url), item);
            return pathOf(url);
        };
        tracked.attribute("/items/" + links.nameOf(item), item);
        const QSet<PageKey> pagesWithText = job.workspace.pagesWithText(item.key);
        for (const Asset &asset : assets) {
            const Master &master = asset.master.value();
            if (const auto service = links.imageService(asset))
                writeImages(job, master.picture().value(), service->url, ownPathOf(service->url),
                            reader);
            if (master.isOriginal) {
                links.extensions.insert(asset.id(), '.' + QFileInfo(master.file).suffix());
                copyFile(master.file, ownPathOf(links.file(asset.id())));
            }
            if (pagesWithText.contains(asset.page.key))
                writeFile(ownPathOf(links.alto(asset.id())),
                          iiif::altoOf(job.workspace.textOf(asset.page.key), master.size));
            job.advance(++done, total);
        }
        if (const std::optional<QString> id = item.sourceAssetId())
            copyFile(offeredPdfFileOf(job.workspace, item), ownPathOf(links.file(*id)));
        const site::ItemPage page(item, links.nameOf(item), assets, links, job.workspace,
                                  {links.base()});
        writeFile(pathOf(links.manifest(item)), compactJson(page.manifest()));
        folder.placeLast(links.placeOf(links.manifest(item)));
        pages.add(page);
        members.append(iiif::referenceTo(item, links));
    }
    earlier.discardRest();
    pages.finish(earlier.otherIds());
    writeFile(pathOf(links.collection({})),
              compactJson(iiif::collectionOf({}, Tr::tr("All items"), members, links)));
    folder.placeLast(links.placeOf(links.collection({})));
    folder.mayReplace([&job, earlier](const QString &place) {
        if (ExportedPages::isOwn(job.target, place))
            return true;
        if (place == "/collection.json")
            return jsonObject(readFile(job.target + place)).value("type") == "Collection";
        return isImageServiceFile(place) || earlier.refersTo(job.target + place);
    });
}

} // namespace

void exportStaticSite(const ExportJob &job)
{
    if (!isWebAddress(job.baseUrl))
        throw Error(Tr::tr("A static export needs the web address that it will have, such as "
                           "https://example.org/iiif."));
    FolderExport::write(job, "static", std::bind_front(writeSite, std::cref(job)));
}

} // namespace recto
