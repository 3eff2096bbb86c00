#include "app/AddedItems.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "app/IdMoveOptions.h"
#include "app/ItemOptions.h"
#include "app/ItemReport.h"
#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/convert/Converter.h"
#include "core/model/Asset.h"
#include "core/model/SafeId.h"
#include "core/sources/Import.h"

#include <QTemporaryDir>

namespace recto::app {
namespace {

using Outcomes = QList<ImportOutcome>;

Outcomes importAll(const QString &folder, const CommandLine &line, const ImportOptions &options)
{
    Workspace workspace(folder);
    Outcomes outcomes;
    QSet<QString> seen;
    for (const QString &path : line.operands()) {
        const ImportReport report = importPath(workspace, path, options);
        for (const QString &remark : report.remarks)
            printMessage(remark);
        for (ImportOutcome outcome : report.outcomes) {
            if (seen.contains(outcome.source))
                continue;
            seen.insert(outcome.source);
            if (outcome.kind == ImportOutcome::Kind::NeedsPassword)
                outcome.error += ' ' + Tr::tr("Put the password in RECTO_PDF_PASSWORD.");
            if (!outcome.succeeded())
                printMessage(outcome.error);
            else
                outcome.item = keepIdsOrWarn(line, workspace, outcome.item);
            for (const QString &warning : std::as_const(outcome.item.warnings))
                printMessage(outcome.item.id + ": " + warning);
            outcomes.append(outcome);
        }
    }
    return outcomes;
}

/// Planning against a copy gives the very ids, and the very refusals, that the real run would.
Outcomes rehearse(const QString &folder, const CommandLine &line, const ImportOptions &options)
{
    const QTemporaryDir copy;
    if (!copy.isValid())
        throw WriteError(QDir::tempPath(), copy.errorString());
    Workspace(folder).copyDatabaseTo(copy.path());
    return importAll(copy.path(), line, options);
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

QJsonObject failureAsJson(const ImportOutcome &outcome)
{
    const QFileInfo source(outcome.source);
    return {{"id", safeIdPart(source.completeBaseName())},
            {"label", source.completeBaseName()},
            {"source", source.fileName()},
            {"path", source.absoluteFilePath()},
            {"error", outcome.error},
            {"assets", QJsonArray()}};
}

} // namespace

ExitStatus runAdd(const QStringList &arguments)
{
    CommandLine line("add", "SOURCE...",
                     Tr::tr("Adds PDFs, images, folders, zips, tables and recordings, and converts "
                            "their pages. Run again, it "
                            "finishes what is missing and applies any new options."));
    addItemOptions(line);
    addTableOptions(line);
    line.addOption("collection", "PATH",
                   Tr::tr("The collection to put the items in, as in Maps/Europe."));
    line.addOption("jobs", "N", Tr::tr("Pages to convert at once. Default: one for each core"));
    addKeepIdsFlag(line);
    line.addFlag("dry-run", Tr::tr("Show the ids and fields, and change nothing."));
    line.addFlag("no-convert", Tr::tr("Only name the pages, for the composite route."));
    line.parse(arguments);
    if (line.operands().isEmpty())
        throw UsageError(Tr::tr("Name a PDF, an image or a folder to add."));
    const ImportOptions options{qEnvironmentVariable("RECTO_PDF_PASSWORD"), itemChangeFrom(line),
                                tableOptionsFrom(line), line.value("collection")};
    const int jobs = line.integer("jobs", 1, 256).value_or(QThread::idealThreadCount());

    const bool isDryRun = line.has("dry-run");
    const bool converts = !isDryRun && !line.has("no-convert");
    std::optional<Converter> converter;
    if (converts)
        converter.emplace(line.workspaceFolder(), jobs).warmUp();
    Outcomes outcomes = (isDryRun ? rehearse : importAll)(line.workspaceFolder(), line, options);
    if (converter)
        convertAdded(*converter, options, outcomes);

    bool isComplete = true;
    bool onlySettingsFailed = !outcomes.isEmpty();
    QJsonArray items;
    for (const ImportOutcome &outcome : std::as_const(outcomes)) {
        isComplete &= outcome.succeeded() && (!converts || reportPages(outcome.item));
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
