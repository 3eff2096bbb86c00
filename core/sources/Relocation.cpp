#include "core/sources/Relocation.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/model/CarriedResults.h"
#include "core/sources/Adoption.h"
#include "core/sources/Discovery.h"
#include "core/sources/EarlierFiles.h"
#include "core/sources/Folders.h"
#include "core/sources/Import.h"
#include "core/sources/Refresh.h"
#include "core/sources/SourceFile.h"
#include "core/sources/records/Table.h"
#include "core/workspace/Workspace.h"

#include <QDir>
#include <QScopeGuard>

namespace recto {
namespace {

using PlaceKind = SourcePlace::Kind;

QString differenceInPages(const Item &item, const Item &planned)
{
    if (planned.kind != item.kind)
        return Tr::tr("It is another kind of file.");
    const auto count = std::count_if(item.pages.begin(), item.pages.end(), [](const Page &page) {
        return page.whichHalf != Half::Second;
    });
    if (planned.pages.size() != count)
        return Tr::tr("It has %n page(s), not %1.", nullptr, int(planned.pages.size())).arg(count);
    return {};
}

QString differenceInRecord(const Item &item, const QString &path)
{
    // A record that was matched from another table says nothing of this one.
    const QString sheet = sheetNamedInOrigin(item);
    if (!item.origin.endsWith('#' + item.record.id) ||
        (sheet.isEmpty() && item.record.resource != nameOfSource(QFileInfo(item.source))))
        return {};
    const auto isItsRow = [&item](const Table::Row &row) {
        const Metadata &fields = item.record.fields;
        return std::all_of(fields.begin(), fields.end(), [&row](const MetadataEntry &field) {
            return std::any_of(row.cells.begin(), row.cells.end(),
                               [&field](const Cell &cell) { return cell.contains(field.value); });
        });
    };
    try {
        const Table table = readTable(path, {.sheet = sheet});
        return std::any_of(table.rows.begin(), table.rows.end(), isItsRow)
                   ? QString()
                   : Tr::tr("No row has the item's values.");
    } catch (const Error &error) {
        return error.message(); // It may need an encoding that was given when it was added.
    }
}

/// Where an item of a zip has its copies: under the zip's name. Empty for other items.
QString unpackedFolderOf(const Workspace &workspace, const Item &item)
{
    const SourcePlace place = SourcePlace::of(item).value_or(SourcePlace());
    return place.kind == PlaceKind::Zip ? adoptedStagingIn(workspace.folderOf(item)) + '/' +
                                              nameOfSource(QFileInfo(place.path))
                                        : QString();
}

void followSource(const Relocation &relocation, Item &item)
{
    QHash<PageKey, Page> movedPages;
    for (const Page &page : relocation.moved.pages)
        movedPages.insert(page.key, page);
    item.source = relocation.moved.source;
    item.origin = relocation.moved.origin;
    for (Page &page : item.pages) {
        const Page before = page;
        const Page moved = movedPages.value(page.key, page);
        page.file = moved.file;
        page.stamp = moved.stamp;
        page.provenance = moved.provenance;
        // A recipe holds the file's time, which a copy does not keep.
        if (!relocation.differing.contains(page.key))
            carryResultsOver(item, before, page);
        else if (relocation.staging.isEmpty() && page.stamp == before.stamp)
            item.dropResultsOf(page.key); // They would pass for those of the different file.
    }
}

} // namespace

NewPlace::NewPlace(const Workspace &workspace, const SourceMove &move, const QString &password)
    : m_workspace(workspace)
    , m_move(move)
    , m_password(password)
{
    if (move.from.kind != PlaceKind::Zip)
        return;
    m_scratch = std::make_shared<ScratchFolder>(workspace.folder());
    m_staging = QDir(m_scratch->path()).canonicalPath();
    if (!move.to.endsWith(".zip", Qt::CaseInsensitive))
        throw Error(Tr::tr("%1 is not a zip.").arg(QDir::toNativeSeparators(move.to)));
    ReadingContext context{password, {}, m_staging};
    context.earlierFiles = [earlier = earlierFilesIn(workspace), move](const QString &origin) {
        return earlier(move.from.path + origin.mid(move.to.size()));
    };
    for (const Candidate &each : discover(move.to, context).candidates)
        m_inZip.insert(each.origin, each);
}

Relocation NewPlace::relocationOf(const Item &item, bool isWary) const
{
    const Item moved = m_move.appliedTo(item);
    if (m_workspace.itemWithOrigin(moved.origin).value_or(item.key) != item.key)
        throw Error(Tr::tr("%1 has been added as another item. Remove that one first.")
                        .arg(QDir::toNativeSeparators(moved.origin)));
    Relocation relocation{item, moved, moved};
    if (m_move.from.kind == PlaceKind::Zip) {
        findInZip(relocation);
    } else if (m_move.from.kind == PlaceKind::Table && isWary) {
        relocation.difference = differenceInRecord(item, m_move.to);
    } else if (item.kind == SourceKind::Folder || (item.kind != SourceKind::Assembled && isWary)) {
        const Item planned = item.kind == SourceKind::Folder
                                 ? planImageFolder(m_move.to, filesFrom(item, item.origin))
                                 : planFileWithText(m_move.to, m_password);
        relocation.candidate = {moved.origin, [planned] { return Item(planned); }};
        relocation.difference = differenceInPages(item, planned);
    }
    return relocation;
}

void NewPlace::findInZip(Relocation &relocation) const
{
    const QString own = unpackedFolderOf(m_workspace, relocation.item);
    relocation.moved =
        withFolderReplaced(relocation.moved, own, unpackedFolderOf(m_workspace, relocation.moved));
    relocation.found = withFolderReplaced(relocation.item, own,
                                          m_staging + '/' + nameOfSource(QFileInfo(m_move.to)));
    relocation.staging = m_staging;
    relocation.scratch = m_scratch;
    if (!m_inZip.contains(relocation.moved.origin))
        return; // Its files are found missing.
    relocation.candidate = m_inZip[relocation.moved.origin];
    if (relocation.item.kind == SourceKind::Folder)
        relocation.difference = differenceInPages(relocation.item, relocation.candidate->plan());
}

Item relocate(Workspace &workspace, const Relocation &relocation)
{
    const QString unpacked = unpackedFolderOf(workspace, relocation.item);
    const QString renamed = unpackedFolderOf(workspace, relocation.moved);
    const bool renames = unpacked != renamed && QFile::exists(unpacked);
    if (renames && !QDir().rename(unpacked, renamed))
        throw WriteError(renamed, qt_error_string());
    auto renameBack = qScopeGuard([&] {
        if (renames)
            QDir().rename(renamed, unpacked);
    });
    const ItemKey key = relocation.item.key;
    Item item = workspace.edit(key, [&](Item &stored) { followSource(relocation, stored); });
    renameBack.dismiss();
    retryUnfinished(workspace, item);

    if (!relocation.difference.isEmpty() && relocation.candidate) {
        // With an empty name, every file would be taken for an unpacked one and copied.
        const QString staging =
            relocation.staging.isEmpty() ? workspace.folder() + "/scratch" : relocation.staging;
        const ImportOutcome outcome =
            importCandidate(workspace, *relocation.candidate, staging, {});
        if (!outcome.succeeded())
            throw Error(outcome.error);
    }
    return workspace.item(key).value_or(item);
}

} // namespace recto
