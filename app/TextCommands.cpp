#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "app/PageOptions.h"
#include "core/base/Tr.h"
#include "core/model/Asset.h"
#include "core/model/HeldBackLines.h"
#include "core/workspace/UncorrectedText.h"
#include "core/workspace/WorkspaceSearch.h"

#include <climits>

namespace recto::app {
namespace {

QJsonArray boxAsJson(const QRect &box)
{
    return {box.x(), box.y(), box.width(), box.height()};
}

QJsonArray wordsAsJson(const TextLine &line)
{
    QJsonArray words;
    for (const Word &word : line) {
        QJsonObject json{{"text", word.text}, {"box", boxAsJson(word.box)}};
        if (word.confidence >= 0)
            json["confidence"] = word.confidence;
        words.append(json);
    }
    return words;
}

QJsonArray linesAsJson(const CorrectedText &text)
{
    QJsonArray lines;
    for (qsizetype row = 0; row < text.lines().size(); ++row)
        lines.append(QJsonObject{{"text", textOfLine(text.lines()[row])},
                                 {"corrected", text.isCorrected(row)},
                                 {"words", wordsAsJson(text.lines()[row])}});
    return lines;
}

QJsonArray heldBackLinesAsJson(const Workspace &workspace, const Item &item, const Page &page)
{
    if (page.corrections.isEmpty())
        return {};
    const Master *master = item.masterOf(page);
    if (!master)
        throw Error(Tr::tr("Page %1 has not been converted yet, so its size is not known.")
                        .arg(page.position));
    const HeldBackLines held(uncorrectedTextOf(workspace, item, page), page, master->decodedSize);
    QJsonArray lines;
    for (const HeldBackLine &line : held.lines())
        lines.append(
            QJsonObject{{"text", line.text},
                        {"cause", line.cause == HeldBackLine::Cause::Redaction ? "redaction"
                                                                               : "line-is-gone"}});
    return lines;
}

/// Its `page` is counted as `edit --pages` counts.
QJsonObject placeAsJson(const Item &item, const Asset &asset, qsizetype index)
{
    return {
        {"item", item.id}, {"id", asset.id()}, {"page", index + 1}, {"label", asset.page.label}};
}

} // namespace

ExitStatus runText(const QStringList &arguments)
{
    CommandLine line(
        "text", "ITEM",
        Tr::tr("Prints each line of an item's text after its page's number and its own."));
    line.addOption("pages", "RANGES", Tr::tr("Only these of the included pages, as in 1-5,9."));
    line.addFlag("held-back",
                 Tr::tr("In its place, the typed lines that are kept from being published."));
    line.parse(arguments);
    if (line.operands().size() != 1)
        throw UsageError(Tr::tr("Name one item. `recto list` shows the items."));

    const Workspace workspace(line.workspaceFolder());
    const Item item = workspace.item(line.chosenItems(workspace).first()).value();
    const QSet<PageKey> chosen = asUsage([&] { return pagesChosenForEdit(line, item); });
    const QList<Asset> assets = assetsOf(item);
    QJsonArray pages;
    for (qsizetype index = 0; index < assets.size(); ++index) {
        if (!chosen.contains(assets[index].page.key))
            continue;
        const Page &shown = *std::ranges::find(item.pages, assets[index].page.key, &Page::key);
        const QJsonArray lines = line.has("held-back")
                                     ? heldBackLinesAsJson(workspace, item, shown)
                                     : linesAsJson(workspace.correctedTextOf(shown.key));
        for (qsizetype row = 0; !line.wantsJson() && row < lines.size(); ++row)
            printResult(QString("%1\t%2\t").arg(index + 1).arg(row + 1) +
                        lines.at(row)["text"].toString());
        QJsonObject page = placeAsJson(item, assets[index], index);
        page["lines"] = lines;
        pages.append(page);
    }
    if (line.wantsJson())
        printJson({{"pages", pages}});
    return ExitStatus::Done;
}

ExitStatus runSearch(const QStringList &arguments)
{
    CommandLine line("search", "PHRASE...",
                     Tr::tr("Prints each place in the workspace's text that has a phrase."));
    line.parse(arguments);
    const QString phrase = line.operands().join(' ');
    if (foldedForSearch(phrase).isEmpty())
        throw UsageError(Tr::tr("Give a word to search for."));

    const Workspace workspace(line.workspaceFolder());
    QJsonArray hits;
    Item item;
    QHash<PageKey, QJsonObject> places;
    for (const PageHits &page : searchWorkspace(workspace, phrase, INT_MAX)) {
        if (page.item != item.key) {
            item = workspace.item(page.item).value_or(Item());
            places.clear();
            for (const Asset &asset : assetsOf(item))
                places.insert(asset.page.key, placeAsJson(item, asset, places.size()));
        }
        for (const TextHit &hit : page.hits) {
            QJsonObject json = places.value(page.page);
            json["before"] = hit.before;
            json["match"] = runningTextOf(hit.words);
            json["after"] = hit.after;
            json["words"] = wordsAsJson(hit.words);
            hits.append(json);
            if (!line.wantsJson())
                printResult(item.id + '\t' + QString::number(json["page"].toInt()) + '\t' +
                            hit.snippet());
        }
    }
    if (line.wantsJson())
        printJson({{"hits", hits}});
    else if (hits.isEmpty())
        printMessage(Tr::tr("Not found. Only pages that have text can be searched."));
    return ExitStatus::Done;
}

} // namespace recto::app
