#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/publish/dlcs/CompositeRequest.h"
#include "core/publish/dlcs/SubmissionRun.h"
#include "core/workspace/Workspace.h"

#include <QCryptographicHash>
#include <QDeadlineTimer>

namespace recto {
namespace {

/// A handler behind a proxy may name itself wrongly, and a hostile one may name another host.
/// Either way only the path of its link is used.
QString onHandler(const QString &link, const Destination &destination)
{
    QUrl url(compositeQueueUrl(destination));
    url.setPath(QUrl(link).path());
    return url.toString(QUrl::FullyEncoded);
}

QString startJob(SubmissionRun &run, const Item &item, const PlannedAsset &page)
{
    run.report(Tr::tr("Uploading"), 0, 1);
    const QJsonObject request =
        compositeRequest(item, page.entry.intent, run.destination, run.originOf(page.file));
    run.store->put(page.file);
    QString link;
    QString refusal;
    try {
        link = run.client.send(run.client.call("POST", compositeQueueUrl(run.destination), request))
                   .json()
                   .value("members")[0]["id"]
                   .toString();
    } catch (const DlcsRefusal &error) {
        if (!run.destination.compositeApi.isEmpty() && error.status != 404 && error.status != 405)
            throw;
        refusal = ' ' + error.message();
    }
    if (link.isEmpty())
        throw Error(Tr::tr("%1 does not answer as a composite handler. Check the handler's address "
                           "(--composite-api).")
                        .arg(compositeQueueUrl(run.destination)) +
                    refusal);
    return link;
}

/// Returns the batch if the handler made just one. Throws Error if the job failed.
int followJob(SubmissionRun &run, const QString &url)
{
    const QDeadlineTimer deadline(run.options.longestWait * 4);
    for (std::chrono::milliseconds delay = run.options.firstPollDelay;;
         delay = nextPollDelay(delay)) {
        const net::Answer answer = run.client.send(run.client.call("GET", url), {301});
        if (answer.status == 301)
            return batchNumberIn(answer.headers["location"]);
        const QJsonObject member = answer.json();
        if (member["status"] == "COMPLETED") {
            const QStringList batches =
                jsonStrings(member[member.contains("dlcs_uris") ? "dlcs_uris" : "dlcs_uri"]);
            return batches.size() == 1 ? batchNumberIn(batches.first()) : 0;
        }
        if (member["status"] == "ERROR")
            throw Error(Tr::tr("The composite handler failed: %1").arg(member["error"].toString()));
        if (deadline.hasExpired())
            throw net::Interruption(
                Tr::tr("The composite handler is still at work. Submit again later to follow it."));
        run.report(Tr::tr("The DLCS is rasterising"), 0, 1);
        run.options.patience.wait(delay);
    }
}

} // namespace

QString compositeQueueUrl(const Destination &destination)
{
    Destination handler = destination;
    if (!destination.compositeApi.isEmpty())
        handler.api = destination.compositeApi;
    return handler.customerUrl() + "/queue";
}

void sendAsComposite(SubmissionRun &run, const Item &item, const PlannedAssets &pages)
{
    const PlannedAsset &first = *pages.first();
    const Journal journal(Workspace::ofThisThread(run.folder));
    const QString space = run.destination.spaceUrl();
    const QByteArray request =
        compactJson(compositeRequest(item, first.entry.intent, run.destination, first.file.name));
    const QString identity = QCryptographicHash::hash(request, QCryptographicHash::Sha256).toHex();
    try {
        std::optional<QString> link = journal.compositeJob(space, item.key, identity);
        if (!link) {
            run.markSending(pages);
            link = startJob(run, item, first);
            journal.setCompositeJob(space, item.key, identity, *link);
        }
        run.markAccepted(pages, followJob(run, onHandler(*link, run.destination)));
    } catch (const net::Interruption &) {
        throw;
    } catch (const Error &error) {
        // The state stays, since the handler may have queued some pages before it failed.
        for (PlannedAsset *page : pages)
            page->entry.error = error.message();
        run.record(pages);
    }
    journal.forgetCompositeJob(space, item.key);
}

} // namespace recto
