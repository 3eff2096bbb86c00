#pragma once

#include "core/publish/DlcsClient.h"
#include "core/publish/Submission.h"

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

// The steps, in order. One of the first three takes each asset that is to be sent.

void sendDirectly(SubmissionRun &run, const PlannedAssets &assets);
void sendThroughQueue(SubmissionRun &run, const PlannedAssets &assets);
void sendAsComposite(SubmissionRun &run, const Item &item, const PlannedAssets &pages);

/// Waits until the DLCS has finished with the assets, then makes their fields right and checks
/// them.
void settle(SubmissionRun &run, const PlannedAssets &assets);
void attachText(SubmissionRun &run, const PlannedAssets &assets);

std::chrono::milliseconds nextPollDelay(std::chrono::milliseconds delay);

// The bodies that the steps send, which a dry run prints.

constexpr qsizetype usualBatchLimit = 250;
QJsonObject queueRequest(const SubmissionRun &run, const PlannedAssets &assets);
QJsonObject directRequest(const SubmissionRun &run, const PlannedAsset &asset, bool namesOrigin);
bool needsPatch(const SubmissionRun &run, const PlannedAsset &asset);
QJsonObject patchRequest(const SubmissionRun &run, const PlannedAsset &asset);
QString compositeQueueUrl(const Destination &destination);

} // namespace recto
