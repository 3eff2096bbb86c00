#pragma once

#include "core/site/Frame.h"

namespace recto::site {

/// The front page, and a page for each collection, each with its `collection.json`. Those that are
/// linked to come first. Without a title, the items' common provider gives it.
QList<SiteFile> cataloguePagesOf(const QList<Card> &cards, const QString &title,
                                 const Setting &setting);

} // namespace recto::site
