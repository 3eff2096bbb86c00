#pragma once

#include "core/publish/Destination.h"

#include <optional>

namespace recto {

// A setting that is left out stays as the site has it. These throw Error.

/// With the public address that the site's items have, if the destination gives none. Without a
/// workspace it is as it was.
Destination withRememberedAddress(const QString &workspaceFolder, Destination destination);

/// Empty for the usual one, and nothing if the workspace has written no front page there.
std::optional<QString> rememberedTitleOf(const QString &workspaceFolder, const SiteSettings &site);
void rememberTitleOf(const QString &workspaceFolder, const SiteSettings &site,
                     const QString &title);

/// A null title is one that was left out. An empty one asks for the usual title again.
inline bool saysTitle(const SiteSettings &site)
{
    return !site.title.isNull();
}

/// A title as `saysTitle()` takes it, whether an empty `text` is null or not.
inline QString siteTitleFrom(const QString &text, bool saysSoIfEmpty)
{
    if (!text.isEmpty())
        return text;
    return saysSoIfEmpty ? QString("") : QString();
}

} // namespace recto
