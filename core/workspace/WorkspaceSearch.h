#pragma once

#include "core/model/Item.h"
#include "core/model/TextSearch.h"

namespace recto {

class Workspace;

struct PageHits {
    ItemKey item{};
    PageKey page{};
    QList<TextHit> hits;
};

/// The included pages that have a phrase, by item and in their order, up to `mostPages` of them.
/// Throws Error.
QList<PageHits> searchWorkspace(const Workspace &workspace, const QString &phrase,
                                qsizetype mostPages);

} // namespace recto
