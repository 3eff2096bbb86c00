#include "core/model/Regrouping.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/model/Contents.h"
#include "core/model/Languages.h"
#include "core/model/Limits.h"
#include "core/model/PageEdits.h"
#include "core/model/PageLabels.h"

#include <QUuid>

namespace recto {
namespace {

/// No longer a whole PDF or folder, so that nothing sends the source in its place.
Item loosened(Item item)
{
    for (Page &page : item.pages) {
        page.file = item.pathOf(page);
        if (page.provenance.origin.isEmpty())
            page.provenance = {item.origin, page.position};
    }
    item.contents = contentsOf(item);
    item.outline.clear();
    if (item.kind == SourceKind::Pdf && !item.model)
        item.model = ContentModel::Book;
    item.kind = SourceKind::Assembled;
    item.delivery.publishesSource = false;
    return item;
}

Item partOf(const Item &whole, PageSpan span)
{
    QSet<PageKey> own;
    for (const Page &page : whole.pages.mid(span.begin, span.end - span.begin))
        own.insert(page.key);
    Item part = whole;
    part.contents = contentsWithin(whole, own);
    detachFromRuns(part, allPagesOf(whole) - own);
    part.pages = part.pages.mid(span.begin, span.end - span.begin);
    if (std::none_of(part.pages.cbegin(), part.pages.cend(), [&](const Page &page) {
            return page.number == whole.description.thumbnailPosition;
        }))
        part.description.thumbnailPosition = 0;
    return part;
}

/// The title of the one top entry that a part begins with, whose children then move up.
QString takeHeadingOf(Item &part)
{
    Contents contents = contentsOf(part);
    const auto first = std::find_if(part.pages.cbegin(), part.pages.cend(),
                                    [](const Page &page) { return !page.excluded; });
    if (contents.isEmpty() || endOfBranch(contents, 0) != contents.size() ||
        spansOf(contents, part)[0].begin != first - part.pages.cbegin())
        return {};
    QString title = contents.takeFirst().title;
    for (ContentsEntry &entry : contents)
        --entry.depth;
    part.contents = contents;
    return title;
}

void giveOwnIdentity(Item &part, qsizetype number, bool beginsAnEntry)
{
    const QString heading = beginsAnEntry ? takeHeadingOf(part) : QString();
    part.description.label =
        heading.isEmpty() ? QString("%1 (%2)").arg(part.label(), QString::number(number)) : heading;
    for (Translation &translation : part.description.translations)
        translation.label.clear();
    dropEmptyTranslations(part.description);
    part.key = {};
    part.id.clear();
    part.name += '-' + QString::number(number);
    part.uuid = QUuid::createUuid().toString(QUuid::WithoutBraces);
    part.origin = "part:" + part.uuid;
    part.record.resource.clear();
    part.record.id.clear();
    part.files.clear();
    part.statements = {};
    part.warnings.clear();
}

void requireJoinable(const Item &first, const Item &other)
{
    const auto refuse = [&](const QString &reason) {
        throw Error(reason.arg(first.label(), other.label()));
    };
    const auto rolesOf = [](const Item &item) {
        return QSet(item.delivery.roles.begin(), item.delivery.roles.end());
    };
    if (rolesOf(first) != rolesOf(other) ||
        first.delivery.maxUnauthorised != other.delivery.maxUnauthorised ||
        first.delivery.undecidedAccess != other.delivery.undecidedAccess)
        refuse(Tr::tr("“%1” and “%2” are not open to the same people. Give them the same access, "
                      "and join them then."));
    if (first.description.rights != other.description.rights)
        refuse(
            Tr::tr("“%1” and “%2” have different rights. Give them the same, and join them then."));
    for (const Page &page : other.pages) {
        if (first.recipeFor(page) != other.recipeFor(page))
            refuse(Tr::tr("“%1” and “%2” differ in image quality or delivery, so pages would be "
                          "converted again. Give them the same, and join them then."));
    }
}

/// So that the title of an item that is joined to others is not lost.
void headContentsWithTitle(Item &item)
{
    Contents contents = contentsOf(item);
    for (ContentsEntry &entry : contents)
        ++entry.depth;
    contents.prepend({item.label(), item.pages.value(0).number});
    item.contents = contents;
}

/// An entry that a split cut in two becomes one again. `seam` is the first page of `more`.
Contents continued(Contents contents, Contents more, int seam)
{
    for (int depth = 0;
         !more.isEmpty() && more.first().depth == depth && more.first().first == seam; ++depth) {
        const auto open =
            std::find_if(contents.rbegin(), contents.rend(),
                         [depth](const ContentsEntry &entry) { return entry.depth <= depth; });
        if (open == contents.rend() || open->depth != depth || open->title != more.first().title)
            break;
        open->last = more.takeFirst().last;
    }
    return contents + more;
}

void appendItem(Item &joined, const Item &other)
{
    QSet<int> positions;
    int highestPosition = 0;
    for (const Page &page : std::as_const(joined.pages)) {
        positions.insert(page.position);
        highestPosition = std::max(highestPosition, page.position);
    }
    const bool clashes = std::any_of(other.pages.begin(), other.pages.end(), [&](const Page &page) {
        return positions.contains(page.position);
    });
    const int highestRun = highestRunIdOf(joined);
    QHash<int, int> numbers;
    for (Page page : other.pages) {
        numbers.insert(page.number, ++joined.lastPageNumber);
        page.number = joined.lastPageNumber;
        page.position += clashes ? highestPosition : 0;
        page.run.id += page.run.id == 0 ? 0 : highestRun;
        joined.pages.append(page);
    }
    Contents more;
    for (const ContentsEntry &entry : contentsOf(other))
        more.append(
            {entry.title, numbers.value(entry.first), entry.depth, numbers.value(entry.last)});
    joined.contents =
        continued(contentsOf(joined), more, numbers.value(other.pages.value(0).number));
    for (const MetadataEntry &entry : other.description.metadata) {
        if (!joined.description.metadata.contains(entry))
            joined.description.metadata.append(entry);
    }
    for (const auto &[heading, use] : other.record.uses.asKeyValueRange()) {
        if (use == ColumnUse::Private || use == ColumnUse::Access)
            joined.record.uses.insert(heading, use);
    }
    if (joined.model != other.model)
        joined.model.reset();
}

} // namespace

QList<Item> partsOf(const Item &item, const QSet<PageKey> &starts)
{
    const Item whole = loosened(item);
    const QSet<PageKey> entryStarts = startsOfTopEntries(whole);
    QList<Item> parts;
    qsizetype begin = 0;
    for (qsizetype index = 1; index <= whole.pages.size(); ++index) {
        if (index < whole.pages.size() && !starts.contains(whole.pages[index].key))
            continue;
        Item &part = parts.emplace_back(partOf(whole, {std::exchange(begin, index), index}));
        if (part.includedCount() == 0)
            throw Error(Tr::tr("That would make an item whose pages are all left out."));
        if (parts.size() > 1)
            giveOwnIdentity(part, parts.size(), entryStarts.contains(part.pages.first().key));
    }
    if (parts.size() < 2)
        throw Error(
            Tr::tr("Choose the page that is to begin the new item. It cannot be the first."));
    return parts;
}

QSet<PageKey> startsOfTopEntries(const Item &item)
{
    const Contents contents = contentsOf(item);
    const QList<PageSpan> spans = spansOf(contents, item);
    const auto first = std::find_if(item.pages.begin(), item.pages.end(),
                                    [](const Page &page) { return !page.excluded; });
    QSet<PageKey> starts;
    for (qsizetype index = 0; index < contents.size(); ++index) {
        if (contents[index].depth == 0 && !spans[index].isEmpty() &&
            spans[index].begin != first - item.pages.begin())
            starts.insert(item.pages[spans[index].begin].key);
    }
    return starts;
}

Item joinedItem(const QList<Item> &items)
{
    if (items.size() < 2)
        throw Error(Tr::tr("Choose two items or more to join."));
    Item joined = loosened(items.first());
    const QString firstOrigin = joined.pages.value(0).provenance.origin;
    const auto isOfOtherSource = [&](const Item &item) {
        return loosened(item).pages.value(0).provenance.origin != firstOrigin;
    };
    if (std::any_of(items.begin(), items.end(), isOfOtherSource))
        headContentsWithTitle(joined);
    for (const Item &item : items.mid(1)) {
        requireJoinable(items.first(), item);
        Item other = loosened(item);
        if (!other.label().startsWith(joined.label() + " (")) // As splitting calls a part.
            headContentsWithTitle(other);
        appendItem(joined, other);
    }
    if (joined.pages.size() > limits::pagesPerItem)
        throw Error(Tr::tr("An item can have %1 pages at most.").arg(limits::pagesPerItem));
    return joined;
}

} // namespace recto
