#pragma once

#include "core/model/Item.h"

namespace recto {

class Workspace;

/// What an export wrote of one page, or of an item as a whole.
struct ExportedFiles {
    ItemKey item{};
    PageKey page{};
    QString itemId;
    QString baseUrl;
    QJsonObject stamps; ///< By place, as in "/items/a". The target's own place is empty.
};

/// The record of the exports of one kind to one file or folder. Throws Error.
class ExportJournal
{
public:
    ExportJournal(const Workspace &workspace, const QString &kind, const QString &target);

    /// By its name in ShownPages.
    ExportJournal(const Workspace &workspace, const QString &host);

    QString kind() const { return m_host.section(':', 0, 0); }
    QString target() const { return m_host.section(':', 1); }

    QList<ExportedFiles> parts() const;

    /// The paths of those that are there as they were written.
    QStringList unchangedFilesOf(const ExportedFiles &part) const;

    /// The parts that exporting these items takes the place of: their own, those of their pages,
    /// and those of the items that were joined to them.
    QList<ExportedFiles> partsSupersededBy(const QList<Item> &items) const;

    /// Once `written` are in place, and `superseded` are gone.
    void record(const QList<Item> &items, const QList<ExportedFiles> &written,
                const QList<ExportedFiles> &superseded) const;

private:
    const Workspace &m_workspace;
    QString m_host;
};

/// Those of the files that no page of the workspace is made from.
QStringList withoutSources(const Workspace &workspace, QStringList paths);

/// Removes the folders that the files were in, where they are empty, up to `target`.
void removeEmptiedFolders(const QStringList &paths, const QString &target);

} // namespace recto
