#pragma once

#include "core/net/Retry.h"
#include "core/publish/Journal.h"

#include <mutex>

namespace recto {

/// Fetches from an asset's public addresses as anyone could: with no key, login or cookie. Any
/// number of threads may use one at once. Throws net::Cancelled, and nothing else.
class Stranger
{
public:
    explicit Stranger(const net::Patience &patience);

    /// Tries for more than `access` allows: the image above its open size, larger thumbnails, the
    /// file, the recording and the text.
    Sighting tryToExceed(const JournalEntry &entry, const Access &access);

    /// Tries for what `access` allows.
    Sighting tryToSee(const JournalEntry &entry, const Access &access);

private:
    struct Reply;

    Reply fetch(const QString &url);
    Sighting fetchStatic(const JournalEntry &entry) const;
    Sighting expectRefusal(const QString &url, int openSize = 0);
    Sighting expectContent(const QString &url);
    Sighting expectNoLargerThumbnail(const QString &service, int openSize);
    Sighting expectThumbnail(const QString &service);

    net::Patience m_patience;
    std::mutex m_mutex;
    QHash<QString, QString> m_silentHosts; ///< With the reason. Each is waited for just once.
};

} // namespace recto
