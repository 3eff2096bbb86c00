#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "core/base/Json.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"
#include "core/server/EmbeddedServer.h"

namespace recto::app {
namespace {

ServerOptions serverOptionsFrom(const CommandLine &line)
{
    ServerOptions options;
    options.port = quint16(line.integer("port", 0, 65535).value_or(8182));
    options.isLenient = line.has("lenient");
    options.mount = asUsage([&] { return ServerOptions::cleanedPath(line.value("mount")); });
    if (line.has("endpoint"))
        options.imageSegment =
            asUsage([&] { return ServerOptions::cleanedPath(line.value("endpoint")); });
    return options;
}

} // namespace

ExitStatus runServe(const QStringList &arguments)
{
    CommandLine line(
        "serve", {},
        Tr::tr("Serves the workspace over IIIF, to this computer only, until stopped."));
    line.addOption("port", "N", Tr::tr("0 picks a free port. Default: 8182"));
    line.addOption("mount", "PREFIX", Tr::tr("A path to put before every route."));
    line.addOption("endpoint", "PATH",
                   Tr::tr("Where the Image API 3 lives; may be empty. Default: iiif/3"));
    line.addFlag("lenient", Tr::tr("Take version 2 spellings, such as the size full, there too."));
    line.parse(arguments);

    platform::quitOnInterrupt();
    const EmbeddedServer server(line.workspaceFolder(), serverOptionsFrom(line));
    printResult("Listening on " + server.origin());
    const QString collection = server.links().collection(iiif::everythingCollection);
    if (line.wantsJson())
        printResult(compactJson({{"url", server.origin()}, {"collection", collection}}));
    else
        printMessage(Tr::tr("The items are listed at %1").arg(collection));
    QCoreApplication::exec();
    return ExitStatus::Done;
}

} // namespace recto::app
