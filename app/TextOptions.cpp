#include "app/TextOptions.h"

#include "core/base/Tr.h"
#include "core/model/HeldBackLines.h"
#include "core/model/TextEdits.h"
#include "core/ocr/OcrModels.h"
#include "core/workspace/UncorrectedText.h"
#include "core/workspace/Workspace.h"

#include <map>

namespace recto::app {
namespace {

QList<PageChange> ocrChangesFrom(const CommandLine &line)
{
    const OcrChoice choice{line.value("ocr") == "none" ? QString() : line.value("ocr"),
                           line.has("redo-ocr")};
    if (choice.redoesText && choice.models.isEmpty())
        throw UsageError(Tr::tr("--redo-ocr needs --ocr, to say with which models."));
    if (!line.has("ocr"))
        return {};
    if (line.value("ocr") != "none")
        asUsage([&] { return ocrModelsNamed(choice.models); });
    return {[choice](Item &item, const QSet<PageKey> &pages) { chooseOcr(item, pages, choice); }};
}

struct LineEdits {
    std::map<int, QString, std::greater<>> corrected; ///< The last first, since one may be deleted.
    QList<std::pair<QRect, QString>> added;
    QMap<qsizetype, std::optional<QString>> released;
    bool releasesAll = false;

    bool isEmpty() const
    {
        return corrected.empty() && added.isEmpty() && released.isEmpty() && !releasesAll;
    }
};

void takeRelease(const QString &value, LineEdits &edits)
{
    if (value == "all") {
        edits.releasesAll = true;
        return;
    }
    const int number = value.section('=', 0, 0).toInt();
    if (number < 1)
        throw UsageError(
            Tr::tr("--release-line takes a held-back line's number, “all”, or a number "
                   "and the text, as in “2=Dear Sir”, not “%1”.")
                .arg(value));
    edits.released[number - 1] =
        value.contains('=') ? std::optional(value.section('=', 1)) : std::nullopt;
}

LineEdits lineEditsFrom(const CommandLine &line)
{
    LineEdits edits;
    for (const QString &value : line.values("correct-line")) {
        const int number = value.section('=', 0, 0).toInt();
        if (number < 1 || !value.contains('='))
            throw UsageError(Tr::tr("--correct-line takes a line's number and its text, as in "
                                    "“3=In the beginning”, not “%1”.")
                                 .arg(value));
        edits.corrected[number] = value.section('=', 1);
    }
    for (const QString &value : line.values("add-line")) {
        const QString place = value.section('=', 0, 0);
        if (!value.contains('='))
            throw UsageError(Tr::tr("--add-line takes a place and the text, as in "
                                    "“100,80,900,60=Preface” or “end=Finis”, not “%1”.")
                                 .arg(value));
        edits.added.append(
            {place == "end" ? QRect() : rectangleIn(place, "add-line"), value.section('=', 1)});
    }
    for (const QString &value : line.values("release-line"))
        takeRelease(value, edits);
    return edits;
}

void applyLineEdits(const LineEdits &edits, const Workspace &workspace, const Item &item,
                    Page &page)
{
    if (item.isWaiting(page) || !item.masterOf(page))
        throw Error(Tr::tr("The page has not been converted."));
    const PageText read = uncorrectedTextOf(workspace, item, page);
    const QSize size = item.masterOf(page)->decodedSize;
    const auto text = [&] { return CorrectedText(read, page, size); };
    page.corrections = HeldBackLines(read, page, size).released(edits.released);
    if (edits.releasesAll)
        page.corrections = HeldBackLines(read, page, size).allReleased();
    for (const auto &[number, typed] : edits.corrected)
        page.corrections = text().withLine(number - 1, typed);
    for (const auto &[place, typed] : edits.added)
        page.corrections = text().withNewLine(typed, place);
}

} // namespace

void addTextOptions(CommandLine &line, Caller caller)
{
    line.addOption(
        "ocr", "MODEL[+MODEL]|none",
        Tr::tr("Recognise the text of pages that have none, as in deu+frk. See `recto models`."));
    line.addFlag("redo-ocr", Tr::tr("Recognise pages that came with text too."));
    if (caller == Caller::Add)
        return;
    line.addOption("correct-line", "N=TEXT",
                   Tr::tr("Retype a line of one page, by its number in `recto text`. No text "
                          "deletes it. May be repeated."));
    line.addOption("add-line", "X,Y,W,H|end=TEXT",
                   Tr::tr("Type a line that it lacks. May be repeated."));
    line.addOption("release-line", "N[=TEXT]|all",
                   Tr::tr("Let a line of `recto text --held-back` be published, as it is or "
                          "retyped. No text discards it. May be repeated."));
    line.addFlag("discard-corrections", Tr::tr("Take back those pages' corrections."));
}

QList<PageChange> textChangesFrom(const CommandLine &line, Caller caller)
{
    QList<PageChange> changes;
    if (caller == Caller::Add)
        return ocrChangesFrom(line);
    if (const LineEdits edits = lineEditsFrom(line); !edits.isEmpty()) {
        if (line.has("release-line") && line.has("correct-line"))
            throw UsageError(Tr::tr("Releasing a line changes the others' numbers. Correct them in "
                                    "another call."));
        changes.append(
            [edits, folder = line.workspaceFolder()](Item &item, const QSet<PageKey> &pages) {
                if (pages.size() != 1)
                    throw Error(
                        Tr::tr("Lines are corrected on one page at a time. Name it with --pages."));
                for (Page &page : item.pages) {
                    if (pages.contains(page.key))
                        applyLineEdits(edits, Workspace(folder), item, page);
                }
            });
    }
    if (line.has("discard-corrections")) {
        if (!changes.isEmpty())
            throw UsageError(
                Tr::tr("Discard the corrections first, and make new ones in another call."));
        changes.append(discardCorrections);
    }
    return changes + ocrChangesFrom(line);
}

} // namespace recto::app
