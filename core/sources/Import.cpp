#include "core/sources/Import.h"

#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/model/ItemLimits.h"
#include "core/sources/Adoption.h"
#include "core/sources/Checksums.h"
#include "core/sources/Discovery.h"
#include "core/sources/EarlierFiles.h"
#include "core/sources/Folders.h"
#include "core/sources/NamedFiles.h"
#include "core/sources/Refresh.h"
#include "core/sources/SharedSource.h"
#include "core/sources/SourceFile.h"
#include "core/sources/folders/StandIns.h"
#include "core/sources/mets/MetsRecord.h"
#include "core/sources/mets/MetsSource.h"
#include "core/sources/pdf/PdfLister.h"
#include "core/sources/records/Matching.h"
#include "core/sources/records/Table.h"
#include "core/workspace/AllOrNothing.h"
#include "core/workspace/ScratchFolder.h"
#include "core/workspace/Workspace.h"

#include <QDir>
#include <QScopeGuard>
#include <QUuid>

namespace recto {
namespace {

using OutcomeKind = ImportOutcome::Kind;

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
    } catch (const ConsentError &error) {
        return {OutcomeKind::NeedsConsent, origin, {}, error.message(), error.reach};
    } catch (const NamingError &error) {
        return {OutcomeKind::BadSettings, origin, {}, named(error)};
    } catch (const ChannelError &error) {
        return {OutcomeKind::BadSettings, origin, {}, named(error)};
    } catch (const Error &error) {
        return {OutcomeKind::Failed, origin, {}, error.message()};
    }
}

Item planOf(const Candidate &candidate, DeliveredChecksums &checksums)
{
    Item item = candidate.plan();
    item.origin = candidate.origin;
    requireFewPages(item.pages.size(), candidate.origin);
    checksums.markDamage(item);
    return item;
}

std::optional<Item> storedItemFrom(const Workspace &workspace, const QString &origin)
{
    return workspace.item(workspace.itemWithOrigin(origin).value_or(ItemKey()),
                          Workspace::Detail::WithoutPages);
}

/// The collection that the caller names takes the place of the folder that was added.
QString collectionPathFor(const Candidate &candidate, const ImportOptions &options)
{
    QStringList path{options.collectionPath};
    path += candidate.enclosingFolders.mid(options.collectionPath.isEmpty() ? 0 : 1);
    if (path.size() == 1 ||
        path.last() != candidate.collectionPath) // A newspaper is named after its folder.
        path.append(candidate.collectionPath);
    return path.join('/');
}

/// Nothing if another program has added it meanwhile.
std::optional<Item> addNew(Workspace &workspace, Item item, const Candidate &candidate,
                           const QString &staging, const ImportOptions &options)
{
    item.uuid = QUuid::createUuid().toString(QUuid::WithoutBraces);
    auto discardFiles =
        qScopeGuard([folder = workspace.folderOf(item)] { QDir(folder).removeRecursively(); });
    Adoption(item, staging, workspace.folderOf(item)).complete();
    TentativeCollections collections(workspace);
    item.collection = collections.ensurePath(collectionPathFor(candidate, options));
    if (options.adjust)
        options.adjust(item);
    std::optional<Item> added = workspace.add(item);
    if (added) {
        discardFiles.dismiss();
        collections.keep();
    }
    return added;
}

/// Rows and entries that a table or a zip no longer has. Their items may be published, so they
/// stay.
QStringList remarksOnGone(const Workspace &workspace, const QString &path,
                          const QSet<QString> &present)
{
    const QString prefix = canonicalSourcePath(path) + '#';
    if (std::none_of(present.begin(), present.end(),
                     [&prefix](const QString &origin) { return origin.startsWith(prefix); }))
        return {};
    QSet<QString> sheetsRead;
    for (const QString &origin : present)
        sheetsRead.insert(sheetNamedInOrigin({.source = prefix.chopped(1), .origin = origin}));
    QStringList remarks;
    for (const Item &item : workspace.items(Workspace::Detail::WithoutPages)) {
        if (item.origin.startsWith(prefix) && !present.contains(item.origin) &&
            sheetsRead.contains(sheetNamedInOrigin(item)))
            remarks.append(Tr::tr("%1 no longer has the item %2, which stays until you remove it.")
                               .arg(QFileInfo(path).fileName(), item.id));
    }
    return remarks;
}

ImportOutcome importWhole(Workspace &workspace, const Candidate &candidate, const QString &staging,
                          const ImportOptions &options, DeliveredChecksums &checksums)
{
    return outcomeOf(candidate.origin, [&]() -> ImportOutcome {
        Item planned = planOf(candidate, checksums);
        if (!workspace.itemWithOrigin(candidate.origin)) {
            if (const std::optional<Item> added =
                    addNew(workspace, planned, candidate, staging, options))
                return {OutcomeKind::Added, candidate.origin, *added};
        }
        const Item known =
            workspace.item(workspace.itemWithOrigin(candidate.origin).value_or(ItemKey()))
                .value_or(Item());
        const Fingerprints fingerprints = fingerprintsOfChanged(planned, known, options.password);
        Adoption adoption(planned, staging, workspace.folderOf(known));
        TentativeCollections collections(workspace);
        const QString collection =
            options.collectionPath.isEmpty()
                ? known.collection
                : collections.ensurePath(collectionPathFor(candidate, options));
        Item before;
        Item item = workspace.edit(known.key, [&](Item &stored) {
            before = stored;
            stored.collection = collection;
            refreshFrom(planned, stored, fingerprints);
            if (options.adjust)
                options.adjust(stored);
            workspace.requireGoodNames(stored);
            adoption.complete();
        });
        collections.keep();
        discardUnusedCopies(before, item, workspace.folderOf(item));
        retryUnfinished(workspace, item);
        return {OutcomeKind::Refreshed, candidate.origin, item};
    });
}

/// One outcome, unless the source's pages have been dealt out among several items.
QList<ImportOutcome> importEachItemOf(Workspace &workspace, const Candidate &candidate,
                                      const QString &staging, const ImportOptions &options,
                                      DeliveredChecksums &checksums)
{
    if (workspace.itemsSharing(candidate.origin).isEmpty())
        return {importWhole(workspace, candidate, staging, options, checksums)};
    QList<ImportOutcome> outcomes;
    const ImportOutcome failure = outcomeOf(candidate.origin, [&]() -> ImportOutcome {
        for (Item &item :
             refreshSharedSource(workspace, planOf(candidate, checksums), staging, options)) {
            retryUnfinished(workspace, item);
            outcomes.append({OutcomeKind::Refreshed, item.origin, item});
        }
        return {};
    });
    return failure.error.isEmpty() && !outcomes.isEmpty() ? outcomes : outcomes << failure;
}

/// Nothing if it fails, which is reported unless the cause is a stop.
QList<Candidate> candidatesWithin(const Candidate &candidate, const std::stop_token &stop,
                                  ImportReport &report)
{
    Discovery within;
    const ImportOutcome failure = outcomeOf(candidate.origin, [&]() -> ImportOutcome {
        within = candidate.open();
        return {};
    });
    if (!failure.error.isEmpty() && !stop.stop_requested())
        report.outcomes.append(failure);
    report.remarks += within.remarks;
    for (Candidate &inner : within.candidates)
        inner.enclosingFolders = candidate.enclosingFolders + inner.enclosingFolders;
    return within.candidates;
}

/// Returns the origins that it met with.
QSet<QString> importAllOf(Workspace &workspace, QList<Candidate> waiting, const QString &staging,
                          const ImportOptions &options, DeliveredChecksums &checksums,
                          ImportReport &report)
{
    QSet<QString> origins;
    for (int done = 0; !waiting.isEmpty() && !options.stop.stop_requested();) {
        const Candidate candidate = waiting.takeFirst();
        origins.insert(candidate.origin);
        if (!candidate.open) {
            report.outcomes += importEachItemOf(workspace, candidate, staging, options, checksums);
        } else if (const QList<Candidate> within =
                       candidatesWithin(candidate, options.stop, report);
                   !within.isEmpty()) {
            std::copy(within.rbegin(), within.rend(), std::front_inserter(waiting));
            continue;
        }
        ++done;
        if (options.onProgress)
            options.onProgress(done, done + int(waiting.size()));
    }
    return origins;
}

ReadingContext contextFor(const Workspace &workspace, const ScratchFolder &scratch,
                          const ImportOptions &options)
{
    const auto earlierStaging = [&workspace](const QString &origin) {
        const std::optional<Item> known = storedItemFrom(workspace, origin);
        return known ? adoptedStagingIn(workspace.folderOf(*known)) : QString();
    };
    return {.password = options.password,
            .table = options.table,
            .staging = QDir(scratch.path()).canonicalPath(),
            .stop = options.stop,
            .earlierStaging = earlierStaging,
            .earlierFiles = earlierFilesIn(workspace)};
}

/// Reads those of an item's origins again that are a file or a folder. Returns the first failure.
ImportOutcome rereadOrigins(Workspace &workspace, const Item &item, const QString &password,
                            const TableOptions &consent)
{
    QStringList origins;
    for (const Page &page : item.pages)
        origins.append(item.isRegrouped() ? page.provenance.origin : item.origin);
    origins.removeDuplicates();
    origins.removeIf([](const QString &origin) { return !QFile::exists(origin); });
    const ScratchFolder scratch(workspace.folder());
    const ReadingContext context =
        contextFor(workspace, scratch, {.password = password, .table = consent});
    DeliveredChecksums checksums;
    for (const QString &origin : std::as_const(origins)) {
        const Candidate plain{origin, [&] {
                                  return QFileInfo(origin).isDir()
                                             ? planImageFolder(
                                                   origin, context.earlierFilesOf(origin), context)
                                             : planFileWithText(origin, password);
                              }};
        const Candidate candidate = isMetsFile(origin) ? metsCandidate(origin, context) : plain;
        if (ImportOutcome last =
                importEachItemOf(workspace, candidate, context.staging, {password}, checksums)
                    .last();
            !last.succeeded())
            return last;
    }
    return {};
}

void reportOnBags(const QStringList &bags, DeliveredChecksums &checksums, ImportReport &report)
{
    for (const QString &bag : bags) {
        for (const QString &failure : checksums.otherFailuresIn(bag))
            report.outcomes.append(
                {OutcomeKind::Failed,
                 QDir(bag).dirName() + '#' + QString::number(report.outcomes.size()),
                 {},
                 failure});
        if (const QStringList unlisted = checksums.unlistedIn(bag); !unlisted.isEmpty())
            report.remarks.append(Tr::tr("The bag “%1” has no checksum for %n file(s), such as %2.",
                                         nullptr, int(unlisted.size()))
                                      .arg(QDir(bag).dirName(), unlisted.first()));
    }
}

} // namespace

ImportOutcome importCandidate(Workspace &workspace, const Candidate &candidate,
                              const QString &staging, const ImportOptions &options)
{
    DeliveredChecksums checksums(options.stop);
    return importEachItemOf(workspace, candidate, staging, options, checksums).first();
}

ColumnUses earlierUsesOf(const QList<Item> &items, const QString &table)
{
    const QString source = isWebAddress(table) ? table : canonicalSourcePath(table);
    ColumnUses uses;
    for (const Item &item : items) {
        if (item.source == source)
            uses.insert(item.record.uses);
    }
    return uses;
}

ImportReport importPath(Workspace &workspace, const QString &path, const ImportOptions &options)
{
    const PdfLister lister(options.stop);
    ImportReport report;
    try {
        if (options.table.matches && isTableSource(path))
            return matchTable(workspace, path, options);
        const ScratchFolder scratch(workspace.folder());
        ReadingContext context = contextFor(workspace, scratch, options);
        if (isTableSource(path))
            context.table.earlierUses =
                earlierUsesOf(workspace.items(Workspace::Detail::WithoutPages), path);
        const Discovery discovery = discover(path, context);
        DeliveredChecksums checksums(options.stop);
        report.remarks = discovery.remarks;
        const QSet<QString> origins = importAllOf(workspace, discovery.candidates, context.staging,
                                                  options, checksums, report);
        if (!options.stop.stop_requested()) {
            report.remarks += remarksOnGone(workspace, path, origins);
            reportOnBags(discovery.bags, checksums, report);
        }
    } catch (const Error &error) {
        report.outcomes.append({OutcomeKind::Failed, path, {}, error.message()});
    }
    return report;
}

ImportOutcome reread(Workspace &workspace, ItemKey key, const QString &newPath,
                     const QString &password, const TableOptions &consent)
{
    const PdfLister lister;
    Item item = workspace.item(key).value_or(Item());
    const QString path = newPath.isEmpty() ? item.source : newPath;
    return outcomeOf(path, [&]() -> ImportOutcome {
        // What came out of a table, a batch or a zip is refreshed by adding that again.
        if (item.origin == item.source && item.kind != SourceKind::Assembled) {
            const QString absolute = canonicalSourcePath(path);
            const ScratchFolder scratch(workspace.folder());
            const ReadingContext context = contextFor(workspace, scratch, {password});
            Item planned = item.kind == SourceKind::Folder
                               ? planImageFolder(absolute, filesFrom(item, item.origin), context)
                               : planFileWithText(absolute, password);
            planned.origin = absolute;
            DeliveredChecksums().markDamage(planned);
            const Fingerprints fingerprints = fingerprintsOfChanged(planned, item, password);
            Adoption adoption(planned, context.staging, workspace.folderOf(item));
            item = workspace.edit(key, [&](Item &stored) {
                const Item before = stored;
                refreshFrom(planned, stored, fingerprints);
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
                adoption.complete();
            });
        } else if (newPath.isEmpty() && (item.isRegrouped() || isMetsFile(item.origin) ||
                                         hasCopiesOfMisnamedFiles(item))) {
            if (ImportOutcome failure = rereadOrigins(workspace, item, password, consent);
                !failure.error.isEmpty())
                return failure;
            item = workspace.item(key).value_or(item);
        } else if (!newPath.isEmpty()) {
            item = workspace.edit(
                key, [&](Item &stored) { moveAssembled(stored, canonicalSourcePath(newPath)); });
        }
        retryUnfinished(workspace, item);
        return {OutcomeKind::Refreshed, item.origin, item};
    });
}

} // namespace recto
