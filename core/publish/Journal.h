#pragma once

#include "core/publish/Intent.h"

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

    QString id() const { return intent.id(); }
    QString stateName() const;

    /// Whether the DLCS holds, or after an interrupted run may hold, an asset from here.
    bool mayBeThere() const { return isOurs || state == State::Sending; }

    /// Where the published asset is delivered by a channel; empty if it is not.
    QString urlOn(Channel channel) const;

    /// The address on the first of its channels.
    QString publicUrl() const { return urlOn(intent.delivery.channels.value(0)); }
};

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

    /// All or none of them, and on the disk when it returns.
    void write(const QList<JournalEntry> &entries) const;
    void erase(const JournalEntry &entry) const;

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
