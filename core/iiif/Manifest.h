#pragma once

#include "core/iiif/Links.h"

#include <QJsonArray>
#include <QSet>

namespace recto::iiif {

inline const QString presentationContext = "http://iiif.io/api/presentation/3/context.json";

/// A Presentation 3 manifest with a canvas for each of `assets` that `links` can show.
/// Throws Error if there is none.
QJsonObject manifestOf(const Item &item, const QList<Asset> &assets,
                       const QSet<PageKey> &pagesWithText, const Links &links);

/// How a collection refers to a manifest or another collection.
QJsonObject referenceTo(const Item &item, const Links &links);
QJsonObject referenceToCollection(const QString &id, const QString &label, const Links &links);

QJsonObject collectionOf(const QString &id, const QString &label, const QJsonArray &members,
                         const Links &links);

} // namespace recto::iiif
