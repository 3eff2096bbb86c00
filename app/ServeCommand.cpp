#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "core/base/Json.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"
#include "core/convert/Converter.h"
#include "core/server/EmbeddedServer.h"

namespace recto::app {
namespace {

ServerOptions serverOptionsFrom(const CommandLine &line)
{
    ServerOptions options;
    options.port = quint16(line.integer("port", 0, 65535).value_or(ServerOptions::usualPort));
    options.isLenient = line.has("lenient");
    options.mount = asUsage([&] { return ServerOptions::cleanedPath(line.value("mount")); });
    if (line.has("endpoint"))
        options.imageSegment =
            asUsage([&] { return ServerOptions::cleanedPath(line.value("endpoint")); });
    if (options.imageSegment == "iiif/2")
        throw UsageError(Tr::tr("iiif/2 is where version 2 lives. Choose another endpoint."));
    return options;
}

AutomationOptions automationFrom(const CommandLine &line, Converter &converter)
{
    AutomationOptions options{AutomationOptions::usualToken(),
                              asUsage([&] { return OriginPolicy(line.values("allow-origin")); })};
    if (const std::optional<int> megabytes = line.integer("max-body", 1, INT_MAX))
        options.mostBodyBytes = qint64(*megabytes) << 20;
    QObject::connect(&converter, &Converter::storingFailed,
                     [](ItemKey, const QString &reason) { printMessage(reason); });
    options.onItemChanged = [&converter](ItemKey key) {
        QMetaObject::invokeMethod(
            &converter,
            [&converter, key] {
                try {
                    converter.schedule(key);
                } catch (const Error &error) {
                    printMessage(error.message());
                }
            },
            Qt::QueuedConnection);
    };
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
    line.addFlag(
        "automation",
        Tr::tr(
            "Serve the automation API too. Its token is RECTO_API_TOKEN, or is made and shown."));
    line.addOption("allow-origin", "PREFIX",
                   Tr::tr("A URL prefix or a folder that it may fetch from. May be repeated."));
    line.addOption("max-body", "MB", Tr::tr("The largest body that it takes. Default: 4096"));
    line.parse(arguments);

    platform::quitOnInterrupt();
    std::optional<Converter> converter;
    std::optional<AutomationOptions> automation;
    if (line.has("automation"))
        automation = automationFrom(line, converter.emplace(line.workspaceFolder()));
    else if (line.has("allow-origin"))
        printMessage(Tr::tr("--allow-origin has no effect without --automation."));
    const EmbeddedServer server(line.workspaceFolder(), serverOptionsFrom(line), automation);
    printResult("Listening on " + server.origin());
    const QString collection = server.links().collection(iiif::everythingCollection);
    if (line.wantsJson())
        printResult(compactJson({{"url", server.origin()}, {"collection", collection}}));
    else
        printMessage(Tr::tr("The items are listed at %1").arg(collection));
    if (automation && qEnvironmentVariable("RECTO_API_TOKEN").trimmed().isEmpty())
        printMessage(Tr::tr("The automation token is %1").arg(automation->token));
    QCoreApplication::exec();
    return ExitStatus::Done;
}

} // namespace recto::app
