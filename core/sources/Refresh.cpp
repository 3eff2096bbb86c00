#include "core/sources/Refresh.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/workspace/Workspace.h"

#include <QDir>

namespace recto {
namespace {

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

/// The file that an item's description was read from, if any.
NamedFile catalogueFileOf(const Item &item)
{
    return item.files.value("mods", item.files.value("marc", item.files.value("dc")));
}

/// A record or a catalogue file that has changed is the newer word. Otherwise the curator's edits
/// stand.
void refreshDescription(const Item &planned, Item &item)
{
    const bool hasNewRecord = !planned.record.resource.isEmpty() && planned.record != item.record;
    const bool hasNewFile = catalogueFileOf(planned) != NamedFile() &&
                            catalogueFileOf(planned) != catalogueFileOf(item);
    if (!hasNewRecord && !hasNewFile)
        return;
    item.record = planned.record;
    item.description.label = planned.description.label;
    item.description.metadata = planned.description.metadata;
    for (const auto field : {&Description::summary, &Description::date, &Description::rights}) {
        if (!(planned.description.*field).isEmpty())
            item.description.*field = planned.description.*field;
    }
}

} // namespace

void refreshFrom(const Item &planned, Item &item)
{
    item.kind = planned.kind;
    item.source = planned.source;
    item.origin = planned.origin;
    item.outline = planned.outline;
    item.warnings = planned.warnings;
    refreshDescription(planned, item);
    item.files.insert(planned.files);
    refreshPages(planned, item);
}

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

void moveAssembled(Item &item, const QString &newPath)
{
    const QFileInfo place(newPath);
    const bool isFolder = item.pages.value(0).file.startsWith(item.source + '/');
    const QString from = isFolder ? item.source : QFileInfo(item.source).path();
    const QString to = place.isDir() ? place.filePath() : place.path();
    const auto moved = [&](const QString &path) {
        return (path + '/').startsWith(from + '/') ? to + path.mid(from.size()) : path;
    };
    item.source = moved(item.source);
    item.origin = moved(item.origin);
    for (Page &page : item.pages) {
        page.file = item.kind == SourceKind::Assembled ? moved(page.file) : page.file;
        if (!QFile::exists(item.pathOf(page)))
            throw Error(Tr::tr("%1 does not hold the pages of “%2”. Choose the same source in its "
                               "new place.")
                            .arg(QDir::toNativeSeparators(newPath), item.label()));
    }
}

} // namespace recto
