#include "core/workspace/ResultRows.h"

#include "core/workspace/Database.h"
#include "core/workspace/TextRows.h"

#include <QDir>
#include <QJsonDocument>
#include <QSet>

namespace recto::rows {
namespace {

QJsonObject storedMaster(Master master, const QString &workspaceFolder)
{
    const QDir folder(workspaceFolder);
    master.file = folder.relativeFilePath(master.file);
    if (master.preview)
        master.preview->file = folder.relativeFilePath(master.preview->file);
    return master.toJson();
}

void reviseStageResults(const Database &database, const Item &before, const Item &after)
{
    Statement drop = database.prepare("DELETE FROM stage_results WHERE page = ? AND stage = ?");
    Statement revise =
        database.prepare("UPDATE stage_results SET recipe = ? WHERE page = ? AND stage = ?");
    for (const auto &[page, results] : before.stageResults.asKeyValueRange()) {
        const StageResults kept = after.stageResults.value(page);
        for (const auto &[stage, result] : results.asKeyValueRange()) {
            if (!kept.contains(stage))
                drop.run({page, stage});
            else if (kept[stage].recipe != result.recipe)
                revise.run({kept[stage].recipe, page, stage});
        }
    }
}

} // namespace

void readResults(const Database &database, const QString &workspaceFolder, Item &item)
{
    Statement row = database.run("SELECT page, conversions.recipe, master, error FROM pages "
                                 "JOIN conversions ON page = key WHERE item = ?",
                                 {item.key});
    while (row.next()) {
        Conversion conversion{.recipe = row.text(1), .error = row.text(3)};
        if (!row.isNull(2))
            conversion.master = loadedMaster(row.json(2), workspaceFolder);
        item.conversions.insert(PageKey(row.integer(0)), conversion);
    }
    Statement stage =
        database.run("SELECT page, stage, stage_results.recipe, summary, error FROM pages "
                     "JOIN stage_results ON page = key WHERE item = ?",
                     {item.key});
    while (stage.next())
        item.stageResults[PageKey(stage.integer(0))].insert(
            stage.text(1), {stage.text(2), stage.text(3), stage.text(4)});
}

void writeConversion(const Database &database, const QString &workspaceFolder, PageKey page,
                     const Conversion &conversion)
{
    std::optional<QJsonObject> master;
    if (conversion.master)
        master = storedMaster(*conversion.master, workspaceFolder);
    database.run("REPLACE INTO conversions (page, recipe, master, error) VALUES (?, ?, ?, ?)",
                 {page, conversion.recipe, master, conversion.error});
}

void writeStageResults(const Database &database, PageKey page, const PageResults &results)
{
    // Replacing a stage's result deletes its words.
    for (const auto &[stage, result] : results.stages.asKeyValueRange())
        database.run("REPLACE INTO stage_results (page, stage, recipe, summary, error) "
                     "VALUES (?, ?, ?, ?, ?)",
                     {page, stage, result.recipe, result.summary, result.error});
    const QString reader = results.stages.contains(ocrStage.name) ? ocrStage.name : textStage.name;
    if (results.stages.contains(reader) && !results.text.isEmpty())
        writeText(database, page, reader, results.text);
}

QStringList reviseResults(const Database &database, const Item &before, const Item &after)
{
    if (after.stageResults != before.stageResults)
        reviseStageResults(database, before, after);
    QSet<PageKey> pages;
    for (const Page &page : after.pages)
        pages.insert(page.key);
    Statement drop = database.prepare("DELETE FROM conversions WHERE page = ?");
    Statement revise = database.prepare("UPDATE conversions SET recipe = ? WHERE page = ?");
    QStringList unused;
    for (const auto &[page, conversion] : before.conversions.asKeyValueRange()) {
        const auto kept = after.conversions.constFind(page);
        if (kept == after.conversions.cend() || !pages.contains(page)) {
            drop.run({page});
            unused += conversion.master.value_or(Master()).files();
        } else if (kept->recipe != conversion.recipe) {
            revise.run({kept->recipe, page});
        }
    }
    return unused;
}

Master loadedMaster(const QJsonObject &json, const QString &workspaceFolder)
{
    // Masters are served, uploaded and deleted, so no stored path may lead out of their folder.
    const auto resolve = [&workspaceFolder](QString &file) {
        const QString relative = QDir::cleanPath(file);
        file = relative.startsWith("masters/") ? workspaceFolder + '/' + relative : QString();
    };
    Master master = Master::fromJson(json);
    resolve(master.file);
    if (master.preview)
        resolve(master.preview->file);
    return master;
}

} // namespace recto::rows
