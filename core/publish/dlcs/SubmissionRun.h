#pragma once

#include "core/publish/Publisher.h"
#include "core/publish/dlcs/DlcsClient.h"

#include <mutex>

namespace recto {

using PlannedAssets = QList<PlannedAsset *>;

/// What the steps of one submission share. Its functions may be called from several threads, each
/// for assets of its own.
class SubmissionRun
{
public:
    SubmissionRun(const QString &workspaceFolder, const Destination &to,
                  const SubmissionOptions &chosen, const DlcsClient &dlcs,
                  const OriginStore *origins);

    /// Writes the assets' entries, as they now stand, to the journal, and tells the listener.
    void record(const PlannedAssets &assets);

    // Each of these records.
    void markSending(const PlannedAssets &assets);
    void markAccepted(const PlannedAssets &assets, int batch);
    void markFailed(const PlannedAssets &assets, const QString &error);

    /// Asks the DLCS whether a request that got no answer registered these assets after all.
    bool haveArrived(const PlannedAssets &assets) const;

    /// Runs `step` for each asset, several at once. An Error fails its asset; an Interruption
    /// ends it all.
    void forEach(const QString &activity, const PlannedAssets &assets,
                 const std::function<void(PlannedAsset &)> &step);

    void report(const QString &activity, qsizetype done, qsizetype total);
    void note(const QString &text);
    QStringList notes() const { return m_notes; }

    /// Throws Error if it is longer than a DLCS holds.
    QString originOf(const OriginFile &file) const;

    /// A presigned address expires, so whatever makes the DLCS fetch the file again must bring a
    /// new one. Nothing if the asset has no such origin.
    std::optional<QString> renewedOriginOf(const PlannedAsset &asset) const;

    /// Puts the asset's file back at the origin, if it was there and someone has cleared it away.
    void restoreOriginOf(const PlannedAsset &asset) const;

    const QString folder;
    const Destination &destination;
    const SubmissionOptions &options;
    const DlcsClient &client;
    const OriginStore *const store; ///< Null on the direct route.

private:
    std::mutex m_mutex;
    QStringList m_notes;
};

QStringList idsOf(const PlannedAssets &assets);

// The steps, in order.

/// Takes from each asset what access it has beyond its intent's, and changes nothing else.
void narrowAccess(SubmissionRun &run, PlannedAssets assets);

/// Takes the text of the restricted ones off the DLCS and the origin. Neither has access control.
void takeTextDown(SubmissionRun &run, PlannedAssets assets);

// One of these three takes each asset that is to be sent.
void sendDirectly(SubmissionRun &run, const PlannedAssets &assets);
void sendThroughQueue(SubmissionRun &run, const PlannedAssets &assets);
void sendAsComposite(SubmissionRun &run, const Item &item, const PlannedAssets &pages);

/// Waits until the DLCS has finished with the assets, then makes their fields right and checks
/// them.
void settle(SubmissionRun &run, const PlannedAssets &assets);
void attachText(SubmissionRun &run, const PlannedAssets &assets);

/// Looks as a stranger would, mends what it can among `assets`, and then looks again.
AccessCheck checkAndMend(SubmissionRun &run, const QList<ItemKey> &items,
                         const PlannedAssets &assets);

// What the steps share.

/// Has the DLCS ingest an image again from its origin, which sorts its thumbnails anew.
void reprocess(SubmissionRun &run, PlannedAsset &asset);
void detachText(SubmissionRun &run, PlannedAsset &asset);

/// The origin if anyone can try it: not if it is signed, or no web address.
QString publicPartOf(const QString &origin);

std::chrono::milliseconds nextPollDelay(std::chrono::milliseconds delay);

// The bodies that the steps send, which a dry run prints.

constexpr qsizetype usualBatchLimit = 250;
QJsonObject queueRequest(const SubmissionRun &run, const PlannedAssets &assets);
QJsonObject directRequest(const SubmissionRun &run, const PlannedAsset &asset, bool namesOrigin);
bool needsPatch(const SubmissionRun &run, const PlannedAsset &asset);
QJsonObject patchRequest(const SubmissionRun &run, const PlannedAsset &asset);
QJsonObject narrowingRequest(const SubmissionRun &run, const PlannedAsset &asset);
QString compositeQueueUrl(const Destination &destination);

} // namespace recto
