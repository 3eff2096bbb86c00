#include "app/AccessReport.h"
#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "core/base/Tr.h"
#include "core/workspace/Workspace.h"

namespace recto::app {

ExitStatus runVerify(const QStringList &arguments)
{
    CommandLine line(
        "verify", "[ITEM...]",
        Tr::tr("Fetches what is published as a stranger would, with no key. Exits with "
               "1 if a restricted asset or something that you have hidden is exposed, or an open "
               "one is gone or does "
               "not show."));
    line.parse(arguments);

    ProgressLine progress;
    AccessCheckOptions options{.includesRemovedItems = line.operands().isEmpty()};
    options.onProgress = [&progress](int done, int total) {
        progress.show(Tr::tr("Checking access"), done, total);
    };
    const AccessCheck check = checkAccess(
        line.workspaceFolder(), line.chosenItems(Workspace(line.workspaceFolder())), options);
    printAccessCheck(check);
    if (line.wantsJson()) {
        printJson(accessCheckAsJson(check));
    } else {
        for (const JournalEntry &entry : check.entries)
            printResult(entry.id() + '\t' + entry.sighting.verdictName());
    }
    return check.hasFaults() ? ExitStatus::SomeFailed : ExitStatus::Done;
}

} // namespace recto::app
