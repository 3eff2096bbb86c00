#include "core/publish/exports/FolderExport.h"

#include "core/base/FileStamp.h"
#include "core/base/Tr.h"
#include "core/publish/IdLists.h"
#include "core/publish/exports/StagedFolder.h"
#include "core/workspace/Workspace.h"

#include <QDir>

#include <set>

namespace recto {
namespace {

void takeStamps(const QString &target, QList<ExportedFiles> &parts)
{
    for (ExportedFiles &part : parts) {
        for (auto file = part.stamps.begin(); file != part.stamps.end(); ++file)
            file.value() = stampOf(QFileInfo(target + file.key()));
    }
}

} // namespace

FolderExport::FolderExport(const ExportJob &job, const QString &kind)
    : m_job(job)
    , m_journal(job.workspace, kind, job.target)
    , m_superseded(m_journal.partsSupersededBy(job.items))
{
}

void FolderExport::write(const ExportJob &job, const QString &kind,
                         const std::function<void(StagedFolder &, FolderExport &)> &write)
{
    FolderExport tracked(job, kind);
    job.writeFolder([&](StagedFolder &folder) {
        write(folder, tracked);
        tracked.finishStaging(folder);
    });
    const ExportJournal &journal = tracked.m_journal;
    removeEmptiedFolders(tracked.m_discarded, journal.target());
    QList<ExportedFiles> written = tracked.m_written.values();
    takeStamps(journal.target(), written);
    journal.record(job.items, written, tracked.m_superseded);
    tracked.m_afterwards();
}

void FolderExport::attribute(const QString &place, const Item &item, PageKey page)
{
    ExportedFiles &part = m_written[{item.key, page}];
    part.item = item.key;
    part.page = page;
    part.itemId = item.id;
    part.baseUrl = m_job.baseUrl;
    part.stamps.insert(place, {});
}

QStringList FolderExport::idsOfAbsorbedItems() const
{
    QStringList ids;
    for (const ExportedFiles &part : m_superseded) {
        if (!m_job.workspace.itemWithId(part.itemId))
            ids.append(part.itemId);
    }
    return ids;
}

void FolderExport::remarkOnStrays(const QString &place,
                                  const std::function<bool(const QString &)> &isEarlier)
{
    m_afterwards = [this, place, isEarlier] {
        QSet<QString> known;
        for (const ExportedFiles &part : m_journal.parts()) {
            for (const QString &file : part.stamps.keys())
                known.insert(file.mid(place.size()).section('/', 1, 1));
        }
        const QDir folder(m_journal.target() + place);
        QStringList strays = folder.entryList(QDir::AllEntries | QDir::NoDotAndDotDot);
        strays.removeIf([&](const QString &name) {
            return known.contains(name) || !isEarlier(folder.filePath(name));
        });
        if (!strays.isEmpty())
            m_job.onRemark(
                Tr::tr("%1 also holds files of an earlier export that this workspace has "
                       "no record of. Delete them if they show what you have hidden "
                       "since: %2")
                    .arg(QDir::toNativeSeparators(folder.path()), someOf(strays)));
    };
}

/// An id may have passed from one item to another, and its file with it.
QSet<QString> FolderExport::stayingFiles() const
{
    std::set<std::pair<ItemKey, PageKey>> superseded;
    for (const ExportedFiles &part : m_superseded)
        superseded.insert({part.item, part.page});
    QSet<QString> paths;
    for (const ExportedFiles &part : m_journal.parts()) {
        if (superseded.contains({part.item, part.page}))
            continue;
        for (const QString &path : m_journal.unchangedFilesOf(part))
            paths.insert(path);
    }
    return paths;
}

void FolderExport::finishStaging(StagedFolder &folder)
{
    for (ExportedFiles &part : m_written) {
        QJsonObject files;
        for (const QString &place : part.stamps.keys()) {
            const bool isFile = QFileInfo(folder.path() + place).isFile();
            for (const QString &file :
                 isFile ? QStringList(place) : placesUnder(folder.path(), place))
                files.insert(file, QString());
        }
        part.stamps = files;
    }
    const auto placeOf = [start = m_journal.target().size()](const QString &path) {
        return path.mid(start);
    };
    QStringList outdated;
    for (const ExportedFiles &part : std::as_const(m_superseded))
        outdated += m_journal.unchangedFilesOf(part);
    outdated.removeIf([&](const QString &path) { return !folder.leaves(placeOf(path)); });
    if (outdated.isEmpty())
        return;
    outdated.removeIf(
        [staying = stayingFiles()](const QString &path) { return staying.contains(path); });
    m_discarded = withoutSources(m_job.workspace, outdated);
    for (const QString &path : std::as_const(m_discarded))
        folder.discard(placeOf(path));
}

void recordFileExport(const ExportJob &job, const QString &kind)
{
    const ExportJournal journal(job.workspace, kind, job.target);
    QList<ExportedFiles> written;
    for (const Item &item : job.items)
        written.append({item.key, {}, item.id, {}, {{QString(""), QString()}}});
    takeStamps(journal.target(), written);
    journal.record(job.items, written, journal.parts());
}

} // namespace recto
