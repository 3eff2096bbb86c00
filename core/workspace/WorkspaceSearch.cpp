#include "core/workspace/WorkspaceSearch.h"

#include "core/workspace/Database.h"
#include "core/workspace/TextRows.h"
#include "core/workspace/Workspace.h"

namespace recto {

QList<PageHits> searchWorkspace(const Workspace &workspace, const QString &phrase,
                                qsizetype mostPages)
{
    const QString folded = foldedForSearch(phrase);
    if (folded.isEmpty())
        return {};
    const Transaction snapshot(workspace.database(), Transaction::Mode::Read);
    const QSet<PageKey> candidates = rows::pagesWithLetters(workspace.database(), {}, folded);
    QList<PageHits> found;
    Statement row = workspace.database().run(
        "SELECT item, key FROM pages WHERE asset_id IS NOT NULL ORDER BY item, sequence");
    while (!candidates.isEmpty() && found.size() < mostPages && row.next()) {
        PageHits page{ItemKey(row.integer(0)), PageKey(row.integer(1))};
        if (candidates.contains(page.page))
            page.hits = SearchableText(workspace.textOf(page.page)).find(folded);
        if (!page.hits.isEmpty())
            found.append(page);
    }
    return found;
}

} // namespace recto
