#include "core/publish/site/SiteLists.h"

#include "core/publish/site/RememberedSite.h"
#include "core/publish/site/SiteSweeper.h"
#include "core/site/CataloguePages.h"
#include "core/site/NamedFiles.h"

namespace recto {
namespace {

const QString frontPagePlace = "index.html";

} // namespace

SiteLists::SiteLists(const QString &workspaceFolder, const SiteSettings &site,
                     const SiteWriter &writer)
    : m_folder(workspaceFolder)
    , m_site(site)
    , m_writer(writer)
{
}

/// By itself or through the collections within it.
bool SiteLists::listsOthersItems(const QString &place, QSet<QString> &seen) const
{
    seen.insert(place);
    site::NamedFiles named;
    // What comes before is the way back up.
    const QByteArray page = m_writer.store().read(place).value_or(QByteArray());
    named.addPage(place, page.mid(page.indexOf("<main")));
    return std::any_of(named.pages.cbegin(), named.pages.cend(), [&](const QString &linked) {
        if (!linked.startsWith("items/"))
            return !seen.contains(linked) && listsOthersItems(linked, seen);
        return m_writer.journal().filesAt(linked).isEmpty() &&
               !m_writer.store().sizesOf({linked}).isEmpty();
    });
}

/// Journals another workspace's list as ours, if no one loses by that: it was left empty, or it is
/// to be overwritten and shows just our items, as that of a copy of this workspace does.
bool SiteLists::takeOver(const QString &place) const
{
    if (!m_writer.overwrites() && !m_writer.journal().filesAt(place).isEmpty())
        return false;
    const QString collection = place.chopped(frontPagePlace.size()) + "collection.json";
    const QByteArray page = m_writer.store().read(place).value_or(QByteArray());
    if (!site::isOwnPage(page) || (!site::isEmptyList(page) && !m_writer.overwrites()))
        return false;
    // A workspace writes both files. A page that differs alone was edited by hand.
    const std::optional<QByteArray> json = m_writer.store().read(collection);
    QSet<QString> seen;
    if (!json || m_writer.standingOf(place, page) != SiteWriter::Standing::Foreign ||
        m_writer.standingOf(collection, json) != SiteWriter::Standing::Foreign ||
        listsOthersItems(place, seen))
        return false;
    site::NamedFiles named;
    named.addPage(place, page);
    QList<PublishedFile> files{{.place = place, .sha256 = site::shortHashOf(page)},
                               {.place = collection, .sha256 = site::shortHashOf(*json)}};
    for (const QString &file : std::as_const(named.files)) {
        if (file.startsWith("viewer/"))
            files.append({.place = file});
    }
    m_writer.journal().write(files);
    return true;
}

/// Empty for the usual one, and nothing if it is not known.
std::optional<QString> SiteLists::chosenTitle(const QList<site::Card> &cards,
                                              bool wasTakenOver) const
{
    if (saysTitle(m_site))
        return m_site.title;
    if (std::optional<QString> title = rememberedTitleOf(m_folder, m_site); title && !wasTakenOver)
        return title;
    const std::optional<QByteArray> page = m_writer.store().read(frontPagePlace);
    if (!page || m_writer.standingOf(frontPagePlace, page) != SiteWriter::Standing::Ours)
        return std::nullopt;
    const QString shown = site::titleOfPage(*page);
    return site::isUsualTitle(shown, cards) ? QString() : shown;
}

/// Returns their places.
QSet<QString> SiteLists::sendSharedFiles() const
{
    m_writer.send({}, {sitePartOf(site::styleSheet()), sitePartOf(site::freshnessScript())});
    return {site::styleSheet().place, site::freshnessScript().place};
}

QStringList SiteLists::show(const QList<site::Card> &cards) const
{
    bool tookFrontPage = false;
    for (const QString &place : listPagesOn(m_writer.store()))
        tookFrontPage |= takeOver(place) && place == frontPagePlace;
    const std::optional<QString> title = chosenTitle(cards, tookFrontPage);

    QStringList foreign;
    QSet<QString> places;
    if (!cards.isEmpty()) {
        places = sendSharedFiles();
        // Someone else's does as well.
        if (const site::SiteFile file = site::noJekyllFile();
            m_writer.replace({}, file.place, file.bytes, false))
            places.insert(file.place);
        // A front page may be the institution's own, so not even --overwrite replaces one.
        for (const site::SiteFile &file :
             site::cataloguePagesOf(cards, title.value_or(QString()), {m_site.address()})) {
            if (m_writer.replace({}, file.place, file.bytes, false))
                places.insert(file.place);
            else
                foreign.append(file.place);
        }
    }
    if (title || places.contains(frontPagePlace))
        rememberTitleOf(m_folder, m_site, title.value_or(QString()));
    m_writer.journal().keepOnly({}, places);
    return foreign;
}

void SiteLists::keepEmpty(const QString &page) const
{
    const std::optional<QByteArray> content = m_writer.store().read(page);
    if (!content || m_writer.standingOf(page, content) != SiteWriter::Standing::Ours)
        return;
    sendSharedFiles();
    const site::CollectionName name{page.section('/', 1, 1), site::titleOfPage(*content)};
    for (const site::SiteFile &file : site::emptyListOf(name, {m_site.address()}))
        m_writer.replace({}, file.place, file.bytes, false);
}

} // namespace recto
