#include "app/AccessReport.h"
#include "app/AddedItems.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "app/DestinationOptions.h"
#include "app/IdMoveOptions.h"
#include "app/ItemReport.h"
#include "core/base/Tr.h"
#include "core/convert/Converter.h"
#include "core/publish/Publisher.h"
#include "core/publish/SendingAhead.h"
#include "core/publish/Withdrawing.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>

namespace recto::app {
namespace {

QString statusOf(const PlannedAsset &asset)
{
    if (!asset.entry.problem().isEmpty())
        return "failed";
    return asset.isPublished() ? "published" : "unfinished";
}

QJsonObject resultAsJson(const SubmissionPlan &plan, const SubmissionResult &result)
{
    QHash<ItemKey, QJsonArray> assets;
    for (const PlannedAsset &asset : result.assets) {
        QJsonObject json{
            {"id", asset.id()}, {"status", statusOf(asset)}, {"sha256", asset.entry.intent.sha256}};
        if (asset.entry.batch > 0)
            json["batch"] = asset.entry.batch;
        if (asset.isPublished())
            json["iiif"] = asset.entry.publicUrl();
        if (const QString problem = asset.entry.problem(); !problem.isEmpty())
            json["error"] = problem;
        assets[asset.entry.item].append(json);
    }
    QJsonArray items;
    for (const Item &item : plan.items)
        items.append(withLinks({{"id", item.id}, {"assets", assets[item.key]}},
                               result.links.value(item.key)));
    QJsonObject json = accessCheckAsJson(result.check);
    json["items"] = items;
    json["warnings"] = QJsonArray::fromStringList(plan.warnings + result.notes +
                                                  result.earlierFailures() + result.bookFailures);
    if (!result.interruption.isEmpty())
        json["error"] = result.interruption;
    return json;
}

/// Returns whether everything can be sent.
bool announce(const SubmissionPlan &plan, bool overwrites)
{
    for (const QString &line : plan.summary())
        printMessage(line);
    if (!plan.moves.isEmpty())
        printMessage(keepIdsAdvice());
    for (const PlannedAsset &asset : plan.assets) {
        if (asset.action == PlannedAsset::Action::Blocked &&
            !plan.warnings.contains(asset.entry.error))
            printMessage(asset.id() + ": " + asset.entry.error);
    }
    return plan.count(PlannedAsset::Action::Blocked) == 0 &&
           (overwrites || plan.conflicts().isEmpty());
}

void printOutcome(const SubmissionPlan &plan, const SubmissionResult &result, bool asJson)
{
    if (result.check.hasFaults())
        printAccessCheck(result.check);
    for (qsizetype index = 0; index < result.assets.size(); ++index) {
        const PlannedAsset &asset = result.assets[index];
        if (asset.entry.error != plan.assets[index].entry.error)
            printMessage(asset.id() + ": " + asset.entry.error);
        if (!asJson)
            printResult(asset.id() + '\t' + statusOf(asset) + '\t' +
                        (asset.isPublished() ? asset.entry.publicUrl() : QString()));
    }
    for (const QString &note : result.earlierFailures() + result.bookFailures + result.notes)
        printMessage(note);
    if (!result.check.hasFaults() && !result.check.entries.isEmpty())
        printAccessCheck(result.check);
    if (!result.interruption.isEmpty())
        printMessage(result.interruption);
    if (asJson)
        printJson(resultAsJson(plan, result));
    for (const Item &item : plan.items) {
        const BookLinks links = result.links.value(item.key);
        if (!links.address().isEmpty() && !asJson)
            printResult(item.id + "\tlink\t" + links.address());
    }
    if (std::any_of(result.links.begin(), result.links.end(),
                    std::mem_fn(&BookLinks::worksOnlyHere)))
        printMessage(Tr::tr("This link works on this computer only."));
}

void passOverWithdrawn(const Workspace &workspace, const Destination &destination,
                       QList<ItemKey> &items)
{
    for (const ItemKey key : withdrawnAmong(workspace, items, destination.address())) {
        items.removeOne(key);
        printMessage(Tr::tr("%1 stays withdrawn. To publish it again, name it: `recto submit %1`.")
                         .arg(workspace.item(key, Workspace::Detail::WithoutPages).value().id));
    }
}

/// Converts the pages that wait, and sends each on another thread when it is ready.
void convertAndSendAhead(const Publisher &publisher, const QString &folder,
                         const QList<ItemKey> &items)
{
    Converter converter(folder, QThread::idealThreadCount());
    for (const ItemKey key : items)
        converter.schedule(key, {{converter.workspace().item(key).value().origin,
                                  qEnvironmentVariable("RECTO_PDF_PASSWORD")}});
    std::atomic_bool isConverting = !converter.progress().isIdle();
    const std::unique_ptr<QThread> sender(QThread::create([&] {
        try {
            for (const QString &note :
                 isConverting ? publisher.restrictAhead(items) : QStringList())
                printMessage(note);
            sendWhileConverting(publisher, folder, items, [&] { return isConverting.load(); }, {});
        } catch (const Error &error) {
            printMessage(error.message()); // The submission that follows tries again.
        }
    }));
    sender->start();
    waitForConverter(converter, Tr::tr("Converting"));
    isConverting = false;
    sender->wait();
}

} // namespace

ExitStatus runSubmit(const QStringList &arguments)
{
    CommandLine line(
        "submit", "[ITEM...]",
        Tr::tr("Publishes items to a website or a DLCS, and prints their links. Run again, it "
               "carries on, retries what failed and sends what changed."));
    addDestinationOptions(line);
    line.addFlag("overwrite", Tr::tr("Replace assets that did not come from this workspace."));
    line.addFlag(
        "public-manifest",
        Tr::tr("Store the manifests of restricted items too, although anyone can read them."));
    line.addFlag("no-public-manifest", Tr::tr("Undo that."));
    line.addFlag("convert", Tr::tr("Convert the pages that wait, and send each when it is ready."));
    addKeepIdsFlag(line);
    line.addFlag("dry-run", Tr::tr("Print the requests, and send none."));
    line.parse(arguments);
    const Destination destination = destinationFrom(line);
    Workspace workspace(line.workspaceFolder());
    QList<ItemKey> items = line.chosenItems(workspace);
    const bool isDryRun = line.has("dry-run");
    const Secrets secrets = isDryRun ? secretsFor(destination) : requiredSecretsFor(destination);
    if (items.isEmpty())
        throw Error(Tr::tr("The workspace has no items. Add some with `recto add`."));
    if (line.operands().isEmpty())
        passOverWithdrawn(workspace, destination, items);

    ProgressLine progress;
    SubmissionOptions options{.overwrites = line.has("overwrite")};
    options.onProgress = [&progress](const SubmissionProgress &now) {
        progress.show(now.activity, now.done, now.total);
    };
    if (line.has("public-manifest") || line.has("no-public-manifest"))
        options.describesRestricted = !line.has("no-public-manifest");
    options.patience.onRetry = printMessage;
    const auto publisher = publisherFor(line.workspaceFolder(), destination, secrets, options);
    const bool keepsIds = line.has("keep-ids");
    for (const ItemKey key : keepsIds && !isDryRun ? items : QList<ItemKey>())
        keepIdsOrWarn(line, workspace, workspace.item(key).value());
    if (line.has("convert") && !isDryRun) {
        publisher->checkConnection();
        convertAndSendAhead(*publisherFor(line.workspaceFolder(), destination, secrets),
                            line.workspaceFolder(), items);
    }
    const SubmissionPlan plan = publisher->plan(items, keepsIds ? MovedIds::Keep : MovedIds::Move);
    const bool canSendAll = announce(plan, options.overwrites);
    if (isDryRun) {
        printJson({{"requests", publisher->requestsFor(plan)},
                   {"conflicts", QJsonArray::fromStringList(plan.conflicts())},
                   {"warnings", QJsonArray::fromStringList(plan.warnings)}});
        return canSendAll ? ExitStatus::Done : ExitStatus::SomeFailed;
    }
    const SubmissionResult result = publisher->carryOut(plan);
    printOutcome(plan, result, line.wantsJson());
    return result.isComplete() ? ExitStatus::Done : ExitStatus::SomeFailed;
}

} // namespace recto::app
