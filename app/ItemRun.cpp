#include "app/ItemRun.h"

#include "app/AddedItems.h"
#include "app/Console.h"
#include "app/IdMoveOptions.h"
#include "app/ItemReport.h"
#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/convert/Checks.h"
#include "core/convert/Converter.h"
#include "core/model/Asset.h"
#include "core/model/Dates.h"
#include "core/model/HoldBack.h"
#include "core/model/SafeId.h"
#include "core/publish/CopyChecks.h"
#include "core/sources/SourceAsset.h"
#include "core/sources/checksums/ChecksumTally.h"

#include <QTemporaryDir>

namespace recto::app {
namespace {

void prepareStored(Converter &converter, const CommandLine &line, const ImportOptions &options,
                   const PreparationRequest &request, Outcomes &outcomes)
{
    QList<std::pair<Item, QSet<PageKey>>> work;
    for (const ImportOutcome &outcome : std::as_const(outcomes)) {
        if (const Item &item = outcome.item; outcome.succeeded())
            work.append({item, withOtherHalves(
                                   item, request.pages.value(
                                             item.key, pagesInScope(item, PageScope::All, {})))});
    }
    analyseAndWait(converter, work, options.password);
    auto next = work.cbegin();
    for (ImportOutcome &outcome : outcomes) {
        if (!outcome.succeeded())
            continue;
        PreparationReport report;
        const Item item = converter.workspace().edit(outcome.item.key, [&](Item &stored) {
            report = prepareAutomatically(stored, next->second, request.wanted);
        });
        ++next;
        printMessage(item.id + ": " + report.inWords(request.wanted));
        outcome.item = report.split > 0 ? keepIdsOrWarn(line, converter.workspace(), item) : item;
        QHash<PageKey, QString> ids;
        for (const Asset &asset : assetsOf(outcome.item))
            ids.insert(asset.page.key, asset.id());
        for (const Finding &finding : checkPreparation(outcome.item)) {
            if (finding.kind == Finding::Kind::Doubtful)
                printMessage(ids[finding.page] + ": " + finding.message);
        }
    }
}

void reportWhatStillShows(const Workspace &workspace, const Item &item)
{
    constexpr qsizetype mostAddresses = 20;
    for (const QString &reason : {whyAccessIsUndecided(item), whyRedactionsAreUnchecked(item)}) {
        if (!reason.isEmpty())
            printMessage(reason);
    }
    if (item.offersSource() && !item.concealmentInWords().isEmpty())
        printMessage(item.id + ": " + refusalOfSource(item));
    for (const CopyFinding &found :
         checkCopies(item, {.revealingExports = revealingExportsOf(workspace, item)}))
        printMessage(item.id + ": " + found.finding.message);
    if (const QString copies =
            revealingCopiesInWords(revealingCopiesOf(workspace, item), mostAddresses);
        !copies.isEmpty()) {
        for (const QString &text : (item.id + ": " + copies).split('\n'))
            printMessage(text);
        printMessage(
            Tr::tr(
                "Submitting again replaces the item's own pages. `recto withdraw %1 --revealing` "
                "deletes them all now, with those at origins and under other items.")
                .arg(item.id));
    }
}

/// Prints each page's warnings and error. Returns whether every page has its master.
bool reportPages(const Item &item)
{
    bool isComplete = true;
    for (const Asset &asset : assetsOf(item)) {
        for (const QString &warning : asset.master ? asset.master->warnings : QStringList())
            printMessage(asset.id() + ": " + warning);
        if (!asset.error.isEmpty())
            printMessage(asset.id() + ": " + asset.error);
        isComplete &= asset.master.has_value();
    }
    return isComplete;
}

/// What converting would report of files that fail their checksums. Returns whether none does.
bool reportDamage(const Item &item)
{
    QStringList messages;
    for (const Page &page : item.pages) {
        if (!page.damage.isEmpty() && !page.excluded)
            messages.append(item.id + ": " + page.damage);
    }
    messages.removeDuplicates();
    std::for_each(messages.cbegin(), messages.cend(), printMessage);
    return messages.isEmpty();
}

QJsonObject failureAsJson(const ImportOutcome &outcome)
{
    const QFileInfo source(outcome.source);
    const bool isStored = outcome.item.key != ItemKey();
    return {{"id", isStored ? outcome.item.id : safeIdPart(source.completeBaseName())},
            {"label", isStored ? outcome.item.label() : source.completeBaseName()},
            {"source", source.fileName()},
            {"path", source.absoluteFilePath()},
            {"error", outcome.error},
            {"assets", QJsonArray()}};
}

ExitStatus reportOutcomes(const CommandLine &line, const Outcomes &outcomes, bool converts,
                          const ChecksumTally &tally)
{
    bool isComplete = true;
    bool onlySettingsFailed = !outcomes.isEmpty();
    QJsonArray items;
    for (const ImportOutcome &outcome : outcomes) {
        if (const QString notice = dateNotice(outcome.item.description.date);
            outcome.succeeded() && !notice.isEmpty())
            printMessage(outcome.item.id + ": " + notice);
        isComplete &= outcome.succeeded() &&
                      (converts ? reportPages(outcome.item) : reportDamage(outcome.item));
        onlySettingsFailed &= outcome.kind == ImportOutcome::Kind::BadSettings;
        if (line.wantsJson())
            items.append(outcome.succeeded() ? itemAsJson(outcome.item) : failureAsJson(outcome));
        else if (outcome.succeeded())
            printItem(outcome.item);
    }
    for (const QString &message : tally.inWords())
        printMessage(message);
    QJsonObject json{{"items", items}};
    if (const QJsonArray lists = tally.toJson(); !lists.isEmpty())
        json["checksums"] = lists;
    if (line.wantsJson())
        printJson(json);
    if (onlySettingsFailed)
        return ExitStatus::WrongCall;
    return isComplete ? ExitStatus::Done : ExitStatus::SomeFailed;
}

} // namespace

void addRunOptions(CommandLine &line)
{
    line.addOption("collection", "PATH",
                   Tr::tr("The collection to put the items in, as in Maps/Europe."));
    line.addOption("jobs", "N", Tr::tr("Pages to convert at once. Default: one for each core"));
    addKeepIdsFlag(line);
    line.addFlag("dry-run", Tr::tr("Show the ids and fields, and change nothing."));
    line.addFlag("no-convert", Tr::tr("Only name the pages, for the composite route."));
}

ExitStatus storeAndConvert(const CommandLine &line, const ImportOptions &options,
                           const std::function<Outcomes(Workspace &)> &store,
                           const PreparationRequest &preparation)
{
    const int jobs = line.integer("jobs", 1, 256).value_or(QThread::idealThreadCount());
    const bool isDryRun = line.has("dry-run");
    const bool converts = !isDryRun && !line.has("no-convert");
    // Planning against a copy gives the very ids, and the very refusals, that the real run would.
    std::optional<QTemporaryDir> copy;
    if (isDryRun) {
        if (!copy.emplace().isValid())
            throw WriteError(QDir::tempPath(), copy->errorString());
        Workspace(line.workspaceFolder()).copyDatabaseTo(copy->path());
    }
    const QString folder = copy ? copy->path() : line.workspaceFolder();
    std::optional<Converter> converter;
    if (converts || preparation.wanted.isWanted())
        converter.emplace(folder, jobs).warmUp();
    Workspace workspace(folder);
    const ChecksumTally tally;
    Outcomes outcomes = store(workspace);
    if (converter && preparation.wanted.isWanted())
        prepareStored(*converter, line, options, preparation, outcomes);
    if (converter && converts)
        convertAdded(*converter, options, outcomes);
    for (const ImportOutcome &outcome : std::as_const(outcomes)) {
        if (outcome.succeeded())
            reportWhatStillShows(workspace, outcome.item);
    }
    return reportOutcomes(line, outcomes, converts, tally);
}

} // namespace recto::app
