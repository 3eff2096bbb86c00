#include "core/sources/records/Records.h"

#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/model/ImageColumn.h"
#include "core/sources/Discovery.h"
#include "core/sources/NamedFiles.h"
#include "core/sources/SourceFile.h"
#include "core/sources/folders/TextFinder.h"
#include "core/sources/records/RowDescription.h"
#include "core/sources/records/TableFiles.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

/// What the rows of one table share while they are planned.
struct TableReading {
    Table table;
    TableRoles roles;
    QString source;
    ReadingContext context;
    TableFiles files{source};
    TextFinder texts;
};

QString localPathOf(const QString &value, TableReading &reading)
{
    const TableOptions &options = reading.context.table;
    if (isWebAddress(reading.source))
        throw Error(Tr::tr("“%1” is not a web address.").arg(value));
    QString path = reading.files.pathOf(value);
    if (!options.allowsOutsidePaths && reading.files.liesOutside(path))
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
Item withTextsOfRow(Item item, TableReading &reading)
{
    reading.texts.addTextsTo(item);
    qsizetype outside = 0;
    for (Page &page : item.pages) {
        outside += page.sidecars.removeIf([&](const QString &path) {
            return !reading.context.table.allowsOutsidePaths && reading.files.liesOutside(path);
        });
    }
    if (outside > 0)
        item.warnings.append(Tr::tr("Text files outside the table's folder were not taken, since "
                                    "reading there has not been allowed (--allow-outside)."));
    return item;
}

/// CollectionBuilder gives a film's or an article's web page where it gives files.
bool isLinkToPage(const QString &value, const Table &table, const Table::Row &row)
{
    static const QRegularExpression player(R"((\A|\.)(youtube\.com|youtu\.be|vimeo\.com)\z)");
    const auto says = [&](const QString &column) {
        return row.cells.value(table.indexOf(column)).contains("record");
    };
    return table.generator == Table::Generator::CollectionBuilder && isUrl(value) &&
           (QUrl(value).host().contains(player) || says("display_template") || says("format"));
}

void appendPagesOfRow(Item &item, const Table::Row &row, TableReading &reading)
{
    for (const QString &value : imagesOf(row, reading.roles, reading.context.table)) {
        if (isLinkToPage(value, reading.table, row))
            item.description.metadata.append({"Link", value});
        else
            appendPagesOf(item,
                          isUrl(value) ? fetched(value, item.origin, reading.context)
                                       : localPathOf(value, reading),
                          reading.context);
    }
}

/// Its title labels its pages, and what it says of access counts for the item.
void appendChildRow(Item &item, const Table::Row &row, TableReading &reading)
{
    if (!row.fault.isEmpty())
        throw Error(row.fault);
    const qsizetype first = item.pages.size();
    appendPagesOfRow(item, row, reading);
    Metadata details;
    for (const MetadataEntry &field : metadataOf(reading.table, row)) {
        const ColumnUse use = useOfColumn(reading.table, item.record.uses, field.label);
        if (use == ColumnUse::Access &&
            accessStatedIn({.fields = {field}, .uses = item.record.uses}).withholds() &&
            !item.record.fields.contains(field))
            item.record.fields.append(field);
        if (!field.value.isEmpty() && use != ColumnUse::Private &&
            field.label != reading.table.columns[reading.roles.image])
            details.append(field);
    }
    const bool isTitlePublic =
        useOfColumn(reading.table, item.record.uses,
                    reading.table.columns.value(reading.roles.title)) != ColumnUse::Private;
    const QString title =
        isTitlePublic ? row.cells.value(reading.roles.title).join(", ") : QString();
    for (qsizetype index = first; index < item.pages.size(); ++index) {
        if (!title.isEmpty())
            item.pages[index].label =
                index == first ? title : title + '-' + QString::number(index - first + 1);
        item.pages[index].metadata = details;
    }
}

Item planRecord(const Table::Row &row, const QList<Table::Row> &children, Item item,
                TableReading &reading)
{
    const Table &table = reading.table;
    const TableRoles &roles = reading.roles;
    if (!row.fault.isEmpty())
        throw Error(row.fault);
    item.name = item.record.resource + '-' + item.record.id;
    item.record.fields = metadataOf(table, row);
    item.record.uses = usesWithin(table, reading.context.table);
    item.warnings += describeByRow(item.description, item.record, table, roles, row);
    if (item.description.label.isEmpty())
        item.description.label = item.record.id;
    item.record.title = item.description.label;
    appendPagesOfRow(item, row, reading);
    for (const Table::Row &child : children)
        appendChildRow(item, child, reading);
    accessStatedIn(item.record).applyTo(item.delivery);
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

/// An earlier Recto took no `objectid` or `pid` for the id, and its items must be found again.
bool wasAddedByRowNumbers(const TableReading &reading)
{
    const Table &table = reading.table;
    const auto isKnown = [&reading](const QString &id) {
        return reading.context.earlierFilesOf(reading.source + '#' + id).has_value();
    };
    bool hasKnownNumber = false;
    for (qsizetype index = 0;
         table.generator != Table::Generator::None && index < table.rows.size(); ++index) {
        if (isKnown(table.rows[index].cells.value(reading.roles.id).value(0)))
            return false;
        hasKnownNumber = hasKnownNumber || isKnown(QString::number(index + 1));
    }
    return hasKnownNumber;
}

/// By the `objectid` of each row that is an item, the rows that are its pages.
QHash<QString, QList<Table::Row>> childRowsOf(const Table &table, const TableRoles &roles)
{
    QHash<QString, QList<Table::Row>> children;
    const qsizetype key = table.indexOf("objectid");
    for (const Table::Row &row : roles.parent < 0 ? QList<Table::Row>() : table.rows) {
        if (row.cells.value(roles.parent).value(0).isEmpty())
            children.insert(row.cells.value(key).value(0), {});
    }
    children.remove({});
    for (const Table::Row &row : table.rows) {
        if (const auto found = children.find(row.cells.value(roles.parent).value(0));
            found != children.end())
            found->append(row);
    }
    return children;
}

/// Why a row cannot be an item; empty if it can.
QString objectionToRow(const QString &id, const QString &parent, const QHash<QString, int> &rowById)
{
    if (!parent.isEmpty())
        return Tr::tr("Its parent, “%1”, is no item of the table.").arg(parent);
    if (id.isEmpty())
        return Tr::tr("It has no id.");
    return rowById.contains(id)
               ? Tr::tr("Its id, “%1”, is that of row %2.").arg(id, QString::number(rowById[id]))
               : QString();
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
    const auto reading =
        std::make_shared<TableReading>(TableReading{table, roles, source, context});
    const bool isByNumber = roles.id < 0 || wasAddedByRowNumbers(*reading);
    const QHash<QString, QList<Table::Row>> childRows = childRowsOf(table, roles);
    const qsizetype key = table.indexOf("objectid");
    for (qsizetype index = 0; index < table.rows.size(); ++index) {
        const Table::Row row = table.rows[index];
        const QString parent = row.cells.value(roles.parent).value(0);
        if (childRows.contains(parent))
            continue;
        const QString id =
            isByNumber ? QString::number(index + 1) : row.cells.value(roles.id).value(0);
        const QString place = Tr::tr("Row %1 of %2: ").arg(QString::number(row.number), table.name);
        if (const QString reason = objectionToRow(id, parent, rowById); !reason.isEmpty()) {
            discovery.candidates.append(
                Candidate::failing(source + "#row=" + QString::number(row.number), place + reason));
            continue;
        }
        rowById.insert(id, row.number);
        const Item start = startOfRecord(table, source, id, context);
        const auto plan = [=, children = childRows.value(row.cells.value(key).value(0))] {
            try {
                return withTextsOfRow(planRecord(row, children, start, *reading), *reading);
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
    TableFiles files(source);
    for (const Table::Row &row : table.rows) {
        for (const QString &value : imagesOf(row, roles, options)) {
            if (isLinkToPage(value, table, row))
                continue;
            if (isUrl(value))
                reach.hosts.append(QUrl(value).host());
            else if (!isWebAddress(source) && files.liesOutside(files.pathOf(value)))
                reach.outsidePaths.append(value);
        }
    }
    reach.hosts.removeDuplicates();
    return reach;
}

} // namespace recto
