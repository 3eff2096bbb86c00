#include "core/site/SiteFile.h"

#include "core/base/Files.h"
#include "core/base/Sha256.h"

#include <QMimeDatabase>

namespace recto::site {
namespace {

SiteFile namedByContent(const QString &resource, const QString &pattern)
{
    const QByteArray bytes = readFile(resource);
    return {pattern.arg(shortHashOf(bytes)), bytes};
}

} // namespace

QString mediaTypeAt(const QString &place)
{
    if (place.endsWith(".js"))
        return "text/javascript; charset=utf-8";
    if (place.endsWith(".xml"))
        return "text/xml; charset=utf-8";
    const QString type =
        QMimeDatabase().mimeTypeForFile(place, QMimeDatabase::MatchExtension).name();
    return type.startsWith("text/") ? type + "; charset=utf-8" : type;
}

QString shortHashOf(const QByteArray &content)
{
    Sha256 hash;
    hash.add(content);
    return hash.finish().left(20);
}

const SiteFile &styleSheet()
{
    static const SiteFile file = namedByContent(":/site/site.css", "viewer/site-%1.css");
    return file;
}

const SiteFile &freshnessScript()
{
    static const SiteFile file = namedByContent(":/site/fresh.js", "viewer/fresh-%1.js");
    return file;
}

const SiteFile &readerScript()
{
    static const SiteFile file = namedByContent(":/site/reader.js", "viewer/reader-%1.js");
    return file;
}

const SiteFile &viewerScript()
{
    static const SiteFile file =
        namedByContent(":/mirador/dist/mirador.min.js", "viewer/mirador-%1.js");
    return file;
}

QList<SiteFile> sharedFiles()
{
    return {styleSheet(),
            freshnessScript(),
            readerScript(),
            viewerScript(),
            {licencePlaceOf(viewerScript().place), readFile(":/mirador/LICENSE")}};
}

QString licencePlaceOf(const QString &viewerPlace)
{
    return viewerPlace + ".LICENSE.txt";
}

SiteFile noJekyllFile()
{
    // The text tells it from one that someone else put there.
    return {".nojekyll", "Recto wrote this so that GitHub Pages serves every file as it is.\n"};
}

} // namespace recto::site
