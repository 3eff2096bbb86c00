#include "core/workspace/Trash.h"

#include "core/base/Tr.h"
#include "core/workspace/KeptFiles.h"
#include "core/workspace/Workspace.h"

#include <QDir>

namespace recto {

std::optional<RemovedItem> moveToTrash(Workspace &workspace, ItemKey key, const QString &trash)
{
    const std::optional<Item> item = workspace.item(key);
    if (!item)
        return std::nullopt;
    RemovedItem removed{*item, {}, trash + "/removed-" + QString::number(qint64(key))};
    for (const Page &page : item->pages) {
        if (item->resultOf(page, textStage))
            removed.texts.insert(page.key, workspace.textOf(page.key, textStage));
        if (item->resultOf(page, ocrStage))
            removed.recognisedTexts.insert(page.key, workspace.textOf(page.key, ocrStage));
    }
    workspace.remove(key, removed.trashedFolder);
    return removed;
}

void restoreFromTrash(Workspace &workspace, const RemovedItem &removed)
{
    if (!workspace.add(removed.item))
        throw Error(
            Tr::tr("“%1” has been added again since it was removed.").arg(removed.item.label()));
    const QString folder = workspace.folderOf(removed.item);
    const QString kept = keptFolderOf(workspace, removed.item);
    moveOwnFiles(folder, kept); // Any that an earlier failure left there.
    QDir(folder).removeRecursively();
    const bool hasMasters = QDir().rename(removed.trashedFolder, folder);
    moveOwnFiles(kept, folder);
    QDir().rmdir(kept);
    if (!hasMasters)
        return; // Its pages are converted anew.
    const Item &item = removed.item;
    for (const Page &page : item.pages) {
        if (!item.conversions.contains(page.key))
            continue;
        PageResults results{item.conversions[page.key], item.stageResults.value(page.key),
                            removed.texts.value(page.key)};
        if (!item.resultOf(page, textStage))
            results.stages.remove(textStage.name); // Stale words were not kept.
        const StageResult recognised = results.stages.take(ocrStage.name);
        workspace.record(page.key, results);
        if (removed.recognisedTexts.contains(page.key))
            workspace.record(page.key, PageResults{.stages = {{ocrStage.name, recognised}},
                                                   .text = removed.recognisedTexts[page.key]});
    }
}

} // namespace recto
