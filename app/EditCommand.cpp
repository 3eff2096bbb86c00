#include "app/Console.h"
#include "app/IdMoveOptions.h"
#include "app/ItemOptions.h"
#include "app/ItemReport.h"
#include "app/ItemRun.h"
#include "app/PageOptions.h"
#include "app/PictureOptions.h"
#include "core/base/Tr.h"
#include "core/publish/Publication.h"
#include "core/sources/Refresh.h"
#include "core/workspace/AllOrNothing.h"
#include "core/workspace/Workspace.h"

namespace recto::app {
namespace {

void printConsequences(const Workspace &workspace, const Item &item)
{
    const auto say = [&item](const QString &text) { printMessage(item.id + ": " + text); };
    QStringList leftOut;
    QHash<int, QString> labels;
    for (const Page &page : item.pages)
        labels.insert(page.position, page.label);
    for (const int position : leftOutPositionsOf(item)) {
        const QString number = QString::number(position);
        leftOut.append(labels[position] == number ? number
                                                  : number + " (" + labels[position] + ')');
    }
    if (!leftOut.isEmpty())
        say(Tr::tr("Left out, by position in the source: %1.").arg(leftOut.join(", ")));
    const Publication publication = Publication::in(workspace, item);
    if (!publication.moreOpenAt.isEmpty())
        say(Tr::tr("What is published stays as open as it was until you submit again."));
    if (!publication.leftOut.isEmpty() && publication.leftOut.first().isStatic)
        say(Tr::tr("Pages that are left out stay on the site until you submit again."));
    else if (!publication.leftOut.isEmpty())
        say(Tr::tr("Pages that are left out stay published until you withdraw them (`recto "
                   "withdraw --left-behind`)."));
}

ImportOutcome editOne(Workspace &workspace, const CommandLine &line, const Item &known,
                      const std::function<void(Item &)> &change)
{
    const auto refused = [&known](ImportOutcome::Kind kind, const Error &error) {
        printMessage(known.id + ": " + error.message());
        return ImportOutcome{kind, known.source, known, error.message()};
    };
    try {
        const QList<JournalEntry> journal = Journal(workspace).entriesOf(known.key);
        Item item = workspace.edit(known.key, [&](Item &stored) {
            const Item before = stored;
            change(stored);
            keepRelabelledIdsOrWarn(line, before, stored, journal);
        });
        item = keepIdsOrWarn(line, workspace, item);
        retryUnfinished(workspace, item);
        printConsequences(workspace, item);
        return {ImportOutcome::Kind::Refreshed, item.origin, item};
    } catch (const NamingError &error) {
        return refused(ImportOutcome::Kind::BadSettings, error);
    } catch (const UsageError &error) {
        return refused(ImportOutcome::Kind::BadSettings, error);
    } catch (const Error &error) {
        return refused(ImportOutcome::Kind::Failed, error);
    }
}

} // namespace

ExitStatus runEdit(const QStringList &arguments)
{
    CommandLine line("edit", "ITEM...",
                     Tr::tr("Changes items that were added, and converts the pages that need it. "
                            "What no option names stays as it is."));
    addPageOptionsOfEdit(line);
    addItemOptions(line);
    addRunOptions(line);
    line.parse(arguments);
    if (line.operands().isEmpty())
        throw UsageError(Tr::tr("Name the item to change. `recto list` shows the items."));
    const auto changeSettings = itemChangeFrom(line, true);
    const auto changePages = pageChangeOfEdit(line);
    const QList<ItemKey> keys = line.chosenItems(Workspace(line.workspaceFolder()));

    // An edit is done once it is stored, so another program's later one does not undo it.
    const ImportOptions options{qEnvironmentVariable("RECTO_PDF_PASSWORD"), [](Item &) {}};
    PreparationRequest preparation{autoPreparationFrom(line, Caller::Edit)};
    const auto store = [&](Workspace &workspace) {
        TentativeCollections collections(workspace);
        const QString collection = collections.ensurePath(line.value("collection"));
        const auto change = [&](Item &item) {
            asUsage([&] {
                if (preparation.wanted.isWanted())
                    preparation.pages.insert(item.key, pagesChosenForEdit(line, item));
                changeSettings(item);
                changePages(item);
            });
            if (line.has("collection"))
                item.collection = collection;
        };
        Outcomes outcomes;
        for (const ItemKey key : keys)
            outcomes.append(editOne(
                workspace, line,
                workspace.item(key, Workspace::Detail::WithoutPages).value_or(Item()), change));
        return outcomes;
    };
    return storeAndConvert(line, options, store, preparation);
}

} // namespace recto::app
