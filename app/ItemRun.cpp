#include "app/ItemRun.h"

#include "app/AddedItems.h"
#include "app/Console.h"
#include "app/IdMoveOptions.h"
#include "app/ItemReport.h"
#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/convert/Converter.h"
#include "core/model/Asset.h"
#include "core/model/Dates.h"
#include "core/model/SafeId.h"

#include <QTemporaryDir>

namespace recto::app {
namespace {

Outcomes storeIn(const QString &folder, const std::function<Outcomes(Workspace &)> &store)
{
    Workspace workspace(folder);
    return store(workspace);
}

/// Planning against a copy gives the very ids, and the very refusals, that the real run would.
Outcomes rehearse(const QString &folder, const std::function<Outcomes(Workspace &)> &store)
{
    const QTemporaryDir copy;
    if (!copy.isValid())
        throw WriteError(QDir::tempPath(), copy.errorString());
    Workspace(folder).copyDatabaseTo(copy.path());
    return storeIn(copy.path(), store);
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
                           const std::function<Outcomes(Workspace &)> &store)
{
    const int jobs = line.integer("jobs", 1, 256).value_or(QThread::idealThreadCount());
    const bool isDryRun = line.has("dry-run");
    const bool converts = !isDryRun && !line.has("no-convert");
    std::optional<Converter> converter;
    if (converts)
        converter.emplace(line.workspaceFolder(), jobs).warmUp();
    Outcomes outcomes =
        isDryRun ? rehearse(line.workspaceFolder(), store) : storeIn(line.workspaceFolder(), store);
    if (converter)
        convertAdded(*converter, options, outcomes);

    bool isComplete = true;
    bool onlySettingsFailed = !outcomes.isEmpty();
    QJsonArray items;
    for (const ImportOutcome &outcome : std::as_const(outcomes)) {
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
    if (line.wantsJson())
        printJson({{"items", items}});
    if (onlySettingsFailed)
        return ExitStatus::WrongCall;
    return isComplete ? ExitStatus::Done : ExitStatus::SomeFailed;
}

} // namespace recto::app
