#include "core/site/ItemPage.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/iiif/Manifest.h"
#include "core/site/About.h"
#include "core/site/NamedFiles.h"
#include "core/site/Tiles.h"
#include "core/workspace/Workspace.h"

namespace recto::site {
namespace {

/// A static export and a DLCS keep a changed file's address. A version in the query then leads past
/// what a visitor's cache holds.
constexpr int versionLength = 10;

QString labelIn(const QJsonValue &resource)
{
    return resource["label"]["none"][0].toString();
}

QString firstCanvasIn(const QJsonValue &range)
{
    const QJsonValue first = range["items"][0];
    return first["type"] == "Range" ? firstCanvasIn(first) : first["id"].toString();
}

Html contentsOf(const QJsonArray &members)
{
    Html entries;
    for (const QJsonValue member : members) {
        if (member["type"] == "Range")
            entries += Html(R"(<li><a href="#page=%1" dir="auto">%2</a>%3</li>)",
                            {firstCanvasIn(member).section('/', -1), labelIn(member),
                             contentsOf(member["items"].toArray())});
    }
    return around("<ol>%1</ol>", entries);
}

QJsonArray withValuesEscaped(const QJsonArray &metadata)
{
    QJsonArray entries;
    for (const QJsonValue entry : metadata) {
        QJsonArray values;
        for (const QString &value : jsonStrings(entry["value"]["none"]))
            values.append(value.startsWith("<span>") && value.endsWith("</span>")
                              ? value
                              : value.toHtmlEscaped());
        entries.append(
            QJsonObject{{"label", entry["label"]}, {"value", QJsonObject{{"none", values}}}});
    }
    return entries;
}

/// Mirador takes every value for markup, where IIIF means only those from < to >, which the
/// manifest has escaped. It would also fetch a logo from another host. The page itself has the
/// description.
QJsonObject manifestForMirador(QJsonObject manifest)
{
    for (const char *key : {"summary", "metadata", "requiredStatement", "provider"})
        manifest.remove(key);
    QJsonArray canvases;
    for (const QJsonValue each : manifest.value("items").toArray()) {
        QJsonObject canvas = each.toObject();
        if (canvas.contains("metadata"))
            canvas["metadata"] = withValuesEscaped(each["metadata"].toArray());
        canvases.append(canvas);
    }
    manifest["items"] = canvases;
    return manifest;
}

} // namespace

ItemPage::ItemPage(const Item &item, const QString &name, const QList<Asset> &assets,
                   const iiif::Links &links, const Workspace &workspace, const Setting &setting)
    : m_description(item.description)
    , m_setting(setting)
    , m_card(Card::of(item, name, assets, links, workspace))
{
    QSet<PageKey> pagesWithText = workspace.pagesWithText(item.key);
    QJsonObject infos;
    QJsonObject versions;
    QStringList textDigests;
    for (const Asset &asset : assets) {
        if (const std::optional<iiif::ServiceLink> service = links.imageService(asset)) {
            // A cache may hold an earlier info.json, and a page in a folder can fetch none.
            if (service->isLevelZero && service->url.startsWith(setting.urlOf("images/")))
                infos[service->url] =
                    tileInfoOf(service->url, asset.master.value().picture().value().size);
            if (!isNamedByContent(service->url.section('/', -2)))
                versions[service->url] = asset.master.value().sha256.left(versionLength);
        }
        const Master *master = item.masterOf(asset.page);
        if (!master || asset.textDigest.isEmpty()) {
            pagesWithText.remove(asset.page.key);
            continue;
        }
        m_textPages.append({asset.page.key, asset.page.number, master->size});
        textDigests.append(QString("%1 %2 %3")
                               .arg(asset.page.number)
                               .arg(master->size.width())
                               .arg(asset.textDigest));
    }
    m_manifest = iiif::manifestOf(item, assets, pagesWithText, links);
    m_book.bytes = bookScriptOf(
        {{"manifest", manifestForMirador(m_manifest)}, {"infos", infos}, {"versions", versions}});
    m_book.place = m_card.folder() + "/book-" + shortHashOf(m_book.bytes) + ".js";
    if (!m_textPages.isEmpty())
        m_wordsPlace =
            m_card.folder() + "/words-" + shortHashOf(textDigests.join('\n').toUtf8()) + ".js";
    if (const QJsonValue version = versions.value(m_card.cover.section('/', 0, -5));
        version.isString())
        m_card.cover += "?v=" + version.toString();
}

QString ItemPage::linkToDownload(const QString &url) const
{
    if (isNamedByContent(url.section('/', -3)))
        return url;
    return url + "?v=" + shortHashOf((m_book.place + m_wordsPlace).toUtf8()).left(versionLength);
}

QByteArray ItemPage::words(const Workspace &workspace) const
{
    QByteArrayList pages;
    for (const TextPage &page : m_textPages) {
        QJsonArray lines;
        for (const TextLine &line : workspace.textOf(page.key)) {
            QJsonArray words;
            for (const auto &[text, box, confidence] : line)
                words.append(QJsonArray{text, box.x(), box.y(), box.width(), box.height()});
            lines.append(words);
        }
        pages.append(
            compactJson({{"number", page.number}, {"width", page.size.width()}, {"lines", lines}}));
    }
    return "rectoReceive(\"words\", [" + pages.join(",\n") + "]);\n";
}

Html ItemPage::tools() const
{
    Html tools;
    if (!m_wordsPlace.isEmpty()) {
        tools += Html(R"(<section><form id="search" role="search"><label for="query">%1</label>
<div class="field"><input id="query" type="search" dir="auto" autocomplete="off"><button type="submit">%2</button></div></form>
<p id="found" role="status" data-none="%3" data-count="%4" data-failed="%5"></p><ol id="hits"></ol></section>
)",
                      {Tr::tr("Search this item"), Tr::tr("Search"), Tr::tr("Nothing was found."),
                       Tr::tr("Places found: %1").arg("#"),
                       Tr::tr("The text could not be loaded. Reload the page, and try again.")});
    }
    if (const Html contents = contentsOf(m_manifest["structures"].toArray()); !contents.isEmpty())
        tools += Html(
            R"(<nav id="contents" aria-labelledby="contents-title"><h2 id="contents-title">%1</h2>%2</nav>)",
            {Tr::tr("Contents"), contents});
    return around(R"(<div class="tools">%1</div>)", tools);
}

Html ItemPage::about() const
{
    Html links;
    for (const QJsonValue download : m_manifest["rendering"].toArray())
        links += Html(R"(<li><a href="%1" download>%2</a></li>)",
                      {linkToDownload(download["id"].toString()),
                       Tr::tr("Download: %1").arg(labelIn(download))});
    links += Html(R"(<li id="download" hidden><a download>%1</a></li>
<li><a id="here" href="index.html">%2</a></li>
<li><a id="manifest" href="%3">%4</a></li>)",
                  {Tr::tr("Download what is shown"), Tr::tr("Link to what is shown"),
                   m_card.manifest, Tr::tr("IIIF manifest")});
    const Html about = aboutItem(m_description);
    const Html description = about.isEmpty() ? about
                                             : Html("<section><h2>%1</h2>%2</section>",
                                                    {Tr::tr("About this item"), about});
    return {R"(<div class="about">%1<section class="use"><h2>%2</h2><ul>%3</ul></section></div>)",
            {description, Tr::tr("Share and download"), links}};
}

SiteFile ItemPage::page() const
{
    Frame frame{m_setting,    m_card.page(), m_card.label,  m_description.summary,
                m_card.cover, m_card.trail,  {m_card.cover}};
    for (const QJsonValue canvas : m_manifest["items"].toArray())
        frame.pictures.append(canvas["items"][0]["items"][0]["body"]["id"].toString());
    Html views;
    if (m_card.pages > 1) {
        for (const auto &[view, label] : {std::pair("single", Tr::tr("One page")),
                                          {"book", Tr::tr("Two pages")},
                                          {"gallery", Tr::tr("All pages")}})
            views += Html(R"(<button type="button" value="%1" aria-pressed="false">%2</button>)",
                          {QString(view), label});
        views = Html(R"(<div id="views" role="group" aria-label="%1">%2</div>)",
                     {Tr::tr("View"), views});
    }
    const Html viewer(
        R"(<section class="stage" aria-label="%1">%2<div id="viewer" data-failed="%3"><noscript>%4<p>%5</p></noscript></div></section>)",
        {Tr::tr("Viewer"), views, Tr::tr("This item could not be loaded. Reload the page."),
         around(R"(<img src="%1" alt="">)", m_card.cover), Tr::tr("The viewer needs JavaScript.")});
    return frame.around({R"(<main class="item" data-book="%1" data-words="%2" data-viewer="%3">
<p id="missing" class="notice" role="status" hidden>%7</p>
<div class="reader">%4%5</div>
%6
</main>)",
                         {m_book.place.section('/', -1), m_wordsPlace.section('/', -1),
                          frame.linkTo(viewerScript().place), viewer, tools(), about(),
                          Tr::tr("The page that this link led to is no longer part of the item.")}},
                        {R"(<link rel="preload" as="script" href="%1">
<script defer src="%2"></script>
)",
                         {frame.linkTo(viewerScript().place), frame.linkTo(readerScript().place)}});
}

} // namespace recto::site
