#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/iiif/Alto.h"
#include "core/publish/dlcs/SubmissionRun.h"
#include "core/workspace/ScratchFolder.h"
#include "core/workspace/Workspace.h"

#include <QCryptographicHash>
#include <QDeadlineTimer>
#include <QFile>

namespace recto {
namespace {

/// Text that a DLCS has taken, and has yet to fetch.
struct HostedText {
    QString sha256;
    QJsonObject adjunct; ///< As the DLCS last gave it.
};

/// Links the asset's text field if it has one, and otherwise hosts the ALTO of its text layer.
std::optional<HostedText> attachTo(SubmissionRun &run, PlannedAsset &asset, const QString &scratch)
{
    const QString link = asset.entry.intent.fields.value(Field::Text);
    const PageText text = Workspace::ofThisThread(run.folder).textOf(asset.page);
    const auto contentWith = [&](iiif::BrokenWords broken) {
        return link.isEmpty() ? iiif::altoOf(text, asset.entry.intent.size, broken) : link.toUtf8();
    };
    const auto sha256Of = [](const QByteArray &bytes) {
        return QString(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex());
    };
    const QByteArray content = contentWith(iiif::BrokenWords::Marked);
    const QString sha256 = sha256Of(content);
    // Version 0.1 marked no broken words, which is no reason to send its text again.
    if (sha256 == asset.entry.textSha256 ||
        sha256Of(contentWith(iiif::BrokenWords::AsPrinted)) == asset.entry.textSha256)
        return std::nullopt;

    QJsonObject adjunct{{"id", JournalEntry::textName},
                        {"@type", "Dataset"},
                        {"mediaType", "text/xml"},
                        {"iiifLink", "seeAlso"},
                        {"profile", iiif::altoNamespace}};
    const OriginFile file = OriginFile::of(
        asset.id(), QString("%1/%2.xml").arg(scratch).arg(qint64(asset.page)), "text/xml", sha256);
    if (link.isEmpty()) {
        adjunct["origin"] = run.originOf(file);
        asset.entry.textOrigin = publicPartOf(adjunct["origin"].toString());
    } else {
        adjunct["externalId"] = link;
    }
    asset.entry.textSha256 = JournalEntry::unknownText;
    run.record({&asset});
    if (link.isEmpty()) {
        // Among the origin's files, a text is known by its digest.
        JournalEntry ofText = asset.entry;
        ofText.intent.sha256 = asset.textDigest;
        Journal(Workspace::ofThisThread(run.folder)).noteOrigins({{ofText, ofText.textOrigin}});
        writeFile(file.path, content);
        run.store->put(file);
        QFile::remove(file.path);
    }
    return HostedText{
        sha256,
        run.client.send(run.client.call("PUT", run.client.textUrl(asset.id()), adjunct)).json()};
}

void awaitText(SubmissionRun &run, PlannedAsset &asset, HostedText text, const QDeadlineTimer &end)
{
    std::chrono::milliseconds delay = run.options.firstPollDelay;
    for (bool isFirst = true; text.adjunct["ingesting"].toBool(); isFirst = false) {
        if (!isFirst && end.hasExpired())
            throw Error(Tr::tr("The DLCS took its text, but has not fetched it. Submit again."));
        if (!isFirst)
            run.options.patience.wait(std::exchange(delay, nextPollDelay(delay)));
        text.adjunct =
            run.client.send(run.client.call("GET", run.client.textUrl(asset.id()))).json();
    }
    if (const QString error = text.adjunct["error"].toString(); !error.isEmpty())
        throw Error(Tr::tr("The DLCS could not fetch its text: %1").arg(error));
    asset.entry.textSha256 = text.sha256;
    run.record({&asset});
}

/// All are handed over before any is waited for.
void attachToEach(SubmissionRun &run, PlannedAssets assets)
{
    std::mutex mutex;
    QHash<const PlannedAsset *, HostedText> hosted;
    const ScratchFolder scratch(run.folder);
    run.forEach(Tr::tr("Attaching text"), assets, [&](PlannedAsset &asset) {
        if (const std::optional<HostedText> text = attachTo(run, asset, scratch.path())) {
            const std::scoped_lock lock(mutex);
            hosted.insert(&asset, *text);
        }
    });
    assets.removeIf([&hosted](const PlannedAsset *asset) { return !hosted.contains(asset); });
    const QDeadlineTimer end(run.options.longestWait);
    run.forEach(Tr::tr("The DLCS is fetching the text"), assets,
                [&](PlannedAsset &asset) { awaitText(run, asset, hosted.value(&asset), end); });
}

/// Why the asset's text stays here; empty if it can go.
QString obstacleToText(const SubmissionRun &run, const PlannedAsset &asset, bool hasLink)
{
    if (asset.entry.intent.access().isRestricted)
        return Tr::tr("The text of restricted pages was not sent: a DLCS gives it to anyone.");
    if (!asset.remote.value().offersAdjuncts())
        return Tr::tr(
            "The pages' text was not sent: this DLCS cannot keep text beside its images.");
    if (!hasLink && (!run.store || run.destination.route == Route::Composite))
        return Tr::tr("The pages' text was not sent: that needs the route folder or s3.");
    return {};
}

void recordTextDigests(SubmissionRun &run, PlannedAssets assets)
{
    assets.removeIf([](const PlannedAsset *asset) {
        return !asset->entry.isSettled() || asset->entry.textDigest == asset->textDigest;
    });
    for (PlannedAsset *asset : std::as_const(assets))
        asset->entry.textDigest = asset->textDigest;
    run.record(assets);
}

} // namespace

void attachText(SubmissionRun &run, const PlannedAssets &assets)
{
    QHash<ItemKey, QSet<PageKey>> pagesWithText;
    PlannedAssets attachable;
    PlannedAssets outdated;
    for (PlannedAsset *asset : assets) {
        const JournalEntry &entry = asset->entry;
        if (!pagesWithText.contains(entry.item))
            pagesWithText.insert(entry.item,
                                 Workspace::ofThisThread(run.folder).pagesWithText(entry.item));
        const bool hasLink = entry.intent.fields.contains(Field::Text);
        const bool hasText = hasLink || pagesWithText[entry.item].contains(asset->page);
        if (!entry.isSettled() || (hasLink && run.destination.dialect == ChannelDialect::Legacy))
            continue;
        const QString obstacle = hasText ? obstacleToText(run, *asset, hasLink) : QString();
        if (!obstacle.isEmpty())
            run.note(obstacle);
        if (hasText && obstacle.isEmpty())
            attachable.append(asset);
        else if (hasText ? entry.textSha256 == JournalEntry::unknownText
                         : !entry.textSha256.isEmpty())
            outdated.append(asset);
    }
    run.forEach(Tr::tr("Updating"), outdated,
                [&run](PlannedAsset &asset) { detachText(run, asset); });
    attachToEach(run, attachable);
    recordTextDigests(run, assets);
}

} // namespace recto
