#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "core/base/Failure.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"
#include "core/base/Translations.h"
#include "core/convert/Worker.h"
#include "core/process/ForkServer.h"
#include "core/sources/pdf/PdfListing.h"

#include <QApplication>
#include <QJsonObject>

namespace recto::app {
namespace {

struct Command {
    const char *name;
    ExitStatus (*run)(const QStringList &);
    const char *summary;
};

ExitStatus runWorker(const QStringList &)
{
    serveJobs();
    return ExitStatus::Done;
}

ExitStatus runPdfLister(const QStringList &)
{
    answerPdfQuestions();
    return ExitStatus::Done;
}

ExitStatus runVersion(const QStringList &)
{
    printResult("Recto " RECTO_VERSION);
    return ExitStatus::Done;
}

ExitStatus runHelp(const QStringList &);

constexpr std::array commands{
    Command{"add", runAdd,
            QT_TRANSLATE_NOOP("recto::Tr", "add PDFs, images and folders, and convert them")},
    Command{"edit", runEdit,
            QT_TRANSLATE_NOOP("recto::Tr",
                              "turn, leave out, move, label and describe an item's pages")},
    Command{"split", runSplit, QT_TRANSLATE_NOOP("recto::Tr", "split an item into several")},
    Command{"join", runJoin, QT_TRANSLATE_NOOP("recto::Tr", "join items into one")},
    Command{"list", runList, QT_TRANSLATE_NOOP("recto::Tr", "list the items and their assets")},
    Command{"collections", runCollections,
            QT_TRANSLATE_NOOP("recto::Tr", "list, make, rename and move collections")},
    Command{"text", runText, QT_TRANSLATE_NOOP("recto::Tr", "print an item's text, line by line")},
    Command{"search", runSearch, QT_TRANSLATE_NOOP("recto::Tr", "search the items' text")},
    Command{"models", runModels, QT_TRANSLATE_NOOP("recto::Tr", "list the OCR models, or add one")},
    Command{"check", runCheck,
            QT_TRANSLATE_NOOP("recto::Tr", "look for problems before publishing")},
    Command{"remove", runRemove, QT_TRANSLATE_NOOP("recto::Tr", "remove items from the workspace")},
    Command{"relink", runRelink, QT_TRANSLATE_NOOP("recto::Tr", "find a source that has moved")},
    Command{"serve", runServe, QT_TRANSLATE_NOOP("recto::Tr", "serve the workspace over IIIF")},
    Command{"build", runBuild, QT_TRANSLATE_NOOP("recto::Tr", "print a manifest or a collection")},
    Command{"spaces", runSpaces, QT_TRANSLATE_NOOP("recto::Tr", "list or create spaces on a DLCS")},
    Command{"roles", runRoles,
            QT_TRANSLATE_NOOP("recto::Tr", "save a role under a name, or list the names")},
    Command{"submit", runSubmit,
            QT_TRANSLATE_NOOP("recto::Tr", "publish items to a website or a DLCS")},
    Command{"verify", runVerify,
            QT_TRANSLATE_NOOP("recto::Tr", "see what a stranger can fetch of what is published")},
    Command{"withdraw", runWithdraw,
            QT_TRANSLATE_NOOP("recto::Tr", "take down what was published")},
    Command{
        "export", runExport,
        QT_TRANSLATE_NOOP("recto::Tr", "write PDFs, text, tiles, receipts, manifests or batches")},
    Command{"worker", runWorker, nullptr},
    Command{"pdf-lister", runPdfLister, nullptr},
    Command{"--version", runVersion, nullptr},
    Command{"--help", runHelp, nullptr},
    Command{"-h", runHelp, nullptr},
    Command{"help", runHelp, nullptr},
};

ExitStatus runHelp(const QStringList &)
{
    printResult(Tr::tr("Usage: recto [SOURCE...]   open the window, adding these sources\n"
                       "       recto COMMAND ...   work without a display\n"));
    for (const Command &command : commands) {
        if (command.summary)
            printResult("  " + QString(command.name).leftJustified(13) + Tr::tr(command.summary));
    }
    printResult(
        Tr::tr("\nAll take --workspace DIR and --json. `recto COMMAND --help` tells more."));
    return ExitStatus::Done;
}

/// Takes the command's name out of the arguments. The shared options may stand before it.
const Command *takeCommand(QStringList &arguments)
{
    qsizetype index = 0;
    while (arguments.value(index).startsWith("--workspace") || arguments.value(index) == "--json")
        index += arguments[index] == "--workspace" ? 2 : 1;
    for (const Command &command : commands) {
        if (arguments.value(index) == command.name) {
            arguments.removeAt(index);
            return &command;
        }
    }
    return nullptr;
}

/// For what is thrown where nothing can catch it, such as on one of Qt's threads.
[[noreturn]] void reportUncaught()
{
    try {
        if (const std::exception_ptr thrown = std::current_exception())
            std::rethrow_exception(thrown);
    } catch (const std::exception &error) {
        printMessage("recto: " + messageOf(error));
        if (isLackOfMemory(error))
            std::_Exit(int(ExitStatus::SomeFailed));
    }
    std::abort();
}

ExitStatus run(int &argc, char **argv)
{
    const ForkServer forks(argc, argv);
    QStringList arguments =
        forks.command().isEmpty() ? platform::arguments(argc, argv) : QStringList{forks.command()};
    const Command *command = takeCommand(arguments);

    // Qt would take arguments such as --style for itself, even as the value of an option.
    argc = 1;
    const std::unique_ptr<QCoreApplication> application =
        !command && platform::hasDisplay() ? std::make_unique<QApplication>(argc, argv)
                                           : std::make_unique<QCoreApplication>(argc, argv);
    QCoreApplication::setOrganizationName("Recto");
    QCoreApplication::setApplicationName("Recto");
    QCoreApplication::setApplicationVersion(RECTO_VERSION);
    installTranslations();
    platform::ignoreWriteSignals();
    const auto report = [&arguments](const QString &error) {
        printMessage("recto: " + error);
        if (arguments.contains("--json"))
            printJson({{"error", error}});
    };
    try {
        return command ? command->run(arguments) : runWindow(arguments);
    } catch (const UsageError &error) {
        report(error.message());
        return ExitStatus::WrongCall;
    } catch (const std::exception &error) {
        report(messageOf(error));
        return ExitStatus::SomeFailed;
    }
}

} // namespace
} // namespace recto::app

int main(int argc, char **argv)
{
    recto::platform::reserveStandardStreams();
    std::set_terminate(recto::app::reportUncaught);
    return int(recto::app::statusAfterPrinting(recto::app::run(argc, argv)));
}
