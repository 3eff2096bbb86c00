#include "core/sources/Import.h"

#include "core/base/Tr.h"
#include "core/model/Limits.h"
#include "core/sources/Adoption.h"
#include "core/sources/Discovery.h"
#include "core/sources/Folders.h"
#include "core/sources/SourceFile.h"
#include "core/sources/records/Matching.h"
#include "core/workspace/Collections.h"
#include "core/workspace/ScratchFolder.h"
#include "core/workspace/Workspace.h"

#include <QDir>
#include <QScopeGuard>
#include <QUuid>

namespace recto {
namespace {

using OutcomeKind = ImportOutcome::Kind;

/// Takes the source's present pages, keeping what the curator decided about those it had before.
void refreshPages(const Item &planned, Item &item)
{
    const auto byPosition = [](const Page &left, const Page &right) {
        return left.position < right.position;
    };
    const auto identity = [](const Page &page) {
        return std::pair(page.file, page.frame.value_or(0));
    };
    const bool wasInSourceOrder = std::is_sorted(item.pages.begin(), item.pages.end(), byPosition);
    QMultiHash<std::pair<QString, int>, Page> fresh;
    std::for_each(planned.pages.rbegin(), planned.pages.rend(),
                  [&](const Page &page) { fresh.insert(identity(page), page); });

    QList<Page> pages;
    for (const Page &old : std::as_const(item.pages)) {
        Page page = fresh.take(identity(old));
        if (page.position == 0)
            continue;
        page.key = old.key;
        page.excluded = old.excluded;
        page.rotation = old.rotation;
        page.overrides = old.overrides;
        if (page.metadata.isEmpty())
            page.metadata = old.metadata;
        pages.append(page);
    }
    const int lost = int(item.pages.size() - pages.size());
    QList<Page> added = fresh.values();
    std::sort(added.begin(), added.end(), byPosition);
    item.pages = pages + added;
    if (wasInSourceOrder)
        std::sort(item.pages.begin(), item.pages.end(), byPosition);
    if (lost > 0)
        item.warnings.append(Tr::tr(
            "%n page(s) left the source, and so this item. Check the numbering.", nullptr, lost));
}

void refreshFrom(const Item &planned, Item &item)
{
    item.kind = planned.kind;
    item.source = planned.source;
    item.origin = planned.origin;
    item.outline = planned.outline;
    item.warnings = planned.warnings;
    // A record or a MODS file that has changed is the newer word. Otherwise the curator's edits
    // stand.
    const bool hasNewRecord = !planned.record.resource.isEmpty() && planned.record != item.record;
    if (hasNewRecord ||
        (planned.files.contains("mods") && planned.files["mods"] != item.files.value("mods"))) {
        item.description.label = planned.description.label;
        item.description.metadata = planned.description.metadata;
        item.record = planned.record;
    }
    item.files.insert(planned.files);
    refreshPages(planned, item);
}

/// Makes the pages that failed, or whose master is gone or cut short, wait for conversion again.
void retryUnfinished(Workspace &workspace, Item &item)
{
    QList<PageKey> unfinished;
    for (auto entry = item.conversions.cbegin(); entry != item.conversions.cend(); ++entry) {
        if (!entry->master || QFileInfo(entry->master->file).size() != entry->master->bytes)
            unfinished.append(entry.key());
    }
    workspace.forgetConversions(unfinished);
    for (const PageKey page : std::as_const(unfinished))
        item.conversions.remove(page);
}

/// Turns what `import` throws into an outcome.
ImportOutcome outcomeOf(const QString &origin, const std::function<ImportOutcome()> &import)
{
    const auto named = [&origin](const Error &error) {
        return QDir::toNativeSeparators(origin) + ": " + error.message();
    };
    try {
        return import();
    } catch (const PasswordError &error) {
        return {OutcomeKind::NeedsPassword, origin, {}, error.message()};
    } catch (const NamingError &error) {
        return {OutcomeKind::BadSettings, origin, {}, named(error)};
    } catch (const ChannelError &error) {
        return {OutcomeKind::BadSettings, origin, {}, named(error)};
    } catch (const Error &error) {
        return {OutcomeKind::Failed, origin, {}, error.message()};
    }
}

Item planOf(const Candidate &candidate)
{
    Item item = candidate.plan();
    item.origin = candidate.origin;
    if (item.pages.size() > limits::pagesPerItem) {
        throw Error(Tr::tr("%1 has more than %2 pages. Split it into several items.")
                        .arg(QDir::toNativeSeparators(candidate.origin),
                             QString::number(limits::pagesPerItem)));
    }
    return item;
}

std::optional<Item> storedItemFrom(const Workspace &workspace, const QString &origin)
{
    return workspace.item(workspace.itemWithOrigin(origin).value_or(ItemKey()),
                          Workspace::Detail::WithoutPages);
}

/// Nothing if another program has added it meanwhile.
std::optional<Item> addNew(Workspace &workspace, Item item, const Candidate &candidate,
                           const QString &staging, const ImportOptions &options)
{
    item.uuid = QUuid::createUuid().toString(QUuid::WithoutBraces);
    auto discardFiles =
        qScopeGuard([folder = workspace.folderOf(item)] { QDir(folder).removeRecursively(); });
    adoptFiles(item, staging, workspace.folderOf(item));
    item.collection =
        Collections(workspace).ensurePath(options.collectionPath + '/' + candidate.collectionPath);
    if (options.adjust)
        options.adjust(item);
    std::optional<Item> added = workspace.add(item);
    if (added)
        discardFiles.dismiss();
    return added;
}

} // namespace

ImportOutcome importCandidate(Workspace &workspace, const Candidate &candidate,
                              const QString &staging, const ImportOptions &options)
{
    return outcomeOf(candidate.origin, [&]() -> ImportOutcome {
        Item planned = planOf(candidate);
        if (!workspace.itemWithOrigin(candidate.origin)) {
            if (const std::optional<Item> added =
                    addNew(workspace, planned, candidate, staging, options))
                return {OutcomeKind::Added, candidate.origin, *added};
        }
        const Item known = storedItemFrom(workspace, candidate.origin).value_or(Item());
        adoptFiles(planned, staging, workspace.folderOf(known));
        const QString collection =
            options.collectionPath.isEmpty()
                ? known.collection
                : Collections(workspace).ensurePath(options.collectionPath + '/' +
                                                    candidate.collectionPath);
        Item item = workspace.edit(known.key, [&](Item &stored) {
            stored.collection = collection;
            refreshFrom(planned, stored);
            if (options.adjust)
                options.adjust(stored);
        });
        retryUnfinished(workspace, item);
        return {OutcomeKind::Refreshed, candidate.origin, item};
    });
}

ImportReport importPath(Workspace &workspace, const QString &path, const ImportOptions &options)
{
    ImportReport report;
    try {
        if (options.table.matches && isTableSource(path))
            return matchTable(workspace, path, options);
        const ScratchFolder scratch(workspace.folder());
        const QString staging = QDir(scratch.path()).canonicalPath();
        const auto earlierStaging = [&workspace](const QString &origin) {
            const std::optional<Item> known = storedItemFrom(workspace, origin);
            return known ? adoptedStagingIn(workspace.folderOf(*known)) : QString();
        };
        const Discovery discovery = discover(
            path, {options.password, options.table, staging, options.stop, earlierStaging});
        report.remarks = discovery.remarks;
        for (const Candidate &candidate : discovery.candidates) {
            if (options.stop.stop_requested())
                break;
            report.outcomes.append(importCandidate(workspace, candidate, staging, options));
            if (options.onProgress)
                options.onProgress(int(report.outcomes.size()), int(discovery.candidates.size()));
        }
    } catch (const Error &error) {
        report.outcomes.append({OutcomeKind::Failed, path, {}, error.message()});
    }
    return report;
}

ImportOutcome reread(Workspace &workspace, ItemKey key, const QString &newPath,
                     const QString &password)
{
    Item item = workspace.item(key).value_or(Item());
    const QString path = newPath.isEmpty() ? item.source : newPath;
    return outcomeOf(path, [&]() -> ImportOutcome {
        // What came out of a table, a batch or a zip is refreshed by adding that again.
        if (item.origin == item.source && item.kind != SourceKind::Assembled) {
            const QString absolute = canonicalSourcePath(path);
            Item planned = item.kind == SourceKind::Folder ? planImageFolder(absolute)
                                                           : planFile(absolute, password);
            planned.origin = absolute;
            item = workspace.edit(key, [&](Item &stored) {
                const Item before = stored;
                refreshFrom(planned, stored);
                // Choosing the wrong file must not cost the item its pages.
                const auto kept =
                    std::count_if(stored.pages.begin(), stored.pages.end(),
                                  [](const Page &page) { return page.key != PageKey(); });
                if (planned.source != before.source &&
                    (planned.kind != before.kind || kept < before.pages.size())) {
                    throw Error(Tr::tr("%1 does not hold the pages of “%2”. Choose the same source "
                                       "in its new place.")
                                    .arg(QDir::toNativeSeparators(path), before.label()));
                }
            });
        } else if (!newPath.isEmpty()) {
            throw Error(Tr::tr("“%1” came from a table or a batch, and cannot be relinked. Remove "
                               "it and add that again.")
                            .arg(item.label()));
        }
        retryUnfinished(workspace, item);
        return {OutcomeKind::Refreshed, item.origin, item};
    });
}

} // namespace recto
