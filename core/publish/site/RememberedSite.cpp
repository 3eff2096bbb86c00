#include "core/publish/site/RememberedSite.h"

#include "core/base/Urls.h"
#include "core/publish/BookJournal.h"
#include "core/workspace/Database.h"
#include "core/workspace/Workspace.h"

namespace recto {

Destination withRememberedAddress(const QString &workspaceFolder, Destination destination)
{
    SiteSettings &site = destination.site;
    if (workspaceFolder.isEmpty() || !site.isSet() || !site.url.isEmpty())
        return destination;
    for (const PublishedBook &book : BookJournal(workspaceFolder, site.identity()).books()) {
        if (isWebAddress(book.link))
            site.url = book.link.section('/', 0, -4);
    }
    return destination;
}

std::optional<QString> rememberedTitleOf(const QString &workspaceFolder, const SiteSettings &site)
{
    Statement row = Workspace::ofThisThread(workspaceFolder)
                        .database()
                        .run("SELECT title FROM site_titles WHERE host = ?", {site.identity()});
    return row.next() ? std::optional(row.text(0)) : std::nullopt;
}

void rememberTitleOf(const QString &workspaceFolder, const SiteSettings &site, const QString &title)
{
    Workspace::ofThisThread(workspaceFolder)
        .database()
        .run("REPLACE INTO site_titles (host, title) VALUES (?, ?)", {site.identity(), title});
}

} // namespace recto
