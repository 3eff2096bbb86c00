#pragma once

#include "core/site/Frame.h"

namespace recto::site {

/// The front page, and a page for each collection, each with its `collection.json`. Those that are
/// linked to come first. Without a title, the items' common provider gives it.
QList<SiteFile> cataloguePagesOf(const QList<Card> &cards, const QString &title,
                                 const Setting &setting);

/// Whether that is the title that these cards would get without one.
bool isUsualTitle(const QString &title, const QList<Card> &cards);

/// The two files of a collection that holds nothing, or with no id those of such a front page.
QList<SiteFile> emptyListOf(const CollectionName &collection, const Setting &setting);

/// Whether a page is that of an empty list.
bool isEmptyList(const QByteArray &page);

} // namespace recto::site
