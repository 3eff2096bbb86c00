#include "core/iiif/ContentSearch.h"

#include "core/model/TextSearch.h"
#include "core/workspace/Workspace.h"

#include <QUrl>

namespace recto::iiif {
namespace {

/// A page of results covers this many of the item's pages, which bounds the work of one request.
constexpr qsizetype pagesPerAnswer = 100;

QJsonObject annotationOf(int version, const QString &id, const QString &canvas, const Word &word)
{
    const QRect &box = word.box;
    const QString target =
        canvas +
        QString("#xywh=%1,%2,%3,%4").arg(box.x()).arg(box.y()).arg(box.width()).arg(box.height());
    if (version == 1) {
        return {{"@id", id},
                {"@type", "oa:Annotation"},
                {"motivation", "sc:painting"},
                {"resource", QJsonObject{{"@type", "cnt:ContentAsText"}, {"chars", word.text}}},
                {"on", target}};
    }
    return {{"id", id},
            {"type", "Annotation"},
            {"motivation", "supplementing"},
            {"body",
             QJsonObject{{"type", "TextualBody"}, {"value", word.text}, {"format", "text/plain"}}},
            {"target", target}};
}

/// Appends a hit's annotations, and returns version 1's summary of it.
QJsonObject addHit(const TextHit &hit, const QString &canvas, int version, QJsonArray &annotations)
{
    QJsonArray ids;
    for (const Word &word : hit.words) {
        const QString id = canvas + QString("/word/%1-%2").arg(word.box.x()).arg(word.box.y());
        annotations.append(annotationOf(version, id, canvas, word));
        ids.append(id);
    }
    // Viewers put these three into their pages as HTML.
    return {{"@type", "search:Hit"},
            {"annotations", ids},
            {"match", runningTextOf(hit.words).toHtmlEscaped()},
            {"before", hit.before.toHtmlEscaped() + ' '},
            {"after", ' ' + hit.after.toHtmlEscaped()}};
}

} // namespace

QJsonObject searchItem(const Workspace &workspace, const Item &item, const SearchRequest &request,
                       const Links &links)
{
    const QString phrase = foldedForSearch(request.phrase);
    const QSet<PageKey> candidates =
        phrase.isEmpty() ? QSet<PageKey>() : workspace.pagesWithText(item.key, phrase);
    QList<Page> pages = item.pages;
    pages.removeIf([&](const Page &page) {
        return page.excluded || !candidates.contains(page.key) || !item.masterOf(page);
    });

    QJsonArray annotations;
    QJsonArray hits;
    for (const Page &page : pages.mid((request.page - 1) * pagesPerAnswer, pagesPerAnswer)) {
        for (const TextHit &hit : SearchableText(workspace.textOf(page.key)).find(phrase))
            hits.append(addHit(hit, links.canvas(item, page), request.version, annotations));
    }

    const auto urlOf = [&](int page) {
        return links.search(item, request.version) +
               "?q=" + QUrl::toPercentEncoding(request.phrase) +
               (page > 1 ? "&page=" + QString::number(page) : QString());
    };
    const QJsonArray ignored = QJsonArray::fromStringList(request.ignored);
    const bool hasNext = request.page * pagesPerAnswer < pages.size();
    if (request.version == 1) {
        QJsonObject list{{"@context", QJsonArray{"http://iiif.io/api/presentation/2/context.json",
                                                 "http://iiif.io/api/search/1/context.json"}},
                         {"@id", urlOf(request.page)},
                         {"@type", "sc:AnnotationList"},
                         {"resources", annotations},
                         {"hits", hits}};
        if (hasNext)
            list["next"] = urlOf(request.page + 1);
        if (!ignored.isEmpty())
            list["within"] = QJsonObject{{"@type", "sc:Layer"}, {"ignored", ignored}};
        return list;
    }
    QJsonObject page{{"@context", "http://iiif.io/api/search/2/context.json"},
                     {"id", urlOf(request.page)},
                     {"type", "AnnotationPage"},
                     {"items", annotations}};
    if (hasNext)
        page["next"] = QJsonObject{{"id", urlOf(request.page + 1)}, {"type", "AnnotationPage"}};
    if (!ignored.isEmpty())
        page["ignored"] = ignored;
    return page;
}

} // namespace recto::iiif
