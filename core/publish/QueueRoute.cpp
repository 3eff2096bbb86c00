#include "core/base/Tr.h"
#include "core/publish/SubmissionRun.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace recto {
namespace {

/// Posts batches no larger than the DLCS turns out to take.
class BatchPoster
{
public:
    explicit BatchPoster(SubmissionRun &run)
        : m_run(run)
    {
    }

    void postAll(PlannedAssets assets)
    {
        const qsizetype total = assets.size();
        while (!assets.isEmpty()) {
            m_run.report(Tr::tr("Registering"), total - assets.size(), total);
            const PlannedAssets batch = assets.mid(0, m_limit);
            const std::optional<DlcsRefusal> refusal = post(batch);
            if (refusal && lowerLimit(*refusal, batch.size()))
                continue;
            if (refusal)
                isolate(batch, *refusal);
            assets.remove(0, batch.size());
        }
    }

private:
    std::optional<DlcsRefusal> post(const PlannedAssets &batch)
    {
        const net::Call call =
            m_run.client.call("POST", m_run.client.queueUrl(), queueRequest(m_run, batch));
        m_run.markSending(batch);
        try {
            const auto answer =
                m_run.client.sendOnce(call, [&] { return m_run.haveArrived(batch); });
            m_run.markAccepted(batch,
                               answer ? batchNumberIn(answer->json().value("@id").toString()) : 0);
        } catch (const DlcsRefusal &refusal) {
            if (refusal.status < 500 || !m_run.haveArrived(batch))
                return refusal;
            m_run.markAccepted(batch, 0);
        }
        return std::nullopt;
    }

    bool lowerLimit(const DlcsRefusal &refusal, qsizetype tried)
    {
        static const QRegularExpression stated(R"(Maximum assets\D*([0-9]+))");
        const qsizetype limit =
            refusal.status == 413 ? tried / 2 : stated.match(refusal.message()).captured(1).toInt();
        if (limit < 1 || limit >= tried)
            return false;
        m_limit = limit;
        return true;
    }

    /// One bad member fails its whole batch, and the DLCS does not say which. If both halves fail
    /// alike, the fault is taken to be in them all.
    void isolate(const PlannedAssets &batch, const DlcsRefusal &refusal)
    {
        if (batch.size() == 1) {
            m_run.markFailed(batch, refusal.message());
            return;
        }
        constexpr qsizetype fewEnoughToTryEach = 8;
        const PlannedAssets first = batch.mid(0, batch.size() / 2);
        const PlannedAssets second = batch.mid(first.size());
        const std::optional<DlcsRefusal> firstRefusal = post(first);
        const std::optional<DlcsRefusal> secondRefusal = post(second);
        if (firstRefusal && secondRefusal && firstRefusal->message() == secondRefusal->message() &&
            batch.size() > fewEnoughToTryEach) {
            m_run.markFailed(batch, firstRefusal->message());
            return;
        }
        if (firstRefusal)
            isolate(first, *firstRefusal);
        if (secondRefusal)
            isolate(second, *secondRefusal);
    }

    SubmissionRun &m_run;
    qsizetype m_limit = usualBatchLimit;
};

} // namespace

QJsonObject queueRequest(const SubmissionRun &run, const PlannedAssets &assets)
{
    QJsonArray members;
    for (const PlannedAsset *asset : assets) {
        QJsonObject member = asset->entry.intent.registration(run.destination, asset->remote);
        member["origin"] = run.originOf(asset->file);
        members.append(member);
    }
    return hydraCollection(members);
}

void sendThroughQueue(SubmissionRun &run, const PlannedAssets &assets)
{
    run.forEach(Tr::tr("Uploading"), assets, [&run](PlannedAsset &asset) {
        run.originOf(asset.file);
        run.markSending({&asset});
        run.store->put(asset.file);
    });
    PlannedAssets stored = assets;
    stored.removeIf([](const PlannedAsset *asset) { return !asset->entry.error.isEmpty(); });
    BatchPoster(run).postAll(stored);
}

} // namespace recto
