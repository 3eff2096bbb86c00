#include "core/publish/exports/ExportJournal.h"

#include "core/base/FileStamp.h"
#include "core/model/PageEdits.h"
#include "core/publish/ShownPages.h"
#include "core/workspace/Database.h"
#include "core/workspace/Workspace.h"

#include <QDir>

#include <filesystem>
#include <set>

namespace recto {
namespace {

/// One name for it, whether or not it is there yet.
QString canonicalTarget(const QString &target)
{
    std::error_code failure;
    const QFileInfo given(QDir::cleanPath(target));
    const auto path =
        std::filesystem::weakly_canonical(given.filesystemAbsoluteFilePath(), failure);
    return failure ? given.absoluteFilePath() : QFileInfo(path).filePath();
}

} // namespace

ExportJournal::ExportJournal(const Workspace &workspace, const QString &kind, const QString &target)
    : ExportJournal(workspace, kind + ':' + canonicalTarget(target))
{
}

ExportJournal::ExportJournal(const Workspace &workspace, const QString &host)
    : m_workspace(workspace)
    , m_host(host)
{
}

QList<ExportedFiles> ExportJournal::parts() const
{
    QList<ExportedFiles> parts;
    Statement row = m_workspace.database().run(
        "SELECT item, page, item_id, base_url, files FROM exports WHERE host = ?", {m_host});
    while (row.next())
        parts.append({ItemKey(row.integer(0)), PageKey(row.integer(1)), row.text(2), row.text(3),
                      row.json(4)});
    return parts;
}

QStringList ExportJournal::unchangedFilesOf(const ExportedFiles &part) const
{
    QStringList paths;
    for (auto file = part.stamps.begin(); file != part.stamps.end(); ++file) {
        if (const QString path = target() + file.key();
            hasStamp(QFileInfo(path), file.value().toString()))
            paths.append(path);
    }
    return paths;
}

QList<ExportedFiles> ExportJournal::partsSupersededBy(const QList<Item> &items) const
{
    QSet<ItemKey> keys;
    std::set<std::pair<ItemKey, PageKey>> taken;
    Statement row = m_workspace.database().prepare(
        "SELECT shown.item, page FROM pages JOIN shown_pages AS shown ON page = pages.key WHERE "
        "pages.item = ? AND host = ? UNION SELECT shown.item, shown.page FROM revealing_pages AS "
        "noted JOIN shown_pages AS shown ON shown.key = noted.shown WHERE noted.item = ? AND host "
        "= "
        "? AND shown.page NOT IN (SELECT key FROM pages)");
    for (const Item &item : items) {
        keys.insert(item.key);
        for (row.run({item.key, m_host, item.key, m_host}); row.next();) {
            taken.emplace(ItemKey(row.integer(0)), PageKey(row.integer(1)));
            taken.emplace(ItemKey(row.integer(0)), PageKey());
        }
    }
    QList<ExportedFiles> superseded = parts();
    superseded.removeIf([&, present = m_workspace.revisions()](const ExportedFiles &part) {
        // Another item's book stays whole, until that is exported too.
        const bool mayGo = part.page != PageKey() || !present.contains(part.item);
        return !keys.contains(part.item) && !(mayGo && taken.contains({part.item, part.page}));
    });
    return superseded;
}

void ExportJournal::record(const QList<Item> &items, const QList<ExportedFiles> &written,
                           const QList<ExportedFiles> &superseded) const
{
    const ShownPages shown(m_workspace, m_host);
    QSet<ItemKey> exported;
    for (const Item &item : items) {
        exported.insert(item.key);
        shown.add(item.key, shownPagesOf(item, kind() != "text"));
    }
    const Database &database = m_workspace.database();
    Transaction transaction(database);
    Statement remove =
        database.prepare("DELETE FROM exports WHERE host = ? AND item = ? AND page = ?");
    for (const ExportedFiles &part : superseded) {
        remove.run({m_host, part.item, part.page});
        if (!exported.contains(part.item))
            shown.forget(part.item, part.page);
    }
    Statement insert = database.prepare("REPLACE INTO exports VALUES (?, ?, ?, ?, ?, ?)");
    for (const ExportedFiles &part : written)
        insert.run({m_host, part.item, part.itemId, part.baseUrl, part.page, part.stamps});
    transaction.commit();
    for (const Item &item : items)
        shown.keepOnly(item.key, shownPagesOf(item, kind() != "text"));
}

QStringList withoutSources(const Workspace &workspace, QStringList paths)
{
    QSet<QString> sources;
    for (const Item &item : paths.isEmpty() ? QList<Item>() : workspace.items()) {
        sources.insert(item.source);
        for (const Page &page : item.pages)
            sources << item.pathOf(page) << page.provenance.origin;
    }
    paths.removeIf([&sources](const QString &path) { return sources.contains(path); });
    return paths;
}

void removeEmptiedFolders(const QStringList &paths, const QString &target)
{
    for (const QString &path : paths) {
        QString folder = path.section('/', 0, -2);
        while (folder.startsWith(target + '/') && QDir().rmdir(folder))
            folder = folder.section('/', 0, -2);
    }
}

} // namespace recto
