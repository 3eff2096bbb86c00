#pragma once

#include "core/model/Asset.h"

#include <QJsonArray>

namespace recto {

class Workspace;

/// A member that the queue has accepted.
struct QueueEntry {
    enum class State { Pending, Fetching, Added, Failed };

    QString uuid;
    QString job;
    int batch = 0;
    int customer = 0;
    QJsonObject payload;
    State state = State::Pending;
    ItemKey item{};
    QString error;
    QString created;
    QString updated;
};

/// One asset of a batch, or the member that has yet to give any.
struct QueuedAsset {
    Asset asset;
    Delivery delivery;
    int space = 0;

    bool isIngesting() const { return !asset.master && asset.error.isEmpty(); }
};

/// The automation API's queue, as the workspace stores it. Throws Error.
class Queue
{
public:
    explicit Queue(const Workspace &workspace)
        : m_workspace(workspace)
    {
    }

    /// Stores all or none. The images share a batch, and each Composite has its own.
    QList<QueueEntry> accept(int customer, const QJsonArray &members) const;
    void update(const QueueEntry &entry) const;

    QList<QueueEntry> ofJob(const QString &job) const;
    QList<QueueEntry> ofBatch(int customer, int batch) const;

    /// The oldest that has not been added, nor failed.
    std::optional<QueueEntry> next() const;

    /// As they stand now. What has been deleted since is left out.
    QList<QueuedAsset> assetsOf(const QList<QueueEntry> &entries) const;

private:
    const Workspace &m_workspace;
};

} // namespace recto
