#pragma once

#include "core/model/Item.h"
#include "core/publish/Sighting.h"

#include <QSet>

namespace recto {

class Workspace;

/// An item as a whole, with its description and order, at one BookHost.
struct PublishedBook {
    QString host;
    ItemKey item{};
    QString destination;
    QString itemId;
    QString itemOrigin;
    QString name; ///< Its folder or slug, which never changes.
    QString manifest;
    QString link;                 ///< To a page for people, if the host has such.
    QString digest;               ///< See bookDigestOf(). Empty until it is whole there.
    bool mayBeRestricted = false; ///< Whether it is to stay public while its item is restricted.
    QJsonObject card;             ///< See site::Card. Empty while it is not listed.
    Sighting sighting;

    /// The best that it has to hand to someone.
    QString address() const { return link.isEmpty() ? manifest : link; }
};

/// Differs when anything but an item's images and text would show differently.
QString bookDigestOf(const Item &item);

/// Where to find an item. Either may be empty.
struct BookLinks {
    QString link;
    QString manifest;

    /// Of the destination that was written to last. What failed its check is not given.
    static BookLinks of(const QList<PublishedBook> &books);

    QString address() const { return link.isEmpty() ? manifest : link; }
    bool worksOnlyHere() const;
    QString embedCode(const QString &title) const;
};

/// A file, a folder of tiles or a stored document that Recto wrote, or was about to.
struct PublishedFile {
    QString place;
    ItemKey item{};  ///< None for collections and the front page.
    QString sha256;  ///< Empty if the place is named by its content.
    QString pending; ///< Identifies a write that may or may not have arrived.
    QString etag;
    QSize tiledSize{0, 0};
    bool isObsolete = false;
};

/// At every host, the latest written last.
QList<PublishedBook> booksOf(const Workspace &workspace, ItemKey item);

/// The part of the journal that is about one host. Any thread may use it. Throws Error.
class BookJournal
{
public:
    BookJournal(const QString &workspaceFolder, const QString &host);

    /// The latest written last.
    QList<PublishedBook> books() const;

    /// It may be that of a removed item which had the id.
    std::optional<PublishedBook> bookWithId(const QString &itemId) const;
    void write(const PublishedBook &book) const;
    void writeSighting(const PublishedBook &book) const;

    /// Those that the host itself holds for it.
    void forgetAssets(ItemKey item) const;

    /// With those assets.
    void forget(ItemKey item) const;

    /// For an item that takes the place of a removed one.
    void handOver(ItemKey from, ItemKey to) const;

    QList<PublishedFile> filesOf(ItemKey item) const;
    QList<PublishedFile> filesAt(const QString &place) const;
    QList<PublishedFile> obsoleteFiles() const;
    void write(const QList<PublishedFile> &files) const;
    void forget(const PublishedFile &file) const;

    /// Marks all of an item's files but these as obsolete.
    void keepOnly(ItemKey item, const QSet<QString> &places) const;

private:
    const Workspace &workspace() const;

    QString m_folder;
    QString m_host;
};

} // namespace recto
