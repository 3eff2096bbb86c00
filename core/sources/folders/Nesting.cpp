#include "core/sources/folders/Nesting.h"

#include "core/sources/folders/NameRoles.h"

#include <QSet>

namespace recto {
namespace {

/// From the root inwards. Nothing for a place that a link leads out of the root to.
QStringList foldersAround(const ItemPlace &place, const QString &root)
{
    QStringList folders;
    for (QString folder = folderAbove(place.path); (folder + '/').startsWith(root + '/');
         folder = folderAbove(folder))
        folders.prepend(folder);
    return folders;
}

QStringList namesAsCollections(const QStringList &folders, const Surroundings &around)
{
    QStringList names;
    for (const QString &folder : folders) {
        const QString name = titleOfFolder(folder);
        const NameRoles roles = NameRoles::of(name);
        const bool saysNothing = roles.isPlain && roles.subject.isEmpty();
        if (folder == around.root)
            names.append(saysNothing || isCommonPlace(folder) ? QString() : name);
        else if (!saysNothing && name != names.last()) // As in "Box 1.zip/Box 1", or a bag.
            names.append(name);
    }
    return names;
}

} // namespace

QList<QStringList> enclosingFoldersOf(const QList<ItemPlace> &places, const Surroundings &around)
{
    QList<QStringList> trails;
    QSet<QString> enclosing;
    bool isNested = false;
    for (const ItemPlace &place : places) {
        const QStringList folders = foldersAround(place, around.root);
        isNested |= namesAsCollections(folders, around).size() > (place.isFolder ? 0 : 1);
        enclosing.unite({folders.begin(), folders.end()});
        trails.append(folders);
    }
    // A zip of one book is that book, however it was packed.
    if (!isNested || (around.isUnpacked && places.size() == 1))
        return QList<QStringList>(places.size());
    for (qsizetype index = 0; index < places.size(); ++index) {
        // A folder's loose images go with what its folders hold.
        if (enclosing.contains(places[index].path))
            trails[index].append(places[index].path);
        trails[index] = namesAsCollections(trails[index], around);
    }
    return trails;
}

} // namespace recto
