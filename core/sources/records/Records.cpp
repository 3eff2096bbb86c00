#include "core/sources/records/Records.h"

#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/model/ImageColumn.h"
#include "core/sources/Discovery.h"
#include "core/sources/NamedFiles.h"
#include "core/sources/SourceFile.h"
#include "core/sources/folders/TextFinder.h"
#include "core/sources/records/RowDescription.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

QString localPathOf(const QString &value, const QString &table, const TableOptions &options)
{
    if (isWebAddress(table))
        throw Error(Tr::tr("“%1” is not a web address.").arg(value));
    QString path = pathBeside(table, value);
    if (!options.allowsOutsidePaths && liesOutside(table, path))
        throw Error(Tr::tr("%1 is outside the table's folder, and reading there has not been "
                           "allowed (--allow-outside).")
                        .arg(path));
    if (!QFileInfo::exists(path)) {
        const bool mayBeSeveral =
            options.imageDelimiter.isEmpty() && value.contains(QRegularExpression("[;|,\n]"));
        throw Error(Tr::tr("%1 is missing.").arg(QDir::toNativeSeparators(path)) +
                    (mayBeSeveral ? ' ' + Tr::tr("If the cell names several files, give their "
                                                 "separator (--image-delimiter).")
                                  : QString()));
    }
    return path;
}

/// Text files need the same consent as the images.
Item withTextsOfRow(Item item, TextFinder &texts, const TableOptions &options)
{
    texts.addTextsTo(item);
    qsizetype outside = 0;
    for (Page &page : item.pages) {
        outside += page.sidecars.removeIf([&](const QString &path) {
            return !options.allowsOutsidePaths && liesOutside(item.source, path);
        });
    }
    if (outside > 0)
        item.warnings.append(Tr::tr("Text files outside the table's folder were not taken, since "
                                    "reading there has not been allowed (--allow-outside)."));
    return item;
}

Item planRecord(const Table &table, const Table::Row &row, const TableRoles &roles, Item item,
                const ReadingContext &context)
{
    if (!row.fault.isEmpty())
        throw Error(row.fault);
    item.name = item.record.resource + '-' + item.record.id;
    item.record.fields = metadataOf(table, row);
    item.record.uses = usesWithin(table, context.table);
    item.warnings += describeByRow(item.description, item.record, table, roles, row);
    if (item.description.label.isEmpty())
        item.description.label = item.record.id;
    item.record.title = item.description.label;
    accessStatedIn(item.record).applyTo(item.delivery);
    for (const QString &value : imagesOf(row, roles, context.table))
        appendPagesOf(item,
                      isUrl(value) ? fetched(value, item.origin, context)
                                   : localPathOf(value, item.source, context.table),
                      context);
    if (item.pages.isEmpty())
        item.warnings.append(Tr::tr("Row %1 names no image.").arg(row.number));
    dropLocationsFromDescription(item);
    // A cell such as "." is not recognised by its files, but here its column is known.
    const QString heading = table.columns[roles.image];
    if (roles.image != roles.id && roles.image != roles.title)
        item.description.metadata.removeIf(
            [&heading](const MetadataEntry &entry) { return entry.label == heading; });
    return item;
}

/// Two sheets may use the same ids, and one's rows must not take the place of the other's.
Item startOfRecord(const Table &table, const QString &source, const QString &id,
                   const ReadingContext &context)
{
    const QString inSheet = originOfSheet(source, table.sheet) + id;
    const bool isPlain = table.isLikeliestSheet && !context.earlierFilesOf(inSheet);
    return {.kind = SourceKind::Assembled,
            .source = source,
            .origin = isPlain ? source + '#' + id : inSheet,
            .record = {isPlain ? table.name : table.name + '-' + table.sheet, id}};
}

} // namespace

Metadata metadataOf(const Table &table, const Table::Row &row)
{
    Metadata metadata;
    for (qsizetype column = 0; column < table.columns.size(); ++column) {
        for (const QString &value : row.cells.value(column))
            metadata.append({table.columns[column], value});
    }
    return metadata;
}

QStringList imagesOf(const Table::Row &row, const TableRoles &roles, const TableOptions &options)
{
    QStringList values;
    for (const QString &value : row.cells.value(roles.image)) {
        for (const QString &part : options.imageDelimiter.isEmpty()
                                       ? QStringList(value)
                                       : value.split(options.imageDelimiter)) {
            if (!part.trimmed().isEmpty())
                values.append(part.trimmed());
        }
    }
    return values;
}

QString likelyImageDelimiter(const Table &table, const TableRoles &roles)
{
    for (const Table::Row &row : table.rows.mid(0, 100)) {
        for (const char *delimiter : {";", "|", ","}) {
            const QStringList parts = imagesOf(row, roles, {.imageDelimiter = delimiter});
            if (parts.size() > row.cells.value(roles.image).size() &&
                std::all_of(parts.begin(), parts.end(),
                            [](const QString &part) { return namesFile({part}); }))
                return delimiter;
        }
    }
    return {};
}

Discovery discoverRecords(const Table &table, const QString &source, const ReadingContext &context)
{
    const TableRoles roles = TableRoles::of(table, context.table);
    if (roles.image < 0)
        throw Error(
            Tr::tr("No column of %1 seems to name the images. Choose one (--image-field): %2.")
                .arg(table.name, table.columns.join(", ")));

    Discovery discovery{.remarks = table.remarks};
    QHash<QString, int> rowById;
    const auto texts = std::make_shared<TextFinder>();
    for (qsizetype index = 0; index < table.rows.size(); ++index) {
        const Table::Row row = table.rows[index];
        const QString id =
            roles.id < 0 ? QString::number(index + 1) : row.cells.value(roles.id).value(0);
        const QString place = Tr::tr("Row %1 of %2: ").arg(QString::number(row.number), table.name);
        if (id.isEmpty() || rowById.contains(id)) {
            const QString reason = id.isEmpty() ? Tr::tr("It has no id.")
                                                : Tr::tr("Its id, “%1”, is that of row %2.")
                                                      .arg(id, QString::number(rowById[id]));
            discovery.candidates.append(
                Candidate::failing(source + "#row=" + QString::number(row.number), place + reason));
            continue;
        }
        rowById.insert(id, row.number);
        const Item start = startOfRecord(table, source, id, context);
        const auto plan = [=] {
            try {
                return withTextsOfRow(planRecord(table, row, roles, start, context), *texts,
                                      context.table);
            } catch (const PasswordError &) {
                throw;
            } catch (const Error &error) {
                throw Error(place + error.message());
            }
        };
        discovery.candidates.append({start.origin, plan});
    }
    return discovery;
}

TableReach TableReach::of(const Table &table, const QString &source, const TableOptions &options)
{
    const TableRoles roles = TableRoles::of(table, options);
    TableReach reach;
    for (const Table::Row &row : table.rows) {
        for (const QString &value : imagesOf(row, roles, options)) {
            if (isUrl(value))
                reach.hosts.append(QUrl(value).host());
            else if (!isWebAddress(source) && liesOutside(source, pathBeside(source, value)))
                reach.outsidePaths.append(value);
        }
    }
    reach.hosts.removeDuplicates();
    return reach;
}

} // namespace recto
