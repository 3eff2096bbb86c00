#pragma once

#include "core/publish/AccessCheck.h"

namespace recto {

namespace site {
struct NamedFiles;
}

/// An address that no cache has seen, as that by which a page asks for itself.
QString pastCaches(const QString &url);

/// Tries, as a visitor, all that the pages of a site's items load or offer, down to the last tile,
/// and the lists that lead to them. What items share is tried once. Throws net::Cancelled.
class PageCheck
{
public:
    explicit PageCheck(const AccessCheckOptions &options);

    /// The worst that is found, for an item that has a link.
    Sighting lookAt(const PublishedBook &book);

    /// The worst that was found of an image or a file, by its address. As chosen if it was not
    /// tried.
    Sighting sightingAt(const QString &url) const;

private:
    std::optional<net::Answer> fetch(const QString &url, std::optional<qint64> enoughBytes) const;
    QByteArray bodyAt(const QString &url) const;
    bool isAnnounced(const QString &url) const;
    Sighting tryFile(const QString &url) const;
    Sighting tryImage(const QString &url) const;
    void addLists(const QString &base, site::NamedFiles &named);
    void tryAll(const QString &base, const site::NamedFiles &named);

    AccessCheckOptions m_options;
    QHash<QString, Sighting> m_sightings; ///< By the address of a file, or of an image as a whole.
    QHash<QString, QByteArray> m_lists;   ///< Their pages, by address.
};

} // namespace recto
