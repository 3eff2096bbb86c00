#pragma once

#include "core/publish/exports/ExportJournal.h"
#include "core/publish/exports/Exports.h"

namespace recto {

/// Keeps track of whose files an export writes into a folder. So the next one there can take away
/// what it supersedes, and a later redaction can name them.
class FolderExport
{
public:
    /// As ExportJob::writeFolder().
    static void write(const ExportJob &job, const QString &kind,
                      const std::function<void(StagedFolder &, FolderExport &)> &write);

    /// Says that the staged file or folder at `place` is of a page, or else of the whole item.
    void attribute(const QString &place, const Item &item, PageKey page = {});

    /// Of the items whose files go, although they are not being exported.
    QStringList idsOfAbsorbedItems() const;

    /// Remarks on the entries of the target's `place` that nothing here accounts for, and that look
    /// like an earlier export's.
    void remarkOnStrays(const QString &place,
                        const std::function<bool(const QString &)> &isEarlier);

private:
    FolderExport(const ExportJob &job, const QString &kind);

    QSet<QString> stayingFiles() const;
    void finishStaging(StagedFolder &folder);

    const ExportJob &m_job;
    ExportJournal m_journal;
    QList<ExportedFiles> m_superseded;
    QMap<std::pair<ItemKey, PageKey>, ExportedFiles> m_written;
    QStringList m_discarded;
    std::function<void()> m_afterwards = [] {};
};

/// For an export whose target is one file, once that is written.
void recordFileExport(const ExportJob &job, const QString &kind);

} // namespace recto
