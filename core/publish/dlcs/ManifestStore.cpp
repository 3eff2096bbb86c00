#include "core/publish/dlcs/ManifestStore.h"

#include "core/base/Tr.h"
#include "core/iiif/Manifest.h"
#include "core/publish/LinkCheck.h"
#include "core/publish/PublishedLinks.h"
#include "core/publish/dlcs/LoginServices.h"
#include "core/publish/dlcs/RenamedStore.h"
#include "core/site/Card.h"
#include "core/workspace/Workspace.h"

namespace recto {
namespace {

QString storeUrlOf(const Destination &destination)
{
    return withoutTrailingSlash(QUrl(destination.manifestStore).toString(QUrl::FullyEncoded)) +
           '/' + QString::number(destination.customer);
}

QString slugOf(const PublishedBook &book)
{
    static const QStringList reserved{
        "collections", "manifests", "paintedResources", "canvases",      "annotations", "adjuncts",
        "pipelines",   "queue",     "assets",           "configuration", "publish"};
    return reserved.contains(book.name, Qt::CaseInsensitive) ? book.name + "~item" : book.name;
}

QString slugOfCollection(const QString &id)
{
    return id + "~collection";
}

QString placeOfCollection(const QString &id)
{
    return "collections/" + slugOfCollection(id);
}

void addInnerFirst(const site::CollectionTree &tree, QList<site::CollectionTree> &all)
{
    for (const site::CollectionTree &inner : tree.collections) {
        addInnerFirst(inner, all);
        all.append(inner);
    }
}

} // namespace

ManifestStore::ManifestStore(const QString &workspaceFolder, const Destination &destination,
                             const Secrets &secrets, const SubmissionOptions &options)
    : BookHost(workspaceFolder, storeUrlOf(destination))
    , m_folder(workspaceFolder)
    , m_options(options)
    , m_documents({destination, secrets.dlcs, options.patience}, address(), journal(),
                  options.overwrites)
{
}

QString ManifestStore::promise() const
{
    return Tr::tr("Each item gets a public manifest in %1, with its description and order. That is "
                  "a link for IIIF viewers, and no web page.")
        .arg(address());
}

void ManifestStore::check() const
{
    m_documents.check();
}

void ManifestStore::followRenaming() const
{
    followRenamedStore(m_folder, address(), m_documents);
}

void ManifestStore::plan(const Item &item, const PublishedBook &book, PlannedBook &planned) const
{
    using Standing = StoredDocuments::Standing;
    const auto take = [&](const QString &place, Standing standing) {
        if (standing != Standing::Ours)
            planned.action = PlannedBook::Action::Write;
        if (standing == Standing::Foreign)
            planned.conflict = m_documents.conflictAt(place);
    };
    for (const site::CollectionName &collection :
         site::trailOf(item, Workspace::ofThisThread(m_folder))) {
        const QString place = placeOfCollection(collection.id);
        if (!m_collections.contains(place))
            m_collections.insert(place, m_documents.standingOf(place));
        take(place, m_collections[place]);
    }
    const QString place = "manifests/" + book.name;
    planned.url = address() + '/' + place;
    take(place, m_documents.standingOf(place));
}

void ManifestStore::put(const Item &item, const PlannedBook &, PublishedBook &book) const
{
    m_options.report(Tr::tr("Storing manifests"), 0, 0);
    const Workspace &workspace = Workspace::ofThisThread(m_folder);
    const QString place = "manifests/" + book.name;
    const PublishedLinks links(workspace, item, book.destination, address() + '/' + place);
    QJsonObject manifest = iiif::manifestOf(item, links.assets(), links.pagesWithText(), links);
    const bool lacksLogin =
        item.delivery.isRestricted() && !addLoginServices(manifest, item, links, m_options);
    manifest["parent"] = address() + "/collections/root";
    manifest["slug"] = slugOf(book);

    site::Card card = site::Card::of(item, book.name, links.assets(), links, workspace);
    card.manifest = book.manifest = m_documents.write(place, item.key, manifest);
    if (item.delivery.isRestricted())
        card.cover.clear();
    book.card = card.toJson();
    book.sighting = fetchAsVisitor(book.manifest, m_options.patience, "iiif.io/api/");
    if (lacksLogin && book.sighting.detail.isEmpty())
        book.sighting.detail = Tr::tr("The DLCS offers no login for its images, so no reader can "
                                      "be let in. That needs a role which the DLCS knows.");
}

QStringList ManifestStore::tidy() const
{
    QList<site::Card> cards;
    for (const PublishedBook &book : journal().books()) {
        if (!book.card.isEmpty())
            cards.append(site::Card::fromJson(book.card));
    }
    QList<site::CollectionTree> collections;
    addInnerFirst(site::CollectionTree::of(cards, {}), collections);

    QStringList notes;
    QHash<QString, QString> urls;
    QSet<QString> places;
    for (const site::CollectionTree &tree : std::as_const(collections)) {
        const QString place = *places.insert(placeOfCollection(tree.id));
        QJsonObject document = tree.toIiif([&](const site::CollectionTree &each) {
            return urls.value(each.id, address() + '/' + placeOfCollection(each.id));
        });
        document["behavior"] = QJsonArray{"public-iiif"};
        document["parent"] = address() + "/collections/root";
        document["slug"] = slugOfCollection(tree.id);
        try {
            urls.insert(tree.id, m_documents.write(place, {}, document));
        } catch (const net::Interruption &) {
            throw;
        } catch (const Error &error) {
            notes.append(
                Tr::tr("The collection “%1” was not updated. %2").arg(tree.label, error.message()));
        }
    }
    journal().keepOnly({}, places);
    for (const PublishedFile &file : journal().obsoleteFiles()) {
        if (!m_documents.remove(file.place))
            notes.append(m_documents.conflictAt(file.place) + ' ' +
                         Tr::tr("It stays there, open to all."));
        journal().forget(file);
    }
    return notes;
}

} // namespace recto
