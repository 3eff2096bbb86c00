#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/publish/exports/Exports.h"
#include "core/workspace/Workspace.h"

#include <QFileInfo>

namespace recto::app {

ExitStatus runExport(const QStringList &arguments)
{
    const QList<ExportKind> kinds = exportKinds();
    QStringList names;
    QString summary = Tr::tr("Writes items out. The kinds:");
    for (const ExportKind &kind : kinds) {
        names.append(kind.name);
        summary += "\n  " + kind.name.leftJustified(22) + kind.description;
    }
    CommandLine line("export", "[ITEM...]", summary);
    line.addOption("as", "KIND", Tr::tr("What to write."));
    line.addOption("to", "PATH", Tr::tr("The file or folder to write."));
    line.addOption("base-url", "URL", Tr::tr("The web address that the folder will have."));
    line.parse(arguments);
    line.required("as");
    const ExportKind &kind = kinds[names.indexOf(line.choice("as", names))];
    if ((kind.needsBaseUrl || line.has("base-url")) && !isWebAddress(line.required("base-url")))
        throw UsageError(
            Tr::tr("--base-url takes a web address such as https://example.org/iiif."));

    const platform::DeferredInterrupt interrupt; // So that Ctrl+C leaves nothing unfinished.
    const Workspace workspace(line.workspaceFolder());
    ProgressLine progress;
    ExportJob job{.workspace = workspace,
                  .target = QFileInfo(line.required("to")).absoluteFilePath(),
                  .baseUrl = line.value("base-url"),
                  .stop = interrupt.token()};
    job.onProgress = [&progress](int done, int total) {
        progress.show(Tr::tr("Exporting"), done, total);
    };
    job.onRemark = printMessage;
    for (const ItemKey key : line.chosenItems(workspace))
        job.items.append(workspace.item(key).value());
    kind.write(job);
    if (line.wantsJson())
        printJson({{"kind", kind.name}, {"path", job.target}});
    else
        printResult(job.target);
    return ExitStatus::Done;
}

} // namespace recto::app
