#include "core/sources/Withheld.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/sources/batches/Batches.h"
#include "core/sources/batches/Mods.h"
#include "core/sources/mets/MetsRecord.h"
#include "core/sources/records/RowDescription.h"

#include <QDateTime>
#include <QFileInfo>

#include <mutex>

namespace recto {
namespace {

/// Among the accepted warnings, where it answers the one that the item is open against its record.
const QString accessDecided = "access-decided";

struct Withheld {
    StatedAccess access;
    QStringList staffNotes;
};

/// Remembered, since the window checks an item after each edit, and a record can be long.
Withheld withheldByFile(const QString &path)
{
    static std::mutex mutex;
    static QHash<QString, std::pair<QDateTime, Withheld>> known;
    if (path.isEmpty())
        return {};
    const QDateTime changed = QFileInfo(path).lastModified();
    const std::scoped_lock lock(mutex);
    if (auto &[time, withheld] = known[path]; time != changed) {
        try {
            const CatalogueRecord record = readCatalogueRecord(path);
            withheld = {record.access, record.staffNotes};
        } catch (const Error &) {
            withheld = {}; // Adding it again reports why.
        }
        time = changed;
    }
    return known[path].second;
}

/// An item keeps no copy of its pages' records, nor of those of the items that it was made from.
QSet<QString> recordFilesOf(const Item &item)
{
    QSet<QString> origins;
    QSet<QString> files{catalogueFileOf(item).path};
    for (const Page &page : item.pages) {
        origins.insert(page.provenance.origin);
        if (const QFileInfo file(page.file); file.completeBaseName() == "OBJ")
            origins.insert(file.path());
    }
    origins.remove({});
    for (const QString &origin : std::as_const(origins))
        files.insert(isMetsFile(origin) ? origin : catalogueFileOfObject(origin));
    return files;
}

Withheld withheldOf(const Item &item)
{
    Withheld all{accessStatedIn(item.record), staffNotesIn(item.record)};
    for (const Page &page : item.pages) {
        if (const StatedAccess stated =
                accessStatedIn({.fields = page.metadata, .uses = item.record.uses});
            stated.withholds() && all.access.kind < stated.kind)
            all.access = stated;
    }
    for (const QString &path : recordFilesOf(item)) {
        const Withheld withheld = withheldByFile(path);
        all.access.add(withheld.access);
        all.staffNotes += withheld.staffNotes;
    }
    all.staffNotes.removeDuplicates();
    return all;
}

/// Returns whether the item had it.
bool removeNote(Item &item, const QString &note)
{
    const auto isIt = [&note](const MetadataEntry &entry) { return entry.value == note; };
    Description &description = item.description;
    qsizetype found = description.metadata.removeIf(isIt);
    QList<QString *> summaries{&description.summary};
    for (Translation &translation : description.translations) {
        summaries.append(&translation.summary);
        for (TranslatedDetail &detail : translation.details)
            found += detail.values.removeAll(note);
    }
    for (QString *summary : std::as_const(summaries)) {
        if (*summary == note) {
            summary->clear();
            ++found;
        }
    }
    for (Page &page : item.pages)
        found += page.metadata.removeIf([&isIt](const MetadataEntry &entry) {
            return isIt(entry) && !headsStaffNotes(entry.label); // Those are never shown.
        });
    return found > 0;
}

bool isOpenWithoutDecision(const Item &item)
{
    return !item.delivery.isRestricted() && !item.acceptedWarnings.contains(accessDecided);
}

void takeStatement(const StatedAccess &stated, Item &item)
{
    stated.applyTo(item.delivery);
    if (stated.kind != StatedAccess::Kind::Silent)
        item.acceptedWarnings.removeAll(accessDecided);
}

void restrictUnlessDecided(const Item &planned, Item &item)
{
    if (!isOpenWithoutDecision(item))
        return;
    item.delivery.roles = planned.delivery.roles;
    item.delivery.maxUnauthorised = planned.delivery.maxUnauthorised;
    item.delivery.undecidedAccess = planned.delivery.undecidedAccess;
}

void removeStaffNotes(const Item &planned, Item &item)
{
    for (const QString &note : withheldOf(planned).staffNotes)
        removeNote(item, note);
}

} // namespace

void noteAccessDecided(Item &item)
{
    const bool wasUndecided = !std::exchange(item.delivery.undecidedAccess, {}).isEmpty();
    if ((wasUndecided && isOpenWithoutDecision(item)) || isOpenAgainstItsRecord(item))
        item.acceptedWarnings.append(accessDecided);
}

void followWithheld(const Item &planned, Item &item)
{
    if (!planned.record.resource.isEmpty()) {
        followWithheld(planned.record, item);
    } else {
        const StatedAccess earlier = withheldByFile(catalogueFileOf(item).path).access;
        const StatedAccess stated = withheldByFile(catalogueFileOf(planned).path).access;
        Delivery asEarlier = item.delivery;
        earlier.applyTo(asEarlier);
        // A record file lifts only the restriction that it gave.
        if (stated != earlier &&
            (stated.withholds() || (earlier.withholds() && asEarlier == item.delivery)))
            takeStatement(stated, item);
        restrictUnlessDecided(planned, item);
    }
    removeStaffNotes(planned, item);
}

void followWithheld(const Record &row, Item &item)
{
    const StatedAccess stated = accessStatedIn(row);
    // An earlier Recto heeded only a column that was chosen.
    const bool wasUnheeded = stated.withholds() && isOpenWithoutDecision(item) &&
                             !item.record.uses.values().contains(ColumnUse::Access);
    if (stated != accessStatedIn(item.record) || wasUnheeded)
        takeStatement(stated, item);
}

void followWithheldOfPage(const Record &row, PageKey page, Item &item)
{
    const auto found = std::find_if(item.pages.cbegin(), item.pages.cend(),
                                    [page](const Page &each) { return each.key == page; });
    const StatedAccess stated = accessStatedIn(row);
    const bool isNew =
        found == item.pages.cend() ||
        stated != accessStatedIn({.fields = found->metadata, .uses = item.record.uses});
    const bool isStricter =
        !item.delivery.isRestricted() || stated.kind == StatedAccess::Kind::Unclear;
    if (stated.withholds() && isStricter && (isNew || isOpenWithoutDecision(item)))
        takeStatement(stated, item);
}

void followSharedWithheld(const Item &planned, Item &item)
{
    restrictUnlessDecided(planned, item);
    removeStaffNotes(planned, item);
}

bool isOpenAgainstItsRecord(const Item &item)
{
    return isOpenWithoutDecision(item) && withheldOf(item).access.withholds();
}

QStringList exposuresOf(const Item &item)
{
    constexpr qsizetype longestQuoted = 200;
    const Withheld withheld = withheldOf(item);
    QStringList exposures;
    if (withheld.access.withholds() && isOpenWithoutDecision(item))
        exposures.append(
            Tr::tr("Its record says “%1” of access, but the item is open to all, and so is "
                   "whatever has been published of it. Choose its access (--max-unauthorised 0 "
                   "or -1), and submit again.")
                .arg(withheld.access.wording.left(longestQuoted)));
    Item without = item;
    for (const QString &note : withheld.staffNotes) {
        if (removeNote(without, note))
            exposures.append(
                Tr::tr("Its description has a note that the record marks for staff, and so has "
                       "whatever has been published of it: “%1” Delete the note or add the source "
                       "again, and submit again.")
                    .arg(note.left(longestQuoted)));
    }
    return exposures;
}

} // namespace recto
