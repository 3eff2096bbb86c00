#pragma once

#include "core/model/Item.h"

#include <QSet>

namespace recto {

class Workspace;

/// A page as it stood when it was put on a site or exported.
struct ShownPage {
    PageKey page{};
    QString sha256; ///< Of its master; empty if its picture is not there.
    QString textDigest;

    bool operator==(const ShownPage &) const = default;

    friend size_t qHash(const ShownPage &shown, size_t seed = 0)
    {
        return qHashMulti(seed, qint64(shown.page), shown.sha256, shown.textDigest);
    }
};

/// Of the item's included pages. Without pictures, of those that have text.
QList<ShownPage> shownPagesOf(const Item &item, bool withPictures);

/// The part of the journal that tells which pages each item shows at one site or export. It stays
/// true when items are split or joined. Throws Error.
class ShownPages
{
public:
    ShownPages(const Workspace &workspace, const QString &host);

    /// Before they are written. What the item showed until now counts too.
    void add(ItemKey item, const QList<ShownPage> &pages) const;

    /// Once all else of the item is gone from there.
    void keepOnly(ItemKey item, const QList<ShownPage> &pages) const;

    void forget(ItemKey item, PageKey page) const;
    void handOver(ItemKey from, ItemKey to) const;

    /// For each item there, the other items that have some of its pages by now.
    QMultiHash<ItemKey, ItemKey> presentHolders() const;

private:
    QMap<qint64, ShownPage> pagesOf(ItemKey item) const;

    const Workspace &m_workspace;
    QString m_host;
};

/// Where sites show pages of this item as part of others.
QStringList destinationsShowingPagesOf(const Workspace &workspace, ItemKey item);

} // namespace recto
