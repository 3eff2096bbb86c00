#include "core/publish/site/SiteWriter.h"

#include "core/base/Json.h"
#include "core/base/Parallel.h"
#include "core/base/Tr.h"
#include "core/site/SiteFile.h"
#include "core/site/TileCutter.h"
#include "core/site/Tiles.h"
#include "core/workspace/Workspace.h"

#include <QThread>

#include <mutex>

namespace recto {

SiteWriter::SiteWriter(const QString &workspaceFolder, const Destination &destination,
                       const Secrets &secrets, const SubmissionOptions &options)
    : m_folder(workspaceFolder)
    , m_base(destination.site.address())
    , m_options(options)
    , m_journal(workspaceFolder, destination.site.identity())
    , m_store(FileStore::of(destination, secrets.site, options.patience))
    // Rendering needs cores. Servers need several requests at once, and limit logins.
    , m_threads(destination.site.store() == SiteSettings::Store::Folder
                    ? QThread::idealThreadCount()
                    : 2 * options.transfers)
{
}

void SiteWriter::forEach(const QString &activity, qsizetype count,
                         const std::function<void(qsizetype)> &work) const
{
    std::mutex mutex;
    qsizetype done = 0;
    forEachInParallel(count, m_threads, [&](qsizetype index) {
        if (m_options.patience.stop.stop_requested())
            throw net::Cancelled();
        work(index);
        const std::scoped_lock lock(mutex);
        m_options.report(activity, ++done, count);
    });
}

QSet<QString> SiteWriter::presentOf(const QList<SitePart> &parts) const
{
    std::mutex mutex;
    QSet<QString> present;
    forEach(Tr::tr("Looking at the site"), parts.size(), [&](qsizetype index) {
        if (m_store->has(parts[index].seal())) {
            const std::scoped_lock lock(mutex);
            present.insert(parts[index].place);
        }
    });
    return present;
}

void SiteWriter::sendFile(const SitePart &part) const
{
    const Workspace &workspace = Workspace::ofThisThread(m_folder);
    if (part.path)
        m_store->copy(part.path(workspace, m_options.patience.stop), part.place);
    else
        m_store->write(part.place, part.bytes(workspace), FileStore::Kind::Unchanging);
}

void SiteWriter::sendTiles(const QList<SitePart> &images) const
{
    // Enough for the bands in which a large JPEG is decoded. The cutters keep what they need.
    PictureReader reader(100 << 20);
    QList<std::pair<qsizetype, qsizetype>> steps;
    std::vector<std::unique_ptr<site::TileCutter>> cutters;
    std::vector<std::atomic<qsizetype>> unsent(images.size());
    for (qsizetype image = 0; image < images.size(); ++image) {
        cutters.push_back(
            std::make_unique<site::TileCutter>(images[image].picture.value(), reader));
        unsent[image] = cutters.back()->stepCount();
        for (qsizetype step = 0; step < unsent[image]; ++step)
            steps.emplace_back(image, step);
    }
    forEach(Tr::tr("Making and sending tiles"), steps.size(), [&](qsizetype index) {
        const auto [image, step] = steps.at(index);
        const SitePart &part = images[image];
        for (const site::SiteFile &file : cutters[image]->cut(step))
            m_store->write(part.place + '/' + file.place, file.bytes, FileStore::Kind::Tile);
        if (--unsent[image] > 0)
            return;
        cutters[image].reset();
        m_store->write(
            part.seal(),
            compactJson(site::tileInfoOf(m_base + '/' + part.place, part.picture.value().size)),
            FileStore::Kind::Unchanging);
    });
}

void SiteWriter::send(ItemKey item, const QList<SitePart> &parts,
                      const QSet<QString> &present) const
{
    // What the item held already cannot have been deleted with another's since the plan was made.
    QSet<QString> seen;
    for (const PublishedFile &file : m_journal.filesOf(item)) {
        if (!file.isObsolete && present.contains(file.place))
            seen.insert(file.place);
    }
    QList<SitePart> doubtful;
    QList<PublishedFile> entries;
    for (const SitePart &part : parts) {
        if (seen.contains(part.place))
            continue;
        seen.insert(part.place);
        doubtful.append(part);
        entries.append({.place = part.place,
                        .item = item,
                        .tiledSize = part.picture ? part.picture->size : QSize(0, 0)});
    }
    m_journal.write(entries);

    const QSet<QString> found = presentOf(doubtful);
    QList<SitePart> images;
    QList<SitePart> files;
    for (const SitePart &part : std::as_const(doubtful)) {
        if (!found.contains(part.place))
            (part.picture ? images : files).append(part);
    }
    sendTiles(images);
    forEach(Tr::tr("Sending files"), files.size(),
            [&](qsizetype index) { sendFile(files.at(index)); });
}

bool SiteWriter::isOurs(const QString &place, const QByteArray &content) const
{
    const QString hash = site::shortHashOf(content);
    const QList<PublishedFile> entries = m_journal.filesAt(place);
    return std::any_of(entries.begin(), entries.end(), [&hash](const PublishedFile &entry) {
        return entry.sha256 == hash || entry.pending == hash;
    });
}

SiteWriter::Standing SiteWriter::standingOf(const QString &place) const
{
    const std::optional<QByteArray> content = m_store->read(place);
    if (!content)
        return Standing::Absent;
    return isOurs(place, *content) ? Standing::Ours : Standing::Foreign;
}

bool SiteWriter::replace(ItemKey item, const QString &place, const QByteArray &bytes,
                         bool overwrites) const
{
    const QString hash = site::shortHashOf(bytes);
    if (const std::optional<QByteArray> content = m_store->read(place); content != bytes) {
        const bool isOwn = content && isOurs(place, *content);
        if (content && !isOwn && !overwrites)
            return false;
        m_journal.write({{place, item, isOwn ? site::shortHashOf(*content) : hash, hash}});
        m_store->write(place, bytes, FileStore::Kind::Changing);
    }
    m_journal.write({{place, item, hash}});
    return true;
}

QStringList SiteWriter::removeObsolete() const
{
    const QList<PublishedFile> obsolete = m_journal.obsoleteFiles();
    QStringList spared;
    QStringList seals;
    QStringList tiles;
    for (const PublishedFile &file : obsolete) {
        const QList<PublishedFile> holders = m_journal.filesAt(file.place);
        if (!std::all_of(holders.begin(), holders.end(), std::mem_fn(&PublishedFile::isObsolete)))
            continue;
        if (!file.tiledSize.isEmpty()) {
            seals.append(file.place + "/info.json");
            for (const QString &path : site::tilePathsOf(file.tiledSize))
                tiles.append(file.place + '/' + path);
        } else if (file.sha256.isEmpty()) {
            seals.append(file.place);
        } else if (standingOf(file.place) == Standing::Foreign && !m_options.overwrites) {
            spared.append(file.place);
        } else {
            m_store->remove(file.place);
        }
    }
    // An image that is half deleted must not look whole.
    for (const QStringList &places : {seals, tiles})
        forEach(Tr::tr("Deleting what is no longer shown"), places.size(),
                [&](qsizetype index) { m_store->remove(places[index]); });
    for (const PublishedFile &file : obsolete)
        m_journal.forget(file);
    return spared;
}

} // namespace recto
