#include "core/sources/Refresh.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/model/Contents.h"
#include "core/model/Languages.h"
#include "core/model/PageEdits.h"
#include "core/model/PageLabels.h"
#include "core/sources/RenamedFiles.h"
#include "core/sources/SourceFile.h"
#include "core/sources/Withheld.h"
#include "core/sources/batches/Mods.h"
#include "core/workspace/Workspace.h"

#include <QDir>

namespace recto {
namespace {

/// Into an order of the curator's: each between its neighbours in the source if those are still
/// together, and otherwise at the end.
void insertNewPages(QList<ListedPage> added, Item &item)
{
    std::sort(added.begin(), added.end(),
              [](const auto &left, const auto &right) { return left.position < right.position; });
    QSet<int> known;
    for (const Page &page : std::as_const(item.pages))
        known.insert(page.position);
    const int last = int(known.size() + added.size());
    QStringList atEnd;
    for (const ListedPage &listed : std::as_const(added)) {
        int next = listed.position + 1;
        while (next <= last && !known.contains(next))
            ++next;
        const auto place = std::find_if(item.pages.cbegin(), item.pages.cend(),
                                        [next](const Page &page) { return page.position == next; });
        const int before = place == item.pages.cbegin() ? 0 : std::prev(place)->position;
        if (before != listed.position - 1)
            atEnd.append(listed.label);
        item.pages.insert(before == listed.position - 1 ? place : item.pages.cend(), Page{listed});
    }
    if (!atEnd.isEmpty())
        item.warnAnew(
            Tr::tr("You have changed the order, so these new pages were put at the end: %1.")
                .arg(atEnd.join(", ")));
}

/// Better a page to put back than one published against the curator's will.
void leaveOutDoubtful(const QSet<int> &positions, Item &item)
{
    QStringList leftOut;
    for (Page &page : item.pages) {
        if (positions.contains(page.position) && !std::exchange(page.excluded, true))
            leftOut.append(QString::number(page.position));
    }
    if (!leftOut.isEmpty())
        item.warnAnew(Tr::tr("The source's pages have shifted, and these may be ones that "
                             "you had left out or redacted, "
                             "so they are left out too: %1. Put back those that you want.")
                          .arg(leftOut.join(", ")));
}

/// A column that has become private takes along what it gave when it had another use.
void withdrawPrivateTexts(Item &item, const Record &earlier)
{
    Description &description = item.description;
    for (const MetadataEntry &field : earlier.fields) {
        if (item.record.uses.value(TaggedName::of(field.label).name) != ColumnUse::Private ||
            field.value.isEmpty())
            continue;
        QList<QString *> texts{&description.summary, &description.date,
                               &description.requiredStatement.value};
        for (Translation &translation : description.translations)
            texts +=
                {&translation.label, &translation.summary, &translation.requiredStatement.value};
        for (QString *text : std::as_const(texts)) {
            if (text->contains(field.value))
                text->clear();
        }
    }
}

/// Only a record that has changed is applied again, so that rereading keeps the curator's edits.
void refreshDescription(const Item &planned, Item &item)
{
    const bool hasNewRecord = !planned.record.resource.isEmpty() && planned.record != item.record;
    const bool hasNewFile = catalogueFileOf(planned) != NamedFile() &&
                            catalogueFileOf(planned) != catalogueFileOf(item);
    if (!hasNewRecord && !hasNewFile)
        return;
    const Record earlier = std::exchange(item.record, planned.record);
    withdrawPrivateTexts(item, earlier);
    applyCatalogueRecord(item.description, planned.description,
                         hasNewFile ? cataloguedDescriptionOf(item) : Description());
}

} // namespace

void takeListing(Item &item, Page &page, ListedPage listed)
{
    // Two files can have one size and time, so that alone does not prove a master right.
    if (listed.file != page.file && sizeInStamp(listed.stamp))
        item.dropResultsOf(page.key);
    listed.key = page.key;
    if (listed.metadata.isEmpty())
        listed.metadata = page.metadata; // It may have been matched from a table.
    page.listing() = listed;
}

void dropLostPages(Item &item, const QSet<PageKey> &lost)
{
    if (lost.isEmpty())
        return;
    if (item.contents)
        item.contents = contentsWithin(item, allPagesOf(item) - lost);
    item.pages.removeIf([&lost](const Page &page) { return lost.contains(page.key); });
    item.warnAnew(Tr::tr("%n page(s) left the source, and so this item. Check the numbering.",
                         nullptr, int(lost.size())));
}

void refreshPages(const Item &planned, Item &item, const Fingerprints &fingerprints)
{
    const auto byPosition = [](const Page &left, const Page &right) {
        return left.position < right.position;
    };
    const bool wasInSourceOrder = std::is_sorted(item.pages.begin(), item.pages.end(), byPosition);
    followRenamedFiles(planned, item);
    const PageMatches matches = matchPages(item, planned.pages, fingerprints);
    dropLostPages(item, allPagesOf(item) -
                            QSet(matches.successors.keyBegin(), matches.successors.keyEnd()));
    for (Page &page : item.pages)
        takeListing(item, page, matches.successors[page.key]);
    if (wasInSourceOrder) {
        for (const ListedPage &listed : matches.added)
            item.pages.append(Page{listed});
        std::stable_sort(item.pages.begin(), item.pages.end(), byPosition);
    } else {
        insertNewPages(matches.added, item);
    }
    leaveOutDoubtful(matches.doubtful, item);
    joinSurroundingRuns(item, {PageKey()});
    item.kind = planned.kind;
    item.source = planned.source;
    item.outline = planned.outline;
}

void refreshFrom(const Item &planned, Item &item, const Fingerprints &fingerprints)
{
    item.origin = planned.origin;
    item.warnings = planned.warnings;
    followWithheld(planned, item);
    refreshDescription(planned, item);
    item.files.insert(planned.files);
    refreshPages(planned, item, fingerprints);
}

void retryUnfinished(Workspace &workspace, Item &item)
{
    const auto isUnfinished = [](const QHash<PageKey, Conversion>::iterator &entry) {
        return !entry->master || QFileInfo(entry->master->file).size() != entry->master->bytes;
    };
    const auto dropUnfinished = [&isUnfinished](Item &each) {
        qsizetype dropped = each.conversions.removeIf(isUnfinished);
        for (StageResults &results : each.stageResults)
            dropped += results.removeIf(
                [](const StageResults::iterator &result) { return !result->error.isEmpty(); });
        return dropped;
    };
    if (dropUnfinished(item) > 0)
        item = workspace.edit(item.key, dropUnfinished);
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
