#pragma once

#include "core/publish/Intent.h"
#include "core/publish/Sighting.h"

namespace recto {

class Workspace;

/// Where one asset stands with one destination.
struct JournalEntry {
    enum class State {
        Sending,   ///< Written before the request: it may or may not have arrived.
        Accepted,  ///< The DLCS has the bytes, or knows where they are.
        Published, ///< Read back and found right.
        Failed,    ///< It must be sent again.
    };

    static constexpr QLatin1StringView textName{"alto.xml"};

    /// For `textSha256`: the DLCS may have some text, which must be sent anew or taken off.
    static constexpr QLatin1StringView unknownText{"outdated"};

    QString destination;
    ItemKey item{};
    State state = State::Sending;
    bool isOurs = false;
    Intent intent;
    QString knownIngest; ///< RemoteAsset::lastIngest() before sending, or once published.
    int batch = 0;
    QString service;
    QSize measuredSize{0, 0}; ///< By the DLCS, if it did; otherwise the master's.
    QString textSha256;
    QString error;
    QString updated;
    PageKey page{};     ///< None for a source PDF, and where the first release left no sign of it.
    QString textOrigin; ///< The public address at which its text was put, if it had one.
    bool needsReprocessing = false; ///< Its thumbnails wait to be sorted into open and closed.
    Sighting sighting;              ///< The latest.
    QString textDigest;    ///< Of the page's text, when a run last saw to it. See digestOf().
    bool isStatic = false; ///< On a site, where `service` is its tiles or else its file.

    QString id() const { return intent.id(); }
    QString stateName() const;
    bool isStaticFile() const { return isStatic && service.section('/', -1).contains('.'); }

    /// Whether the DLCS's API has confirmed it. What visitors get is in `sighting`.
    bool isSettled() const { return state == State::Published && error.isEmpty(); }

    /// Its exposure, its error, or else what is wrong with its sighting; empty if all is well.
    QString problem() const;

    /// The stricter of the access that it was sent with and the one that its item has now.
    Access accessUnder(const Delivery &itemsDelivery) const;

    /// Whether, by the journal, the DLCS gives out more of it than its item now allows.
    bool isMoreOpenThan(const Delivery &itemsDelivery) const;

    /// Whether the DLCS holds, or after an interrupted run may hold, an asset from here.
    bool mayBeThere() const { return isOurs || state == State::Sending; }

    /// Where the published asset is delivered by a channel; empty if it is not.
    QString urlOn(Channel channel) const;

    /// Where it would be, whatever its state and its channels.
    QString addressOn(Channel channel) const;
    QString textUrl() const;

    /// The address on the first of its channels.
    QString publicUrl() const { return urlOn(intent.delivery.channels.value(0)); }
};

/// Those that the DLCS still delivers although their pages are left out of the item.
QList<JournalEntry> ofLeftOutPages(const Item &item, QList<JournalEntry> entries);

QStringList idsOf(const QList<JournalEntry> &entries);
QStringList destinationsOf(const QList<JournalEntry> &entries);

/// By their sightings, and then by id.
void sortWorstFirst(QList<JournalEntry> &entries);

/// The workspace's record of what was sent where. Throws Error.
class Journal
{
public:
    explicit Journal(const Workspace &workspace)
        : m_workspace(workspace)
    {
    }

    /// By asset id.
    QHash<QString, JournalEntry> entriesAt(const QString &destination) const;

    /// At every destination, the latest written last.
    QList<JournalEntry> entriesOf(ItemKey item) const;

    QList<JournalEntry> entriesOfRemovedItems() const;

    /// All or none of them, and on the disk when it returns.
    void write(const QList<JournalEntry> &entries) const;
    void erase(const JournalEntry &entry) const;

    /// For each entry, where its file is about to be put for a DLCS to fetch.
    void noteOrigins(const QList<std::pair<JournalEntry, QString>> &origins) const;

    /// Writes the sightings of entries that were read from the journal, but for those that a
    /// submission has written since.
    void writeSightings(const QList<JournalEntry> &entries) const;

    /// The URL of the composite handler's job for just this request, if one is under way.
    std::optional<QString> compositeJob(const QString &destination, ItemKey item,
                                        const QString &requestSha256) const;
    void setCompositeJob(const QString &destination, ItemKey item, const QString &requestSha256,
                         const QString &url) const;
    void forgetCompositeJob(const QString &destination, ItemKey item) const;

private:
    const Workspace &m_workspace;
};

} // namespace recto
