#include "core/sources/Import.h"

#include "core/base/Tr.h"
#include "core/sources/Discovery.h"
#include "core/sources/SourceFile.h"
#include "core/workspace/Workspace.h"

#include <QDir>

namespace recto {
namespace {

/// Takes the source's present pages, keeping what the curator decided about those it had before.
void refreshFrom(const Item &planned, Item &item)
{
    const auto byPosition = [](const Page &left, const Page &right) {
        return left.position < right.position;
    };
    const bool wasInSourceOrder = std::is_sorted(item.pages.begin(), item.pages.end(), byPosition);
    QHash<std::pair<QString, int>, Page> fresh;
    for (const Page &page : planned.pages)
        fresh.insert({page.file, page.frame.value_or(0)}, page);

    QList<Page> pages;
    for (Page page : std::as_const(item.pages)) {
        const Page now = fresh.take({page.file, page.frame.value_or(0)});
        if (now.position == 0)
            continue;
        page.position = now.position;
        page.frame = now.frame;
        page.label = now.label;
        page.stamp = now.stamp;
        pages.append(page);
    }
    const int lost = int(item.pages.size() - pages.size());
    for (const Page &page : planned.pages) {
        if (fresh.contains({page.file, page.frame.value_or(0)}))
            pages.append(page);
    }
    if (wasInSourceOrder)
        std::sort(pages.begin(), pages.end(), byPosition);

    item.pages = pages;
    item.kind = planned.kind;
    item.source = planned.source;
    item.outline = planned.outline;
    item.warnings = planned.warnings;
    if (lost > 0) {
        item.warnings.append(Tr::tr("%n page(s) left the source, and so this item. Check the "
                                    "numbering.",
                                    nullptr, lost));
    }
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
ImportOutcome outcomeOf(const QString &path, const std::function<ImportOutcome()> &import)
{
    using Kind = ImportOutcome::Kind;
    try {
        return import();
    } catch (const PasswordError &error) {
        return {Kind::NeedsPassword, path, {}, error.message()};
    } catch (const NamingError &error) {
        return {
            Kind::BadSettings, path, {}, QDir::toNativeSeparators(path) + ": " + error.message()};
    } catch (const ChannelError &error) {
        return {
            Kind::BadSettings, path, {}, QDir::toNativeSeparators(path) + ": " + error.message()};
    } catch (const Error &error) {
        return {Kind::Failed, path, {}, error.message()};
    }
}

ImportOutcome importSource(Workspace &workspace, const FoundSource &source,
                           const ImportOptions &options)
{
    const auto adjust = [&options](Item &item) {
        if (options.adjust)
            options.adjust(item);
    };
    Item planned = planItem(source, options.password);
    if (!workspace.itemWithSource(source.path)) {
        Item item = planned;
        adjust(item);
        if (std::optional<Item> added = workspace.add(item))
            return {ImportOutcome::Kind::Added, source.path, *added};
    }
    const ItemKey key = workspace.itemWithSource(source.path).value_or(ItemKey());
    Item item = workspace.edit(key, [&](Item &stored) {
        refreshFrom(planned, stored);
        adjust(stored);
    });
    retryUnfinished(workspace, item);
    return {ImportOutcome::Kind::Refreshed, source.path, item};
}

} // namespace

ImportReport importPath(Workspace &workspace, const QString &path, const ImportOptions &options)
{
    const Discovery discovery = discoverSources(path);
    ImportReport report{.skipped = discovery.skipped};
    for (const FoundSource &source : discovery.sources)
        report.outcomes.append(
            outcomeOf(source.path, [&] { return importSource(workspace, source, options); }));
    for (const auto &[failedPath, message] : discovery.failures)
        report.outcomes.append({ImportOutcome::Kind::Failed, failedPath, {}, message});
    return report;
}

ImportOutcome reread(Workspace &workspace, ItemKey key, const QString &newPath,
                     const QString &password)
{
    const Item before = workspace.item(key).value_or(Item());
    const QString path = newPath.isEmpty() ? before.source : newPath;
    return outcomeOf(path, [&]() -> ImportOutcome {
        const Discovery discovery = discoverSources(path);
        if (discovery.sources.isEmpty())
            throw Error(discovery.failures.first().second);
        const Item planned = planItem(discovery.sources.first(), password);
        Item item = workspace.edit(key, [&](Item &stored) {
            refreshFrom(planned, stored);
            // Choosing the wrong file must not cost the item its pages.
            const auto kept = std::count_if(stored.pages.begin(), stored.pages.end(),
                                            [](const Page &page) { return page.key != PageKey(); });
            if (planned.source != before.source &&
                (planned.kind != before.kind || kept < before.pages.size())) {
                throw Error(Tr::tr("%1 does not hold the pages of “%2”. Choose the same source in "
                                   "its new place.")
                                .arg(QDir::toNativeSeparators(path), before.label()));
            }
        });
        retryUnfinished(workspace, item);
        return {ImportOutcome::Kind::Refreshed, item.source, item};
    });
}

} // namespace recto
