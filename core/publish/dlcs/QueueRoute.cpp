#include "core/base/Tr.h"
#include "core/publish/dlcs/SubmissionRun.h"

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
        for (const PlannedAsset *asset : batch)
            m_acceptedItems.insert(asset->entry.item);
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

    /// One bad member fails its whole batch, and the DLCS does not say which.
    void isolate(const PlannedAssets &batch, const DlcsRefusal &refusal)
    {
        if (batch.size() == 1) {
            m_run.markFailed(batch, refusal.message());
            m_refusals[batch.first()->entry.item].append(refusal.message());
            return;
        }
        for (PlannedAssets half : {batch.mid(0, batch.size() / 2), batch.mid(batch.size() / 2)}) {
            failHopeless(half);
            if (const std::optional<DlcsRefusal> own = half.isEmpty() ? std::nullopt : post(half))
                isolate(half, *own);
        }
    }

    /// When many of an item's assets are refused one by one, and none is taken, the fault is the
    /// item's, and the rest need not be tried.
    void failHopeless(PlannedAssets &assets)
    {
        constexpr qsizetype enoughRefusals = 12;
        QMap<QString, PlannedAssets> byReason;
        assets.removeIf([&](PlannedAsset *asset) {
            const QStringList reasons = m_refusals.value(asset->entry.item);
            if (reasons.size() < enoughRefusals || m_acceptedItems.contains(asset->entry.item))
                return false;
            byReason[reasons.last()].append(asset);
            return true;
        });
        for (auto group = byReason.cbegin(); group != byReason.cend(); ++group)
            m_run.markFailed(group.value(), group.key());
    }

    SubmissionRun &m_run;
    qsizetype m_limit = usualBatchLimit;
    QHash<ItemKey, QStringList> m_refusals;
    QSet<ItemKey> m_acceptedItems;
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
