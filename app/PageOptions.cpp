#include "app/PageOptions.h"

#include "app/Console.h"
#include "app/PictureOptions.h"
#include "app/TextOptions.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"
#include "core/convert/Acceptance.h"
#include "core/model/ContentsList.h"
#include "core/model/Limits.h"
#include "core/model/PageEdits.h"
#include "core/model/PageLabels.h"
#include "core/publish/CopyChecks.h"
#include "core/workspace/Workspace.h"

#include <climits>

namespace recto::app {
namespace {

/// The place to move to is counted as --pages is, so these come before anything is put back.
QList<PageChange> arrangementsFrom(const CommandLine &line)
{
    QList<PageChange> changes;
    if (line.has("cover"))
        changes.append(useAsCover);
    if (line.value("move-before") == "end") {
        changes.append(
            [](Item &item, const QSet<PageKey> &pages) { movePagesBefore(item, pages, {}); });
    } else if (const std::optional<int> place = line.integer("move-before", 1, INT_MAX)) {
        changes.append(
            [range = PageRanges(QString::number(*place))](Item &item, const QSet<PageKey> &pages) {
                movePagesBefore(item, pages, *includedPagesAt(item, range).cbegin());
            });
    }
    if (line.has("leave-out"))
        changes.append(
            [](Item &item, const QSet<PageKey> &pages) { setExcluded(item, pages, true); });
    return changes;
}

void labelFromFileNames(Item &item, const QSet<PageKey> &pages)
{
    QHash<PageKey, QString> labels = labelsInFileNames(item);
    labels.removeIf([&pages](const QHash<PageKey, QString>::iterator &label) {
        return !pages.contains(label.key());
    });
    if (labels.isEmpty())
        throw Error(Tr::tr(
            "The files are not named by their folios or pages, as fol_080r and page-12 are."));
    replaceLabels(item, labels);
}

QList<PageChange> labellingsFrom(const CommandLine &line)
{
    QList<PageChange> changes;
    if (line.has("labels-from"))
        changes.append([first = line.value("labels-from")](Item &item, const QSet<PageKey> &pages) {
            labelPagesFrom(item, pages, first);
        });
    if (line.has("page-label"))
        changes.append([text = line.value("page-label"),
                        counting = line.has("counted") ? Counting::Counted : Counting::Skipped](
                           Item &item, const QSet<PageKey> &pages) {
            setOwnLabel(item, pages, text, counting);
        });
    if (line.has("labels-from-names"))
        changes.append(labelFromFileNames);
    if (changes.size() > 1)
        throw UsageError(
            Tr::tr("Give one of --labels-from, --page-label and --labels-from-names."));
    return changes;
}

void acceptKind(const QString &kind, const QString &workspaceFolder, Item &item,
                const QSet<PageKey> &pages)
{
    if (kind == "none") {
        reopenFindings(item, pages);
        return;
    }
    QList<Finding> findings =
        checkPages(item) +
        checkExports(item, revealingExportsOf(Workspace::ofThisThread(workspaceFolder), item));
    findings.removeIf([&](const Finding &finding) {
        return !pages.contains(finding.page) || !finding.isAcceptable() ||
               (kind != "all" && finding.kindName() != kind);
    });
    if (findings.isEmpty())
        printMessage(item.id + ": " +
                     Tr::tr("There is no warning of the kind “%1” to accept.").arg(kind));
    acceptFindings(item, findings);
}

QList<PageChange> acceptancesFrom(const CommandLine &line)
{
    QList<PageChange> changes;
    for (const QString &kind : line.values("accept"))
        changes.append([kind, folder = line.workspaceFolder(), isForWholeItem = !line.has("pages")](
                           Item &item, const QSet<PageKey> &pages) {
            acceptKind(kind, folder, item, isForWholeItem ? pages + QSet{PageKey()} : pages);
        });
    return changes;
}

std::function<void(Item &)> contentsChangeFrom(const CommandLine &line)
{
    const QString path = line.value("contents");
    if (!line.has("contents"))
        return [](Item &) {};
    if (path == "none" || path == "source")
        return [path](Item &item) {
            item.contents = path == "none" ? std::optional(Contents()) : std::nullopt;
        };
    const DecodedText list = asUsage([&] {
        return decodeText(readFileUpTo(path, limits::textFileMegabytes), path,
                          line.value("encoding"));
    });
    if (list.text.trimmed().isEmpty())
        throw UsageError(Tr::tr("%1 is empty. `--contents none` removes the contents.").arg(path));
    if (!list.assumption.isEmpty())
        printMessage(list.assumption);
    return [path, text = list.text](Item &item) {
        try {
            item.contents = contentsFromList(text, item);
        } catch (const Error &error) {
            throw Error(path + ": " + error.message());
        }
    };
}

std::optional<PageRanges> rangesOf(const CommandLine &line, const QString &option)
{
    if (!line.has(option))
        return std::nullopt;
    return asUsage([&] { return PageRanges(line.value(option)); });
}

void putBackAt(const PageRanges &positions, Item &item)
{
    const int before = item.includedCount();
    setExcluded(item, sourcePagesAt(item, positions), false);
    if (item.includedCount() == before)
        throw Error(Tr::tr("No page at that position in the source is left out. `recto edit %1` "
                           "lists those that are.")
                        .arg(item.id));
}

void includeOnly(const PageRanges &ranges, Item &item)
{
    if (ranges.highest() > item.pages.size()) {
        throw Error(Tr::tr("--pages names page %1, but %2 has only %n page(s).", nullptr,
                           int(item.pages.size()))
                        .arg(QString::number(ranges.highest()), item.source));
    }
    for (Page &page : item.pages)
        page.excluded = !ranges.contains(page.position);
}

} // namespace

void addPageOptionsOfAdd(CommandLine &line)
{
    line.addOption("pages", "RANGES", Tr::tr("The pages to include, as in 1-5,9."));
    addPictureOptions(line, Caller::Add);
    addTextOptions(line, Caller::Add);
}

std::function<void(Item &)> pageChangeOfAdd(const CommandLine &line)
{
    return [ranges = rangesOf(line, "pages"),
            changes = textChangesFrom(line, Caller::Add) + pictureChangesFrom(line, Caller::Add) +
                      splitChangesFrom(line, Caller::Add)](Item &item) {
        if (ranges)
            includeOnly(*ranges, item);
        for (const PageChange &change : changes)
            change(item, allPagesOf(item));
    };
}

void addPageOptionsOfEdit(CommandLine &line)
{
    line.addOption("pages", "RANGES",
                   Tr::tr("The pages to change, counted among the included ones in their present "
                          "order, as in 1-5,9. Default: all"));
    addPictureOptions(line, Caller::Edit);
    addTextOptions(line, Caller::Edit);
    line.addFlag("leave-out", Tr::tr("Leave those pages out."));
    line.addOption("put-back", "all|RANGES",
                   Tr::tr("Put left-out pages back, by their positions in the source."));
    line.addOption("move-before", "N|end",
                   Tr::tr("Move those pages before page N, or to the end."));
    line.addFlag("cover", Tr::tr("Use the first of those pages as the cover."));
    line.addOption("labels-from", "LABEL",
                   Tr::tr("Label those pages, counting on from 1, iii, IV, 1r, 9v, [1], A or "
                          "1v-2r, with any prefix."));
    line.addOption("page-label", "TEXT",
                   Tr::tr("Give those pages this label, which the count passes over. An empty one "
                          "undoes labelling."));
    line.addFlag("counted", Tr::tr("Count them all the same, as with a misprinted number."));
    line.addFlag("labels-from-names",
                 Tr::tr("Read their labels from file names such as fol_080r."));
    line.addOption(
        "accept", "KIND|all|none",
        Tr::tr("Accept those pages' warnings of a kind that `recto check` names, such as "
               "blank. May be repeated."));
    line.addOption("contents", "FILE|none|source",
                   Tr::tr("The table of contents: a page's number and a title on each line, nested "
                          "by indentation."));
    line.addOption("encoding", "NAME",
                   Tr::tr("Its encoding, if that is not Unicode or Windows-1252."));
}

QSet<PageKey> pagesChosenForEdit(const CommandLine &line, const Item &item)
{
    return item.includedCount() == 0
               ? QSet<PageKey>()
               : includedPagesAt(item, rangesOf(line, "pages").value_or(PageRanges("1-")));
}

std::function<void(Item &)> pageChangeOfEdit(const CommandLine &line)
{
    for (const QString option : {"leave-out", "move-before", "cover"}) {
        if (line.has(option) && !line.has("pages"))
            throw UsageError(Tr::tr("--%1 needs --pages, to say which.").arg(option));
    }
    const QList<PageChange> changes = acceptancesFrom(line) + textChangesFrom(line, Caller::Edit) +
                                      pictureChangesFrom(line, Caller::Edit) +
                                      labellingsFrom(line) + arrangementsFrom(line) +
                                      splitChangesFrom(line, Caller::Edit);
    const bool isAutomatic = autoPreparationFrom(line, Caller::Edit).isWanted();
    const auto changeContents = contentsChangeFrom(line);
    // `add --pages` leaves the others out. Whoever expects that here must not be told "done".
    if (line.has("pages") && changes.isEmpty() && !isAutomatic)
        throw UsageError(Tr::tr("--pages only chooses pages. Say what to do with them, as with "
                                "--rotate or --leave-out."));
    const PageRanges chosen = rangesOf(line, "pages").value_or(PageRanges("1-"));
    const bool putsAllBack = line.value("put-back") == "all";
    const std::optional<PageRanges> putBack =
        putsAllBack ? std::nullopt : rangesOf(line, "put-back");
    return [=](Item &item) {
        const QSet<PageKey> pages =
            changes.isEmpty() ? QSet<PageKey>() : includedPagesAt(item, chosen);
        changeContents(item); // Its pages are counted as --pages is.
        for (const PageChange &change : changes)
            change(item, pages);
        if (putBack)
            putBackAt(*putBack, item);
        if (putsAllBack)
            setExcluded(item, allPagesOf(item), false);
    };
}

} // namespace recto::app
