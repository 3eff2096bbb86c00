#include "core/sources/records/Matching.h"

#include "core/base/Tr.h"
#include "core/model/ImageColumn.h"
#include "core/sources/Withheld.h"
#include "core/sources/records/Records.h"
#include "core/sources/records/RowDescription.h"
#include "core/workspace/AllOrNothing.h"
#include "core/workspace/Workspace.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace recto {
namespace {

/// With no page, the whole item.
using Target = std::pair<ItemKey, PageKey>;

/// From the file's name upwards.
QStringList stepsOf(QString path)
{
    QStringList steps = path.replace('\\', '/')
                            .normalized(QString::NormalizationForm_C)
                            .toCaseFolded()
                            .split('/', Qt::SkipEmptyParts);
    steps.removeIf([](const QString &step) { return step == "." || step == ".."; });
    std::reverse(steps.begin(), steps.end());
    return steps;
}

/// The items and pages of a workspace, by their files.
class TargetIndex
{
public:
    explicit TargetIndex(const QList<Item> &items)
    {
        for (const Item &item : items) {
            if (item.kind != SourceKind::Assembled)
                add(item.source, {item.key, {}});
            for (const Page &page : item.pages) {
                if (!page.file.isEmpty() && page.frame.value_or(0) == 0)
                    add(item.pathOf(page), {item.key, page.key});
            }
        }
    }

    /// Those whose paths end most like this one. A relative path must agree in its last folder; an
    /// absolute one may be from another computer.
    QList<Target> find(const QString &path) const
    {
        static const QRegularExpression absolute(R"(\A([/\\]|\w+:))");
        const QStringList steps = stepsOf(path);
        const QStringList folders = steps.mid(1);
        qsizetype best = folders.isEmpty() || path.contains(absolute) ? 0 : 1;
        QList<Target> found;
        for (const auto &[own, target] : m_byName.values(steps.value(0))) {
            const qsizetype shared =
                std::mismatch(folders.begin(), folders.end(), own.begin(), own.end()).first -
                folders.begin();
            if (shared > best)
                found.clear();
            if (shared >= best)
                found.append(target);
            best = std::max(best, shared);
        }
        return found;
    }

private:
    void add(const QString &path, const Target &target)
    {
        const QStringList steps = stepsOf(path);
        for (const QString &name :
             QSet{steps.value(0), QFileInfo(steps.value(0)).completeBaseName()})
            m_byName.insert(name, {steps.mid(1), target});
    }

    QMultiHash<QString, std::pair<QStringList, Target>> m_byName;
};

/// Why a row that names a file cannot describe what was found for it; empty if it can.
QString objectionTo(const QString &name, const QList<Target> &found,
                    const QMap<Target, QSet<int>> &rowsByTarget)
{
    if (found.isEmpty())
        return Tr::tr("No item or page has the file “%1”.").arg(name);
    if (found.size() > 1)
        return Tr::tr("Several items or pages have a file “%1”.").arg(name);
    if (rowsByTarget[found.first()].size() > 1)
        return Tr::tr("Another row describes “%1” too.").arg(name);
    return {};
}

struct Match {
    PageKey page{};
    Table::Row row;
};

void applyMatch(const Match &match, const Table &table, const TableOptions &options, Item &item)
{
    ColumnUses uses = item.record.uses;
    uses.insert(usesWithin(table, options));
    const Record record{.fields = metadataOf(table, match.row), .uses = uses};
    if (match.page == PageKey()) {
        followWithheld(record, item);
        item.record.fields = record.fields;
        Description described;
        item.warnings +=
            describeByRow(described, record, table, TableRoles::of(table, options), match.row);
        item.warnings.removeDuplicates();
        applyCatalogueRecord(item.description, described);
        dropLocationsFromDescription(item);
    } else {
        followWithheldOfPage(record, match.page, item);
    }
    item.record.uses = uses;
    for (Page &page : item.pages) {
        if (page.key == match.page)
            page.metadata = record.fields;
    }
}

} // namespace

ImportReport matchTable(Workspace &workspace, const QString &path, const ImportOptions &options)
{
    const Table table = readTable(path, options.table);
    const TableRoles roles = TableRoles::of(table, options.table);
    const TargetIndex targets(workspace.items());
    QMap<Target, QSet<int>> rowsByTarget;
    for (const Table::Row &row : table.rows) {
        for (const QString &name : imagesOf(row, roles, options.table)) {
            if (const QList<Target> found = targets.find(name); found.size() == 1)
                rowsByTarget[found.first()].insert(row.number);
        }
    }

    ImportReport report{.remarks = table.remarks};
    QMap<ItemKey, QList<Match>> matches;
    for (const Table::Row &row : table.rows) {
        const QStringList names = imagesOf(row, roles, options.table);
        for (const QString &name : names.isEmpty() ? QStringList("") : names) {
            const QList<Target> found = targets.find(name);
            const QString objection =
                row.fault.isEmpty() ? objectionTo(name, found, rowsByTarget) : row.fault;
            if (objection.isEmpty()) {
                matches[found[0].first].append({found[0].second, row});
                continue;
            }
            report.outcomes.append(
                {ImportOutcome::Kind::Failed,
                 path + "#row=" + QString::number(row.number),
                 {},
                 Tr::tr("Row %1 of %2: ").arg(QString::number(row.number), table.name) +
                     objection});
        }
    }
    const auto describe = [&](Item &stored) {
        for (const Match &match : matches.value(stored.key))
            applyMatch(match, table, options.table, stored);
        if (options.adjust)
            options.adjust(stored);
    };
    for (const Item &item : editAllOrNone(workspace, matches.keys(), describe))
        report.outcomes.append({ImportOutcome::Kind::Refreshed, item.origin, item});
    return report;
}

} // namespace recto
