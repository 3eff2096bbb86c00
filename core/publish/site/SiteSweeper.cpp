#include "core/publish/site/SiteSweeper.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/site/Frame.h"
#include "core/site/NamedFiles.h"
#include "core/site/Tiles.h"

namespace recto {
namespace {

QByteArray bytesOnSite(const FileStore &store, const QString &place)
{
    return store.read(place).value_or(QByteArray());
}

QString folderOfPlace(const QString &place)
{
    return place.section('/', 0, -2);
}

bool isPageOfItem(const PublishedFile &file)
{
    return !file.sha256.isEmpty() && file.place.startsWith("items/");
}

/// What the versions of an item name that is certainly Recto's. A static export names files by ids,
/// as anyone might, so only a book that is as Recto wrote it can vouch for those.
site::NamedFiles ownFilesNamedIn(const FileStore &store, const QString &folder,
                                 const site::NamedFiles &scripts)
{
    site::NamedFiles named = scripts;
    site::NamedFiles vouched;
    named.addPage(folder + "/index.html", bytesOnSite(store, folder + "/index.html"));
    named.addManifest(bytesOnSite(store, folder + "/manifest.json"));
    for (const QString &book : scripts.books()) {
        const QByteArray script = bytesOnSite(store, book);
        named.addBook(script);
        if (book.contains(site::shortHashOf(script)))
            vouched.addBook(script);
    }
    for (const QString &place : named.filesAndImages()) {
        const bool isOwn = site::isNamedByContent(place) || vouched.files.contains(place) ||
                           vouched.images.contains(place);
        if (!isOwn || store.leadsOutside(place)) {
            named.files.remove(place);
            named.images.remove(place);
        }
    }
    return named;
}

/// Empty if there is no sign of the image.
QSize tiledSizeOnSite(const FileStore &store, const QString &image, QSize canvas)
{
    const QSize stated = site::tiledSizeIn(jsonObject(bytesOnSite(store, image + "/info.json")));
    if (!stated.isEmpty() || canvas.isEmpty())
        return stated;
    return store.namesIn(image).isEmpty() ? stated : canvas;
}

} // namespace

QStringList listPagesOn(const FileStore &store)
{
    QStringList pages{"index.html"};
    for (const QString &id : store.namesIn("collections"))
        pages.append(site::folderOfCollection(id) + "index.html");
    return pages;
}

SiteSweeper::SiteSweeper(const SiteWriter &writer)
    : m_writer(writer)
    , m_store(writer.store())
{
}

void SiteSweeper::adoptFilesIn(const QString &folder, ItemKey item) const
{
    QSet<QString> known;
    for (const PublishedFile &file : m_writer.journal().filesOf(item))
        known.insert(file.place);
    site::NamedFiles scripts;
    for (const QString &name : m_store.namesIn(folder)) {
        if (const QString place = folder + '/' + name;
            site::isNamedByContent(place) && !known.contains(place))
            scripts.files.insert(place);
    }
    // Nothing else replaces a page or a manifest that the journal does not know.
    if (scripts.files.isEmpty() && !m_writer.overwrites())
        return;
    const site::NamedFiles named = ownFilesNamedIn(m_store, folder, scripts);
    QList<PublishedFile> adopted;
    for (const QString &place : named.filesAndImages()) {
        if (!known.contains(place))
            adopted.append({.place = place, .item = item, .isObsolete = true});
    }
    PublishedFile *files = adopted.data();
    m_writer.forEach(Tr::tr("Looking at the site"), adopted.size(), [&](qsizetype index) {
        if (PublishedFile &file = files[index]; named.images.contains(file.place))
            file.tiledSize = tiledSizeOnSite(m_store, file.place, named.images[file.place]);
    });
    adopted.removeIf([&named](const PublishedFile &file) {
        return named.images.contains(file.place) && file.tiledSize.isEmpty();
    });
    m_writer.journal().write(adopted);
}

/// The obsolete files that no other item of this workspace holds.
QList<PublishedFile> SiteSweeper::unheldFiles() const
{
    QList<PublishedFile> files = m_writer.journal().obsoleteFiles();
    files.removeIf([this](const PublishedFile &file) {
        const QList<PublishedFile> holders = m_writer.journal().filesAt(file.place);
        return !std::all_of(holders.begin(), holders.end(),
                            std::mem_fn(&PublishedFile::isObsolete));
    });
    return files;
}

void SiteSweeper::removePage(const QString &place)
{
    if (!m_writer.overwrites() && m_writer.standingOf(place) == SiteWriter::Standing::Foreign)
        m_spared.append(place);
    else
        m_store.remove(place);
}

void SiteSweeper::removeItemPages(const QList<PublishedFile> &unheld)
{
    QMap<QString, QList<PublishedFile>> byFolder;
    for (const PublishedFile &file : unheld) {
        if (isPageOfItem(file))
            byFolder[folderOfPlace(file.place)].append(file);
    }
    for (auto folder = byFolder.cbegin(); folder != byFolder.cend(); ++folder) {
        // Another workspace's version differs in both files. A page that was only edited by hand
        // must not keep a withdrawn item's images on show.
        const auto isForeign = [&](const char *name) {
            return m_writer.standingOf(folder.key() + name) == SiteWriter::Standing::Foreign;
        };
        if (m_writer.overwrites() || !isForeign("/index.html") || !isForeign("/manifest.json")) {
            adoptFilesIn(folder.key(), folder->first().item);
            m_withdrawn.insert(folder.key());
        }
        for (const PublishedFile &file : *folder)
            removePage(file.place);
    }
}

QStringList SiteSweeper::needsOfItem(const QString &folder) const
{
    const QString place = folder + "/index.html";
    const std::optional<QByteArray> page = m_store.read(place);
    // The journal holds all that our own pages need.
    if (m_writer.standingOf(place, page) == SiteWriter::Standing::Ours)
        return {};
    site::NamedFiles named;
    named.addPage(place, page.value_or(QByteArray()));
    named.addManifest(bytesOnSite(m_store, folder + "/manifest.json"));
    for (const QString &book : named.books())
        named.addBook(bytesOnSite(m_store, book));
    QStringList needs = named.filesAndImages() + named.pages.values();
    if (!named.books().isEmpty())
        needs.append(site::noJekyllFile().place);
    return needs;
}

void SiteSweeper::findNeedsOfItems(const QList<PublishedFile> &unheld)
{
    // No item needs another's scripts, so a change of words alone is spared the whole site.
    QStringList folders;
    for (const PublishedFile &file : unheld)
        folders.append(folderOfPlace(file.place));
    if (std::any_of(folders.cbegin(), folders.cend(),
                    [](const QString &folder) { return !folder.startsWith("items/"); })) {
        folders.clear();
        for (const QString &name : m_store.namesIn("items"))
            folders.append("items/" + name);
    }
    folders.removeDuplicates();
    folders.removeIf([this](const QString &folder) { return m_withdrawn.contains(folder); });
    std::vector<QStringList> needs(folders.size());
    m_writer.forEach(Tr::tr("Looking at the site"), folders.size(),
                     [&](qsizetype index) { needs[index] = needsOfItem(folders.at(index)); });
    for (qsizetype index = 0; index < folders.size(); ++index) {
        for (const QString &place : needs[index])
            m_needs.insert(place, folders[index]);
    }
}

void SiteSweeper::findNeedsOfLists()
{
    for (const QString &place : listPagesOn(m_store)) {
        site::NamedFiles named;
        named.addPage(place, bytesOnSite(m_store, place));
        for (const QString &file : std::as_const(named.files))
            m_needs.insert(file, folderOfPlace(place));
    }
}

void SiteSweeper::removeLists(const QList<PublishedFile> &unheld,
                              const std::function<void(const QString &)> &keepList)
{
    for (const PublishedFile &file : unheld) {
        if (!isPageOfItem(file) && file.place.endsWith("index.html") &&
            m_needs.contains(file.place))
            keepList(file.place);
    }
    for (const PublishedFile &file : unheldFiles()) {
        if (!file.sha256.isEmpty() && !isPageOfItem(file) && !m_needs.contains(file.place))
            removePage(file.place);
    }
}

void SiteSweeper::removeUnneeded(const QList<PublishedFile> &unheld)
{
    QStringList seals;
    QStringList tiles;
    for (const PublishedFile &file : unheld) {
        if (!file.sha256.isEmpty())
            continue;
        if (m_needs.contains(file.place)) {
            if (!file.place.startsWith("viewer/"))
                m_sharers += m_needs.values(file.place);
        } else if (file.tiledSize.isEmpty()) {
            seals.append(file.place);
        } else {
            seals.append(file.place + "/info.json");
            for (const QString &path : site::tilePathsOf(file.tiledSize))
                tiles.append(file.place + '/' + path);
        }
    }
    m_sharers.removeDuplicates();
    m_sharers.sort();
    for (QString &folder : m_sharers)
        folder = folder.section('/', -1);
    // An image that is half deleted must not look whole.
    for (const QStringList &places : {seals, tiles})
        m_writer.forEach(Tr::tr("Deleting what is no longer shown"), places.size(),
                         [&](qsizetype index) { m_store.remove(places[index]); });
}

void SiteSweeper::sweep(const std::function<void(const QString &)> &keepList)
{
    removeItemPages(unheldFiles());
    const QList<PublishedFile> withAdopted = unheldFiles();
    findNeedsOfItems(withAdopted);
    removeLists(withAdopted, keepList);

    const QList<PublishedFile> rest = unheldFiles();
    if (std::any_of(rest.begin(), rest.end(),
                    [](const PublishedFile &file) { return file.place.startsWith("viewer/"); }))
        findNeedsOfLists();
    removeUnneeded(rest);
    // What stays is in the journal of the workspace that needs it.
    for (const PublishedFile &file : m_writer.journal().obsoleteFiles())
        m_writer.journal().forget(file);
}

} // namespace recto
