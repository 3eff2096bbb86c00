#include "core/sources/Adoption.h"

#include "core/base/Files.h"
#include "core/sources/SourceFile.h"

#include <QFileInfo>

namespace recto {

QString adoptedStagingIn(const QString &ownFolder)
{
    return ownFolder + "/source";
}

NamedFile keepNamedFile(const QString &path, const QString &mediaType, const QString &ownFolder)
{
    const QString kept =
        ownFolder + "/files/" + sha256OfFile(path).left(16) + '/' + QFileInfo(path).fileName();
    if (kept != path)
        copyFile(path, kept);
    return {kept, mediaType};
}

void adoptFiles(Item &item, const QString &staging, const QString &ownFolder)
{
    const QString adopted = adoptedStagingIn(ownFolder);
    const auto ownPath = [&](const QString &path) {
        return path.startsWith(staging + '/') ? adopted + path.mid(staging.size()) : path;
    };

    QHash<QString, QString> stamps;
    for (Page &page : item.pages) {
        const QString path = item.pathOf(page);
        if (ownPath(path).startsWith(adopted + '/')) {
            if (!stamps.contains(path))
                stamps.insert(path, stampOfOwnFile(ownPath(path) == path
                                                       ? sha256OfFile(path)
                                                       : copyFile(path, ownPath(path))));
            page.stamp = stamps[path];
            page.file = ownPath(page.file);
        }
        for (QString &sidecar : page.sidecars)
            sidecar = keepNamedFile(sidecar, {}, ownFolder).path;
    }
    for (NamedFile &file : item.files)
        file = keepNamedFile(file.path, file.mediaType, ownFolder);
    item.source = ownPath(item.source);
}

} // namespace recto
