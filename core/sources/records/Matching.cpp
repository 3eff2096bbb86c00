#include "core/sources/records/Matching.h"

#include "core/base/Tr.h"
#include "core/sources/records/Records.h"
#include "core/workspace/Workspace.h"

#include <QFileInfo>

namespace recto {
namespace {

/// With no page, the whole item.
using Target = std::pair<ItemKey, PageKey>;

QString matchKeyOf(QString path)
{
    return path.replace('\\', '/')
        .section('/', -1, -1, QString::SectionSkipEmpty)
        .normalized(QString::NormalizationForm_C)
        .toCaseFolded();
}

QMultiHash<QString, Target> targetsByName(const QList<Item> &items)
{
    QMultiHash<QString, Target> targets;
    const auto add = [&targets](const QString &path, const Target &target) {
        for (const QString &name :
             QSet{matchKeyOf(path), matchKeyOf(QFileInfo(path).completeBaseName())})
            targets.insert(name, target);
    };
    for (const Item &item : items) {
        if (item.kind != SourceKind::Assembled)
            add(item.source, {item.key, {}});
        for (const Page &page : item.pages) {
            if (!page.file.isEmpty() && page.frame.value_or(0) == 0)
                add(page.file, {item.key, page.key});
        }
    }
    return targets;
}

struct Match {
    PageKey page{};
    Metadata metadata;
    QString title;
};

void applyMatch(const Match &match, Item &item)
{
    if (match.page == PageKey()) {
        item.record.fields = item.description.metadata = match.metadata;
        if (!match.title.isEmpty())
            item.description.label = match.title;
    }
    for (Page &page : item.pages) {
        if (page.key == match.page)
            page.metadata = match.metadata;
    }
}

} // namespace

ImportReport matchTable(Workspace &workspace, const QString &path, const ImportOptions &options)
{
    const Table table = readTable(path, options.table);
    const TableRoles roles = TableRoles::of(table, options.table);
    const QMultiHash<QString, Target> targets = targetsByName(workspace.items());
    ImportReport report{.remarks = table.remarks};
    QMap<ItemKey, QList<Match>> matches;
    for (const Table::Row &row : table.rows) {
        const QStringList names = imagesOf(row, roles, options.table);
        for (const QString &name : names.isEmpty() ? QStringList("") : names) {
            const QList<Target> found = targets.values(matchKeyOf(name));
            if (found.size() == 1 && row.fault.isEmpty()) {
                matches[found[0].first].append({found[0].second, metadataOf(table, row),
                                                row.cells.value(roles.title).join(", ")});
                continue;
            }
            const QString reason = found.isEmpty()
                                       ? Tr::tr("No item or page has the file “%1”.")
                                       : Tr::tr("Several items or pages have a file “%1”.");
            report.outcomes.append(
                {ImportOutcome::Kind::Failed,
                 path + "#row=" + QString::number(row.number),
                 {},
                 Tr::tr("Row %1 of %2: ").arg(QString::number(row.number), table.name) +
                     (row.fault.isEmpty() ? reason.arg(name) : row.fault)});
        }
    }
    for (auto entry = matches.cbegin(); entry != matches.cend(); ++entry) {
        const Item item = workspace.edit(entry.key(), [&](Item &stored) {
            for (const Match &match : entry.value())
                applyMatch(match, stored);
            if (options.adjust)
                options.adjust(stored);
        });
        report.outcomes.append({ImportOutcome::Kind::Refreshed, item.origin, item});
    }
    return report;
}

} // namespace recto
