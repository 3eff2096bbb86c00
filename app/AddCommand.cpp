#include "app/Console.h"
#include "app/IdMoveOptions.h"
#include "app/ItemOptions.h"
#include "app/ItemRun.h"
#include "app/PageOptions.h"
#include "app/PictureOptions.h"
#include "core/base/Tr.h"
#include "core/sources/Discovery.h"
#include "core/sources/pdf/PdfLister.h"

namespace recto::app {
namespace {

QString adviceFor(const ImportOutcome &outcome)
{
    if (outcome.kind == ImportOutcome::Kind::NeedsPassword)
        return ' ' + Tr::tr("Put the password in RECTO_PDF_PASSWORD.");
    QStringList options;
    for (const QString &host : outcome.reach.hosts)
        options.append("--allow-host " + host);
    if (!outcome.reach.outsidePaths.isEmpty())
        options.append("--allow-outside");
    return options.isEmpty() ? QString() : ' ' + Tr::tr("Allow it with %1.").arg(options.join(' '));
}

Outcomes importAll(Workspace &workspace, const CommandLine &line, const ImportOptions &options)
{
    const PdfLister forAllSources;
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
            outcome.error += adviceFor(outcome);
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

} // namespace

ExitStatus runAdd(const QStringList &arguments)
{
    CommandLine line(
        "add", "SOURCE...",
        Tr::tr(
            "Adds PDFs, images, folders, zips, tables, METS records and recordings, and converts "
            "their pages. Run again, it "
            "finishes what is missing and applies any new options."));
    addItemOptions(line);
    addPageOptionsOfAdd(line);
    addTableOptions(line);
    addRunOptions(line);
    line.parse(arguments);
    const QStringList sources = line.operands();
    if (sources.isEmpty())
        throw UsageError(Tr::tr("Name a PDF, an image or a folder to add."));
    const auto changeSettings =
        itemChangeFrom(line, std::any_of(sources.begin(), sources.end(), isTableSource));
    const auto changePages = pageChangeOfAdd(line);
    const auto adjust = [&](Item &item) {
        changeSettings(item);
        changePages(item);
    };
    const ImportOptions options{qEnvironmentVariable("RECTO_PDF_PASSWORD"), adjust,
                                tableOptionsFrom(line), line.value("collection")};
    return storeAndConvert(
        line, options, [&](Workspace &workspace) { return importAll(workspace, line, options); },
        {autoPreparationFrom(line, Caller::Add)});
}

} // namespace recto::app
