#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "core/base/Tr.h"
#include "core/workspace/CollectionTree.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>

namespace recto::app {
namespace {

QList<Collection> collectionChangeFrom(const CommandLine &line, const Workspace &workspace)
{
    const int changes = line.has("new") + line.has("rename") + line.has("remove");
    const bool namesOne = !line.has("new") && (changes > 0 || line.has("into"));
    if (changes > 1 || (line.has("into") && changes > 0 && !line.has("new")))
        throw UsageError(Tr::tr("Make one change at a time."));
    if (line.operands().size() != (namesOne ? 1 : 0))
        throw UsageError(Tr::tr("Name one collection with --rename, --into or --remove, and none "
                                "otherwise."));
    const QString parent = Collections(workspace).ensurePath(line.value("into"));
    const CollectionTree tree(workspace);
    if (line.has("new"))
        return tree.adding(line.value("new"), parent);
    if (!namesOne)
        return {};
    const QString id = tree.named(line.operands().first()).id;
    if (line.has("rename"))
        return tree.renaming(id, line.value("rename"));
    return line.has("remove") ? tree.removing(id) : tree.moving({id}, parent);
}

} // namespace

ExitStatus runCollections(const QStringList &arguments)
{
    CommandLine line("collections", "[COLLECTION]",
                     Tr::tr("Lists the collections, after making or changing one. COLLECTION is an "
                            "id, or a path as in Maps/Europe."));
    line.addOption("new", "NAME", Tr::tr("Make an empty collection."));
    line.addOption("rename", "NAME", Tr::tr("Give it another name. Its id and its link stay."));
    line.addOption("into", "PATH", Tr::tr("Put it within this collection, or with '' at the top."));
    line.addFlag("remove", Tr::tr("Remove it, if it holds no items."));
    line.parse(arguments);

    const Workspace workspace(line.workspaceFolder());
    Collections(workspace).saveAll(collectionChangeFrom(line, workspace));

    const CollectionTree tree(workspace);
    QJsonArray listed;
    for (const Collection &collection : tree.listed()) {
        const int count = tree.itemCountOf(collection.id);
        listed.append(QJsonObject{{"id", collection.id},
                                  {"label", collection.label},
                                  {"parent", collection.parent},
                                  {"path", tree.pathOf(collection.id)},
                                  {"items", count}});
        if (!line.wantsJson())
            printResult(collection.id + '\t' + tree.pathOf(collection.id) + '\t' +
                        Tr::tr("%n item(s)", nullptr, count));
    }
    if (line.wantsJson())
        printJson({{"collections", listed}});
    return ExitStatus::Done;
}

} // namespace recto::app
