#pragma once

#include "core/model/Asset.h"

#include <functional>

namespace recto {

class Workspace;

/// Writes the item as prepared, with its text, labels, contents and title: the whole file, or none.
/// The same item gives the same bytes. `onPage` is called for each page, by one thread at a time,
/// and may throw to stop. Throws Error.
void writePreparedPdf(const Workspace &workspace, const Item &item, const QString &path,
                      const std::function<void()> &onPage = {});

} // namespace recto
