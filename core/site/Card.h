#pragma once

#include "core/iiif/Links.h"

namespace recto {
class Workspace;
}

namespace recto::site {

struct CollectionName {
    QString id; ///< Made fit for a folder's name.
    QString label;
};

/// The collections that an item is in, the outermost first.
QList<CollectionName> trailOf(const Item &item, const Workspace &workspace);

/// What lists of items show of one. It is kept as it was published, so that they show nothing
/// newer.
struct Card {
    QString name; ///< Of its folder.
    QString label;
    QString date;
    QString provider;
    QString cover; ///< A picture's URL, if it has one.
    QString manifest;
    int pages = 0;
    QList<CollectionName> trail;
    QJsonObject titles; ///< The language map, if the title is in a language.

    /// `assets` are those of its manifest.
    static Card of(const Item &item, const QString &name, const QList<Asset> &assets,
                   const iiif::Links &links, const Workspace &workspace);

    QString folder() const { return "items/" + name; }
    QString page() const { return folder() + "/index.html"; }

    QJsonObject toJson() const;
    static Card fromJson(const QJsonObject &json);
};

/// A collection with all that is in it, by title. The whole catalogue has no id.
struct CollectionTree {
    QString id;
    QString label;
    QList<CollectionTree> collections;
    QList<Card> cards;

    /// Where cards disagree about a collection's name or place, the later one holds.
    static CollectionTree of(const QList<Card> &cards, const QString &title);

    /// Those of the collections within it too.
    QList<Card> allCards() const;

    /// The IIIF collection. `urlOf` gives the address of that of any tree.
    QJsonObject toIiif(const std::function<QString(const CollectionTree &)> &urlOf) const;
};

/// A collection's folder on a site, with a slash; empty for the whole catalogue.
QString folderOfCollection(const QString &id);

} // namespace recto::site
