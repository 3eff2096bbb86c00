#include "core/publish/site/Site.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/publish/IdLists.h"
#include "core/publish/LinkCheck.h"
#include "core/publish/site/PublicAddress.h"
#include "core/site/CataloguePages.h"
#include "core/site/ItemPage.h"
#include "core/workspace/Workspace.h"

#include <QDateTime>

namespace recto {
namespace {

SitePart partOf(const site::SiteFile &file)
{
    return {.place = file.place,
            .bytes = [bytes = file.bytes](const Workspace &) { return bytes; }};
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
    // What a DLCS will hold is not known yet, and a page without its master is refused later.
    const QList<Asset> assets = assetsOf(item);
    if (m_destination.hasDlcs() ||
        std::any_of(assets.begin(), assets.end(), [](const Asset &asset) { return !asset.master; }))
        return;
    try {
        const SiteContents contents(Workspace::ofThisThread(m_folder), item, book.name,
                                    m_destination);
        planned.present = m_writer.presentOf(contents.parts().values());
    } catch (const net::Interruption &) {
        throw;
    } catch (const Error &) {
        planned.action = PlannedBook::Action::Write; // Which fails this item alone.
    }
}

void Site::put(const Item &item, const PlannedBook &planned, PublishedBook &book) const
{
    if (!planned.conflict.isEmpty() && !m_options.overwrites)
        throw Error(planned.conflict);
    const Workspace &workspace = Workspace::ofThisThread(m_folder);
    const SiteContents contents(workspace, item, book.name, m_destination);
    const site::ItemPage page(item, book.name, contents.assets(), contents, workspace, {m_base});
    QList<SitePart> parts = contents.parts().values() << partOf(page.book());
    for (const site::SiteFile &file : site::sharedFiles())
        parts.append(partOf(file));
    if (!page.wordsPlace().isEmpty())
        parts.append({.place = page.wordsPlace(),
                      .bytes = [&page](const Workspace &own) { return page.words(own); }});
    m_writer.send(item.key, parts, planned.present);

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
    for (const SitePart &part : std::as_const(parts))
        places.insert(part.place);
    journal().keepOnly(item.key, places);
    if (m_destination.hasDlcs())
        journal().forgetAssets(item.key);

    // The page asks for itself in the same way, past any cache.
    const QString pastCaches = "?at=" + QString::number(QDateTime::currentMSecsSinceEpoch());
    book.sighting = fetchAsVisitor(book.link + pastCaches, m_options.patience,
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
    QStringList foreign;
    QSet<QString> places;
    if (!cards.isEmpty()) {
        m_writer.send({}, {partOf(site::styleSheet())});
        places.insert(site::styleSheet().place);
        // A front page may be the institution's own, so not even --overwrite replaces one.
        for (const site::SiteFile &file :
             site::cataloguePagesOf(cards, m_destination.site.title, {m_base})) {
            if (m_writer.replace({}, file.place, file.bytes, false))
                places.insert(file.place);
            else
                foreign.append(file.place);
        }
    }
    journal().keepOnly({}, places);
    foreign += m_writer.removeObsolete();
    foreign.removeDuplicates();
    for (const QString &place : std::as_const(foreign))
        notes.append(Tr::tr("%1 is not Recto's, and was left as it is.").arg(m_base + '/' + place));
    return notes;
}

} // namespace recto
