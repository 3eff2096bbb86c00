#include "core/publish/exports/ExportedPages.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/publish/exports/StagedFolder.h"
#include "core/site/CataloguePages.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {

ExportedPages::ExportedPages(const ExportJob &job, StagedFolder &folder, const QString &baseUrl)
    : m_job(job)
    , m_folder(folder)
    , m_setting{baseUrl}
{
}

bool ExportedPages::isOwn(const QString &site, const QString &place)
{
    static const QRegularExpression namedByContent(
        R"(\A/(items/[^/]+/(book|words)|viewer/\w+)-[0-9a-f]{20}\.[\w.]+\z)");
    static const QRegularExpression besidePage(
        R"(\A/(items/[^/]+/card|collections/[^/]+/collection)\.json\z)");
    if (!QFileInfo(site + place).isFile())
        return false;
    if (place.endsWith("/index.html"))
        return site::isOwnPage(readFile(site + place));
    return place.contains(namedByContent) ||
           (place.contains(besidePage) && isOwn(site, place.section('/', 0, -2) + "/index.html"));
}

void ExportedPages::write(const site::SiteFile &file)
{
    writeFile(m_folder.path() + '/' + file.place, file.bytes);
}

void ExportedPages::writeLast(const site::SiteFile &file)
{
    const QString place = '/' + file.place;
    if (QFile::exists(m_job.target + place) && !isOwn(m_job.target, place)) {
        m_job.onRemark(Tr::tr("%1 is not Recto's, and was left as it is.").arg(file.place));
        return;
    }
    write(file);
    m_folder.placeLast(place);
}

void ExportedPages::add(const site::ItemPage &page)
{
    writeLast(page.book());
    if (!page.wordsPlace().isEmpty())
        writeLast({page.wordsPlace(), page.words(m_job.workspace)});
    writeLast(page.page());
    if (QFile::exists(m_folder.path() + '/' + page.card().page()))
        writeLast({page.card().folder() + "/card.json", compactJson(page.card().toJson())});
    m_cards.append(page.card());
}

void ExportedPages::finish(const QStringList &others)
{
    QList<site::Card> cards;
    for (const QString &name : others) {
        if (const QString place = "/items/" + name + "/card.json"; isOwn(m_job.target, place))
            cards.append(site::Card::fromJson(jsonObject(readFile(m_job.target + place))));
    }
    for (const site::SiteFile &file : site::sharedFiles())
        write(file);
    if (!QFile::exists(m_job.target + '/' + site::noJekyllFile().place))
        write(site::noJekyllFile());
    for (const site::SiteFile &file : site::cataloguePagesOf(cards + m_cards, {}, m_setting)) {
        if (file.place != "collection.json") // The export's own lists every item.
            writeLast(file);
    }
    const QSet<QString> staying(others.begin(), others.end());
    for (const QString &place :
         placesUnder(m_job.target, "/items") + placesUnder(m_job.target, "/collections")) {
        const bool stays =
            place.startsWith("/items/") && staying.contains(place.section('/', 2, 2));
        if (!stays && !QFile::exists(m_folder.path() + place) && isOwn(m_job.target, place))
            m_folder.discard(place);
    }
}

} // namespace recto
