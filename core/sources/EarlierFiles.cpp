#include "core/sources/EarlierFiles.h"

#include "core/workspace/Workspace.h"

namespace recto {

EarlierFiles earlierFilesIn(const Workspace &workspace)
{
    return [&workspace](const QString &origin) -> std::optional<QStringList> {
        QList<ItemKey> keys = workspace.itemsSharing(origin);
        if (const std::optional<ItemKey> key = workspace.itemWithOrigin(origin);
            key && keys.isEmpty())
            keys.append(*key);
        QStringList files;
        for (const ItemKey key : std::as_const(keys))
            files += filesFrom(workspace.item(key).value_or(Item()), origin);
        return keys.isEmpty() ? std::nullopt : std::optional(files);
    };
}

QStringList filesFrom(const Item &item, const QString &origin)
{
    const bool isFolder = item.kind == SourceKind::Folder || item.isRegrouped();
    QStringList files;
    for (const Page &page : item.pages) {
        if (item.isRegrouped() && page.provenance.origin != origin)
            continue;
        files.append(isFolder && page.file.startsWith(origin + '/')
                         ? page.file.mid(origin.size() + 1)
                         : page.file);
    }
    files.removeDuplicates();
    return files;
}

} // namespace recto
