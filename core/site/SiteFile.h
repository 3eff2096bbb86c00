#pragma once

#include <QList>
#include <QString>

namespace recto::site {

/// A file of a site, whose place is as in "items/diary/index.html".
struct SiteFile {
    QString place;
    QByteArray bytes;
};

/// By the extension, as a web server would choose it.
QString mediaTypeAt(const QString &place);

/// For a name that changes whenever its content does, so that no cache can be stale.
QString shortHashOf(const QByteArray &content);

// What the pages load. Each is named by its content.
const SiteFile &styleSheet();
const SiteFile &freshnessScript();
const SiteFile &readerScript();
const SiteFile &viewerScript();

/// Those four, and the viewer's licence.
QList<SiteFile> sharedFiles();

QString licencePlaceOf(const QString &viewerPlace);

/// Without it, GitHub Pages leaves out the names that start with an underscore.
SiteFile noJekyllFile();

} // namespace recto::site
