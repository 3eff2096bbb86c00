#include "core/site/Frame.h"

#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/model/Dates.h"

#include <QDate>
#include <QLocale>

namespace recto::site {
namespace {

constexpr const char *generatorTag = R"(<meta name="generator" content="Recto">)";

QString languageOfPages()
{
    //: The code of this language, for web pages.
    return Tr::tr("en");
}

QString securityPolicyFor(const QStringList &urls)
{
    QStringList sources{"'self'"};
    for (const QString &url : urls) {
        const QUrl origin = QUrl(url).adjusted(QUrl::RemovePath | QUrl::RemoveQuery |
                                               QUrl::RemoveFragment | QUrl::RemoveUserInfo);
        if (isWebAddress(url))
            sources.append(origin.toString(QUrl::FullyEncoded));
    }
    sources.removeDuplicates();
    // The viewer makes its styles as it runs.
    return QString("default-src %1 data: blob:; script-src 'self'; style-src 'self' "
                   "'unsafe-inline'; object-src 'none'; base-uri 'none'")
        .arg(sources.join(' '));
}

Html linkPreviewOf(const Frame &frame)
{
    Html tags(R"(<meta property="og:type" content="website">
<meta property="og:title" content="%1">
<meta property="og:url" content="%2">
)",
              {frame.title, frame.setting.urlOf(frame.place)});
    tags += around(R"(<meta name="description" content="%1">
<meta property="og:description" content="%1">
)",
                   frame.summary.simplified().left(300));
    tags += around(R"(<meta property="og:image" content="%1">
<meta name="twitter:card" content="summary_large_image">
)",
                   frame.cover);
    return tags;
}

Html breadcrumbsOf(const Frame &frame)
{
    if (frame.place == "index.html")
        return {};
    const char *step = R"(<li><a href="%1">%2</a></li>)";
    Html steps(step, {frame.linkTo("index.html"), Tr::tr("All items")});
    for (const CollectionName &collection : frame.trail)
        steps += Html(step, {frame.linkTo(folderOfCollection(collection.id) + "index.html"),
                             collection.label});
    return {R"(<nav class="trail" aria-label="%1"><ol>%2</ol></nav>)",
            {Tr::tr("You are here"), steps}};
}

} // namespace

QString Frame::linkTo(const QString &other) const
{
    return QString("../").repeated(place.count('/')) + other;
}

SiteFile Frame::around(const Html &main, const Html &scripts) const
{
    const Html head(R"(<meta charset="utf-8">
%1
<meta http-equiv="Content-Security-Policy" content="%2">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%3</title>
%4<link rel="icon" href="data:,">
<link rel="stylesheet" href="%5">
<script src="%7" data-gone="%8"></script>
%6)",
                    {Html(generatorTag, {}),
                     securityPolicyFor(QStringList(setting.base) + pictures), title,
                     linkPreviewOf(*this), linkTo(styleSheet().place), scripts,
                     linkTo(freshnessScript().place), Tr::tr("This page is no longer here.")});
    const Html page(R"(<!DOCTYPE html>
<html lang="%1">
<head>
%2</head>
<body>
<header>%3%4<h1 dir="auto">%5</h1></header>
%6
</body>
</html>
)",
                    {languageOfPages(), head,
                     site::around(R"(<p class="notice">%1</p>)", setting.notice),
                     breadcrumbsOf(*this), title, main});
    return {place, page.toUtf8()};
}

bool isOwnPage(const QByteArray &bytes)
{
    return bytes.left(200).contains(generatorTag);
}

QString titleOfPage(const QByteArray &bytes)
{
    QString title = QString(bytes).section("<title>", 1).section("</title>", 0, 0);
    return title.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
}

QString dateInWords(const QString &date)
{
    if (!isIsoDay(date))
        return date;
    //: A date on a web page, as QDate spells formats.
    return QLocale(languageOfPages())
        .toString(QDate::fromString(date, Qt::ISODate), Tr::tr("d MMMM yyyy"));
}

} // namespace recto::site
