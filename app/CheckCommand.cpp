#include "app/AddedItems.h"
#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "core/base/Tr.h"
#include "core/convert/Checks.h"
#include "core/convert/Converter.h"
#include "core/model/Asset.h"
#include "core/model/Preparation.h"
#include "core/publish/CopyChecks.h"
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

/// Prints them too, unless JSON is wanted.
QJsonArray reportProblems(const CommandLine &line, const Item &item, const QList<Finding> &findings,
                          const QList<CopyFinding> &copies)
{
    QHash<PageKey, QString> ids;
    for (const Asset &asset : assetsOf(item))
        ids.insert(asset.page.key, asset.id());
    QJsonArray problems;
    const auto report = [&](const Finding &finding, const QStringList &places) {
        QJsonObject problem{{"kind", finding.kindName()}, {"message", finding.message}};
        if (ids.contains(finding.page))
            problem["asset"] = ids[finding.page];
        if (!places.isEmpty())
            problem["copies"] = QJsonArray::fromStringList(places);
        problems.append(problem);
        if (!line.wantsJson())
            printResult(ids.value(finding.page, item.id) + '\t' + finding.kindName() + '\t' +
                        finding.message);
    };
    for (const auto &[finding, places] : copies)
        report(finding, places);
    for (const Finding &finding : findings)
        report(finding, {});
    return problems;
}

QJsonArray reportCopiesOfRemovedItems(const CommandLine &line, const Workspace &workspace)
{
    QJsonArray problems;
    for (const Item &item : removedItemsWithCopies(workspace)) {
        const Publication publication{.revealing = revealingCopiesOf(workspace, item),
                                      .revealingExports = revealingExportsOf(workspace, item)};
        for (const QJsonValue problem :
             reportProblems(line, item, {}, checkCopies(item, publication)))
            problems.append(problem);
    }
    return problems;
}

} // namespace

ExitStatus runCheck(const QStringList &arguments)
{
    CommandLine line(
        "check", "[ITEM...]",
        Tr::tr("Looks for blank, duplicate, missing, slanted, sideways and odd pages, openings, "
               "damaged masters, changed sources, and copies that still show what you have hidden. "
               "Exits with 1 if it finds any."));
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

        const QJsonArray problems = reportProblems(
            line, item, checkSources(item) + checkPages(item) + unconvertedPages(item) + damage,
            checkCopies(item, Publication::in(workspace, item)));
        isClean &= problems.isEmpty();
        items.append(QJsonObject{{"id", item.id}, {"problems", problems}});
    }
    QJsonObject json{{"items", items}};
    if (const QJsonArray problems =
            line.operands().isEmpty() ? reportCopiesOfRemovedItems(line, workspace) : QJsonArray();
        !problems.isEmpty()) {
        json["ofRemovedItems"] = problems;
        isClean = false;
    }
    if (line.wantsJson())
        printJson(json);
    else if (isClean)
        printMessage(Tr::tr("No problems found."));
    return isClean ? ExitStatus::Done : ExitStatus::SomeFailed;
}

} // namespace recto::app
