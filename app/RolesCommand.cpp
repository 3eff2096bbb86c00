#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "core/base/Tr.h"
#include "core/workspace/SavedRoles.h"

#include <QJsonArray>

namespace recto::app {

ExitStatus runRoles(const QStringList &arguments)
{
    CommandLine line("roles", "", Tr::tr("Lists the names that --role takes in place of a URI."));
    line.addOption("save", "NAME", Tr::tr("Save the role that --uri gives under this name."));
    line.addOption("uri", "URI", Tr::tr("The role, as the DLCS knows it."));
    line.addOption("forget", "NAME", Tr::tr("Forget this name. Items keep the role."));
    line.parse(arguments);
    if (line.has("forget"))
        asUsage([&line] { SavedRoles::forget(line.value("forget")); });
    if (line.has("save") || line.has("uri"))
        asUsage(
            [&line] { SavedRoles::save(line.required("save").trimmed(), line.required("uri")); });

    const SavedRoles saved = SavedRoles::load();
    QJsonArray roles;
    for (auto role = saved.addresses.begin(); role != saved.addresses.end(); ++role) {
        roles.append(QJsonObject{{"name", role.key()}, {"uri", role.value()}});
        if (!line.wantsJson())
            printResult(role.key() + '\t' + role.value());
    }
    if (line.wantsJson())
        printJson({{"roles", roles}});
    return ExitStatus::Done;
}

} // namespace recto::app
