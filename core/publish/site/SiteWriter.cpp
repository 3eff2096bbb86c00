#include "core/publish/site/SiteWriter.h"

#include "core/base/Json.h"
#include "core/base/Parallel.h"
#include "core/base/Tr.h"
#include "core/site/NamedFiles.h"
#include "core/site/SiteFile.h"
#include "core/site/TileCutter.h"
#include "core/site/Tiles.h"
#include "core/workspace/Workspace.h"

#include <QThread>

#include <mutex>

namespace recto {

SitePart sitePartOf(const site::SiteFile &file)
{
    return {.place = file.place,
            .bytes = [bytes = file.bytes](const Workspace &) { return bytes; }};
}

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

QByteArray SiteWriter::infoOf(const SitePart &image) const
{
    return compactJson(site::tileInfoOf(m_base + '/' + image.place, image.picture.value().size));
}

std::optional<SiteWriter::Gap> SiteWriter::gapIn(const SitePart &part) const
{
    const QStringList tiles = part.picture ? site::tilePathsOf(part.picture->size) : QStringList();
    QStringList places{part.seal()};
    for (const QString &tile : tiles)
        places.append(part.place + '/' + tile);
    const QHash<QString, qint64> sizes = m_store->sizesOf(places);
    Gap gap{.part = &part, .isSealed = sizes.contains(part.seal())};
    for (const QString &tile : tiles) {
        // Without the seal, a tile may have been cut short.
        if (!gap.isSealed || sizes.value(part.place + '/' + tile) == 0)
            gap.tiles.insert(tile);
    }
    const qint64 sealBytes = sizes.value(part.seal());
    const bool isWhole = part.picture ? gap.tiles.isEmpty() && sealBytes == infoOf(part).size()
                                      : sealBytes > 0 || site::mayBeEmpty(part.place);
    return gap.isSealed && isWhole ? std::nullopt : std::optional(gap);
}

QList<SiteWriter::Gap> SiteWriter::gapsIn(const QList<SitePart> &parts) const
{
    std::vector<std::optional<Gap>> found(parts.size());
    forEach(Tr::tr("Looking at the site"), parts.size(),
            [&](qsizetype index) { found[index] = gapIn(parts[index]); });
    QList<Gap> gaps;
    for (const std::optional<Gap> &gap : found) {
        if (gap)
            gaps.append(*gap);
    }
    return gaps;
}

QSet<QString> SiteWriter::presentOf(const QList<SitePart> &parts) const
{
    QSet<QString> present;
    for (const SitePart &part : parts)
        present.insert(part.place);
    for (const Gap &gap : gapsIn(parts))
        present.remove(gap.part->place);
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

void SiteWriter::sendTiles(const QList<Gap> &images) const
{
    // Enough for the bands in which a large JPEG is decoded. The cutters keep what they need.
    PictureReader reader(100 << 20);
    QList<std::pair<qsizetype, std::optional<qsizetype>>> steps;
    std::vector<std::unique_ptr<site::TileCutter>> cutters;
    std::vector<std::atomic<qsizetype>> unsent(images.size());
    for (qsizetype image = 0; image < images.size(); ++image) {
        const Gap &gap = images[image];
        cutters.push_back(std::make_unique<site::TileCutter>(gap.part->picture.value(), reader));
        const qsizetype before = steps.size();
        for (qsizetype step = 0; step < cutters.back()->stepCount(); ++step) {
            if (cutters.back()->placesOf(step).intersects(gap.tiles))
                steps.emplace_back(image, step);
        }
        if (steps.size() == before)
            steps.emplace_back(image, std::nullopt); // It lacks just the seal.
        unsent[image] = steps.size() - before;
    }
    forEach(Tr::tr("Making and sending tiles"), steps.size(), [&](qsizetype index) {
        const auto [image, step] = steps.at(index);
        const Gap &gap = images[image];
        for (const site::SiteFile &file :
             step ? cutters[image]->cut(*step) : QList<site::SiteFile>()) {
            if (gap.tiles.contains(file.place))
                m_store->write(gap.part->place + '/' + file.place, file.bytes,
                               gap.isSealed ? FileStore::Kind::Unchanging : FileStore::Kind::Tile);
        }
        if (--unsent[image] > 0)
            return;
        cutters[image].reset();
        m_store->write(gap.part->seal(), infoOf(*gap.part), FileStore::Kind::Unchanging);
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

    QList<Gap> images;
    QList<Gap> files;
    for (const Gap &gap : gapsIn(doubtful))
        (gap.part->picture ? images : files).append(gap);
    sendTiles(images);
    forEach(Tr::tr("Sending files"), files.size(),
            [&](qsizetype index) { sendFile(*files.at(index).part); });
}

void SiteWriter::renewImageInfos() const
{
    // The tag spares every later run the look.
    const QString renewed = "info 2";
    QList<PublishedFile> images;
    for (const PublishedBook &book : m_journal.books()) {
        for (PublishedFile file : m_journal.filesOf(book.item)) {
            if (!file.tiledSize.isEmpty() && !file.isObsolete &&
                std::exchange(file.etag, renewed) != renewed)
                images.append(file);
        }
    }
    // Items may share an image, and two threads must not write one file.
    QMap<QString, QSize> sizes;
    for (const PublishedFile &image : std::as_const(images))
        sizes.insert(image.place + "/info.json", image.tiledSize);
    const QStringList places = sizes.keys();
    forEach(Tr::tr("Looking at the site"), places.size(), [&](qsizetype index) {
        const QString &place = places[index];
        const QJsonObject found = jsonObject(m_store->read(place).value_or(QByteArray()));
        // The site may have had another address then.
        const QJsonObject info = site::tileInfoOf(found["id"].toString(), sizes.value(place));
        if (found.contains("id") && found != info)
            m_store->write(place, compactJson(info), FileStore::Kind::Unchanging);
    });
    m_journal.write(images);
}

SiteWriter::Standing SiteWriter::standingOf(const QString &place) const
{
    return standingOf(place, m_store->read(place));
}

SiteWriter::Standing SiteWriter::standingOf(const QString &place,
                                            const std::optional<QByteArray> &content) const
{
    const QList<PublishedFile> entries = m_journal.filesAt(place);
    if (!content || (content->isEmpty() && !entries.isEmpty()))
        return Standing::Absent;
    const QString hash = site::shortHashOf(*content);
    const bool isOurs =
        std::any_of(entries.begin(), entries.end(), [&hash](const PublishedFile &entry) {
            return entry.sha256 == hash || entry.pending == hash;
        });
    return isOurs ? Standing::Ours : Standing::Foreign;
}

bool SiteWriter::replace(ItemKey item, const QString &place, const QByteArray &bytes,
                         bool overwrites) const
{
    const QString hash = site::shortHashOf(bytes);
    if (const std::optional<QByteArray> content = m_store->read(place); content != bytes) {
        const Standing standing = standingOf(place, content);
        if (standing == Standing::Foreign && !overwrites)
            return false;
        const bool isOwn = content && standing == Standing::Ours;
        m_journal.write({{place, item, isOwn ? site::shortHashOf(*content) : hash, hash}});
        m_store->write(place, bytes, FileStore::Kind::Changing);
    }
    m_journal.write({{place, item, hash}});
    return true;
}

} // namespace recto
