#pragma once

#include "core/publish/BookJournal.h"
#include "core/publish/dlcs/DlcsClient.h"

namespace recto {

/// The manifests and collections of a DLCS's manifest store, by places such as "manifests/diary".
/// ETags tell what came from here from what someone else has written. Throws Error.
class StoredDocuments
{
public:
    enum class Standing { Absent, Ours, Foreign };

    /// `base` is the store's URL with the customer.
    StoredDocuments(const DlcsClient &client, const QString &base, const BookJournal &journal,
                    bool overwrites);

    /// Says whether the address or the key is wrong.
    void check() const;
    Standing standingOf(const QString &place) const;
    QString conflictAt(const QString &place) const;

    /// Nothing unless the document is there with that ETag.
    std::optional<QString> publicUrlIfTagged(const QString &place, const QString &etag) const;

    /// Does nothing if it is there as it is. Returns its public URL.
    QString write(const QString &place, ItemKey item, const QJsonObject &document) const;

    /// Returns false if it is someone else's by now, and stays.
    bool remove(const QString &place) const;

private:
    struct Stored {
        QString etag;
        QJsonObject json;
    };

    net::Call call(const QByteArray &method, const QString &place, const QString &etag = {},
                   const QJsonObject &body = {}) const;
    std::optional<Stored> read(const QString &place) const;
    std::optional<Stored> storedBy(const net::Answer &answer, const QString &place) const;

    /// The journal's entry, if what is stored came from here.
    std::optional<PublishedFile> ownEntryFor(const QString &place, const Stored &stored) const;

    DlcsClient m_client;
    QString m_base;
    BookJournal m_journal;
    bool m_overwrites;
};

} // namespace recto
