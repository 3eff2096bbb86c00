#include "core/publish/site/Site.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/publish/IdLists.h"
#include "core/publish/LinkCheck.h"
#include "core/publish/site/PageCheck.h"
#include "core/publish/site/PublicAddress.h"
#include "core/publish/site/SiteLists.h"
#include "core/publish/site/SiteSweeper.h"
#include "core/site/ItemPage.h"
#include "core/workspace/Workspace.h"

namespace recto {
namespace {

/// All that an item's page loads or offers. They refer to `page`.
QList<SitePart> partsOfPage(const SiteContents &contents, const site::ItemPage &page)
{
    QList<SitePart> parts = contents.parts().values() << sitePartOf(page.book());
    for (const site::SiteFile &file : site::sharedFiles())
        parts.append(sitePartOf(file));
    if (!page.wordsPlace().isEmpty())
        parts.append({.place = page.wordsPlace(),
                      .bytes = [&page](const Workspace &own) { return page.words(own); }});
    return parts;
}

/// The files of the lists that lead to an item.
QStringList listFilesAbove(const site::Card &card)
{
    QStringList places;
    for (const site::CollectionName &collection : QList<site::CollectionName>(1) + card.trail) {
        const QString folder = site::folderOfCollection(collection.id);
        places << folder + "index.html" << folder + "collection.json";
    }
    return places;
}

/// In the order in which they are replaced.
QStringList changingPlacesOf(const PublishedBook &book)
{
    const site::Card card{book.name};
    return {card.folder() + "/manifest.json", card.page()};
}

} // namespace

Site::Site(const QString &workspaceFolder, const Destination &destination, const Secrets &secrets,
           const SubmissionOptions &options)
    : BookHost(workspaceFolder, destination.site.identity())
    , m_folder(workspaceFolder)
    , m_base(destination.site.address())
    , m_destination(destination)
    , m_options(options)
    , m_writer(workspaceFolder, destination, secrets, options)
{
}

QList<PublishedBook> Site::booksUnderEarlierAddresses() const
{
    QList<PublishedBook> books = journal().books();
    books.removeIf([this](const PublishedBook &book) {
        return book.link.isEmpty() || book.link.startsWith(m_base + "/items/");
    });
    return books;
}

QString Site::promise() const
{
    QString text =
        BookLinks{m_base}.worksOnlyHere()
            ? Tr::tr("Each item gets a page in %1, whose link works on this computer only.")
                  .arg(m_destination.site.location)
            : Tr::tr("Each item gets a page under %1, open to all, with its description and text.")
                  .arg(m_base);
    QStringList moved;
    for (const PublishedBook &book : booksUnderEarlierAddresses())
        moved.append(book.itemId);
    if (!moved.isEmpty())
        text += ' ' + Tr::tr("The site's address has changed. Those of these that you do not "
                             "submit now stop showing until you do: %1.")
                          .arg(someOf(moved));
    return text;
}

std::optional<BookHost::Redirect> Site::redirect() const
{
    if (!m_finalAddress)
        m_finalAddress = finalAddressOf(m_base, m_options.patience);
    if (m_finalAddress->isEmpty())
        return std::nullopt;
    return Redirect{*m_finalAddress, refusalOfRedirect(m_base, *m_finalAddress)};
}

QStringList Site::adviceOn(const PublishedBook &book) const
{
    const bool isShown =
        book.host == address() && book.sighting.verdict == Sighting::Verdict::AsChosen;
    const QString advice = isShown ? adviceOnCors(book.manifest, m_options.patience) : QString();
    return advice.isEmpty() ? QStringList() : QStringList(advice);
}

QString Site::conflictAt(const QString &place) const
{
    return Tr::tr("Someone else has written or changed %1.").arg(m_base + '/' + place);
}

void Site::plan(const Item &item, const PublishedBook &book, PlannedBook &planned) const
{
    for (const QString &place : changingPlacesOf(book)) {
        const SiteWriter::Standing standing = m_writer.standingOf(place);
        planned.url = m_base + '/' + place;
        if (standing != SiteWriter::Standing::Ours || !book.link.startsWith(m_base + "/items/"))
            planned.action = PlannedBook::Action::Write;
        if (standing == SiteWriter::Standing::Foreign)
            planned.conflict = conflictAt(place);
    }
    // A page without its master is refused later.
    const QList<Asset> assets = assetsOf(item);
    if (!m_destination.hasDlcs() &&
        std::any_of(assets.begin(), assets.end(), [](const Asset &asset) { return !asset.master; }))
        return;
    try {
        const Workspace &workspace = Workspace::ofThisThread(m_folder);
        const SiteContents contents(workspace, item, book.name, m_destination);
        const site::ItemPage page(item, book.name, contents.assets(), contents, workspace,
                                  {m_base});
        const QList<SitePart> parts = partsOfPage(contents, page);
        planned.present = m_writer.presentOf(parts);
        const QStringList lists = listFilesAbove(page.card());
        const auto isMissing = [&](const SitePart &part) {
            return !planned.present.contains(part.place);
        };
        const auto isGone = [this](const QString &place) {
            return m_writer.store().sizesOf({place}).value(place) == 0;
        };
        if (planned.action == PlannedBook::Action::None &&
            (std::any_of(parts.begin(), parts.end(), isMissing) ||
             std::any_of(lists.begin(), lists.end(), isGone)))
            planned.action = PlannedBook::Action::Write;
    } catch (const net::Interruption &) {
        throw;
    } catch (const Error &) {
        // Which fails this item alone, unless a DLCS has its images by then.
        planned.action = PlannedBook::Action::Write;
    }
}

void Site::put(const Item &item, const PlannedBook &planned, PublishedBook &book) const
{
    if (!planned.conflict.isEmpty() && !m_options.overwrites)
        throw Error(planned.conflict);
    const Workspace &workspace = Workspace::ofThisThread(m_folder);
    const SiteContents contents(workspace, item, book.name, m_destination);
    const site::ItemPage page(item, book.name, contents.assets(), contents, workspace, {m_base});
    const QList<SitePart> parts = partsOfPage(contents, page);
    m_writer.send(item.key, parts, planned.present);
    SiteSweeper(m_writer).adoptFilesIn(page.card().folder(), item.key);

    const QStringList changing = changingPlacesOf(book);
    const QByteArrayList contentsOfChanging{compactJson(page.manifest()), page.page().bytes};
    book.manifest = page.card().manifest;
    book.link = m_base + '/' + page.card().page();
    journal().write(book);
    for (qsizetype index = 0; index < changing.size(); ++index) {
        if (!m_writer.replace(item.key, changing[index], contentsOfChanging[index],
                              m_options.overwrites))
            throw Error(conflictAt(changing[index]));
    }
    book.card = page.card().toJson();

    QSet<QString> places(changing.begin(), changing.end());
    for (const SitePart &part : parts)
        places.insert(part.place);
    journal().keepOnly(item.key, places);
    if (m_destination.hasDlcs())
        journal().forgetAssets(item.key);

    book.sighting = fetchAsVisitor(pastCaches(book.link), m_options.patience,
                                   page.book().place.section('/', -1).toUtf8());
    book.sighting = withRedirectsChecked(book.sighting, book.link, m_options.patience);
}

void Site::putAhead(const Item &item, const PlannedBook &planned) const
{
    QList<SitePart> images = SiteContents(Workspace::ofThisThread(m_folder), item, planned.name,
                                          m_destination, SiteContents::Pages::Converted)
                                 .parts()
                                 .values();
    images.removeIf([](const SitePart &part) { return !part.picture; });
    m_writer.send(item.key, images);
}

QStringList Site::tidy() const
{
    QStringList notes;
    for (PublishedBook book : booksUnderEarlierAddresses()) {
        book.sighting = {
            Sighting::Verdict::NotShown,
            Tr::tr(
                "The site's address has changed, so “%1” does not show until you submit it again.")
                .arg(book.itemId)};
        journal().writeSighting(book);
        notes.append(book.sighting.detail);
        // What was made for this computer alone names its folders, which the public is not to see.
        if (QUrl(book.link).isLocalFile())
            journal().keepOnly(book.item, {});
    }
    QList<site::Card> cards;
    for (const PublishedBook &book : journal().books()) {
        if (!book.card.isEmpty() && book.link.startsWith(m_base + "/items/"))
            cards.append(site::Card::fromJson(book.card));
    }
    const SiteLists lists(m_folder, m_destination.site, m_writer);
    QStringList foreign = lists.show(cards);
    SiteSweeper sweeper(m_writer);
    sweeper.sweep([&lists](const QString &page) { lists.keepEmpty(page); });
    m_writer.renewImageInfos();
    if (!sweeper.sharers().isEmpty())
        notes.append(Tr::tr("Some images, text or downloads stay on the site, since these items "
                            "show them, which were published from another workspace: %1.")
                         .arg(someOf(sweeper.sharers())));
    foreign += sweeper.spared();
    foreign.removeDuplicates();
    for (const QString &place : std::as_const(foreign))
        notes.append(Tr::tr("%1 is not Recto's, and was left as it is.").arg(m_base + '/' + place));
    return notes;
}

} // namespace recto
