#pragma once

#include "core/workspace/Workspace.h"

namespace recto {

/// The page's text as it was supplied or recognised. Throws Error.
inline PageText uncorrectedTextOf(const Workspace &workspace, const Item &item, const Page &page)
{
    const Stage *stage = item.sourceOfText(page);
    return stage ? workspace.textOf(page.key, *stage) : PageText();
}

} // namespace recto
