#include "app/Commands.h"
#include "app/Console.h"
#include "app/DestinationOptions.h"
#include "core/base/Tr.h"
#include "core/publish/dlcs/DlcsClient.h"

#include <QJsonArray>

namespace recto::app {

ExitStatus runSpaces(const QStringList &arguments)
{
    CommandLine line("spaces", {},
                     Tr::tr("Checks the key, and lists a customer's spaces or creates one."));
    addAccountOptions(line);
    line.addOption("create", "NAME", Tr::tr("Create a space with this name."));
    line.parse(arguments);
    const Destination destination = accountFrom(line);

    const DlcsClient client(destination, requiredSecretsFor(destination).dlcs);
    client.checkAccount();
    QJsonArray list;
    for (const Space &space : line.has("create")
                                  ? QList{client.createSpace(line.required("create"))}
                                  : client.spaces()) {
        list.append(QJsonObject{{"id", space.id}, {"name", space.name}});
        if (!line.wantsJson())
            printResult(QString::number(space.id) + '\t' + space.name);
    }
    if (line.wantsJson())
        printJson({{"spaces", list}});
    return ExitStatus::Done;
}

} // namespace recto::app
