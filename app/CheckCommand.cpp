#include "app/AddedItems.h"
#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "core/base/Tr.h"
#include "core/convert/Checks.h"
#include "core/convert/Converter.h"
#include "core/model/Asset.h"
#include "core/model/Preparation.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>

namespace recto::app {
namespace {

void analyseChosen(const CommandLine &line, const Workspace &workspace)
{
    QList<std::pair<Item, QSet<PageKey>>> pages;
    for (const ItemKey key : line.chosenItems(workspace)) {
        const Item item = workspace.item(key).value();
        pages.append({item, pagesInScope(item, PageScope::All, {})});
    }
    Converter converter(workspace.folder());
    analyseAndWait(converter, pages, qEnvironmentVariable("RECTO_PDF_PASSWORD"));
}

} // namespace

ExitStatus runCheck(const QStringList &arguments)
{
    CommandLine line(
        "check", "[ITEM...]",
        Tr::tr("Looks for blank, duplicate, missing, slanted, sideways and odd pages, openings, "
               "damaged masters and changed sources. Exits with 1 if it finds any."));
    line.addFlag("repair",
                 Tr::tr("Discard damaged masters, so that `recto add` makes them again."));
    line.addFlag("quick",
                 Tr::tr("Do not analyse the sources of pages that have not been analysed yet."));
    line.parse(arguments);

    Workspace workspace(line.workspaceFolder());
    if (!line.has("quick"))
        analyseChosen(line, workspace);
    ProgressLine progress;
    QJsonArray items;
    bool isClean = true;
    for (const ItemKey key : line.chosenItems(workspace)) {
        const Item item = workspace.item(key).value();
        const QList<Finding> damage = checkMasters(
            item, {}, [&](int done, int total) { progress.show(Tr::tr("Checking"), done, total); });
        if (line.has("repair"))
            workspace.forgetConversions(pagesOf(damage));

        QHash<PageKey, QString> ids;
        for (const Asset &asset : assetsOf(item))
            ids.insert(asset.page.key, asset.id());
        QJsonArray problems;
        for (const Finding &finding :
             checkSources(item) + checkPages(item) + unconvertedPages(item) + damage) {
            isClean = false;
            QJsonObject problem{{"kind", finding.kindName()}, {"message", finding.message}};
            if (ids.contains(finding.page))
                problem["asset"] = ids[finding.page];
            problems.append(problem);
            if (!line.wantsJson())
                printResult(ids.value(finding.page, item.id) + '\t' + finding.kindName() + '\t' +
                            finding.message);
        }
        items.append(QJsonObject{{"id", item.id}, {"problems", problems}});
    }
    if (line.wantsJson())
        printJson({{"items", items}});
    else if (isClean)
        printMessage(Tr::tr("No problems found."));
    return isClean ? ExitStatus::Done : ExitStatus::SomeFailed;
}

} // namespace recto::app
