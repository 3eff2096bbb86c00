#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/iiif/Builders.h"
#include "core/server/ServerOptions.h"
#include "core/workspace/Workspace.h"

namespace recto::app {

ExitStatus runBuild(const QStringList &arguments)
{
    CommandLine line(
        "build", "IDENTIFIER",
        Tr::tr("Prints the IIIF resource that the server has at /iiif/IDENTIFIER: item/ID, "
               "collection/ID or resource/ID/record/ID."));
    line.addOption("base-url", "URL",
                   Tr::tr("The server's address, for the links. Default: that of `recto serve`"));
    line.parse(arguments);
    if (line.operands().size() != 1)
        throw UsageError(Tr::tr("Name one identifier."));

    QStringList identifier;
    for (const QString &segment : line.operands().first().split('/', Qt::SkipEmptyParts))
        identifier.append(QUrl::fromPercentEncoding(segment.toUtf8()));
    const QString root = line.has("base-url")
                             ? line.value("base-url")
                             : "http://127.0.0.1:" + QString::number(ServerOptions::usualPort);
    const std::optional<QJsonObject> resource = iiif::buildResource(
        identifier, Workspace(line.workspaceFolder()),
        iiif::LocalLinks(withoutTrailingSlash(root), ServerOptions().imageSegment));
    if (!resource)
        throw UsageError(
            Tr::tr("“%1” is not an identifier of any known kind.").arg(line.operands().first()));
    printJson(*resource);
    return ExitStatus::Done;
}

} // namespace recto::app
