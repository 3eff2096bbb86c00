#include "core/sources/records/Table.h"

#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"
#include "core/base/Zip.h"
#include "core/model/FormatString.h"
#include "core/model/ImageColumn.h"
#include "core/model/Languages.h"
#include "core/sources/SourceFile.h"
#include "core/sources/records/TableFiles.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QUrl>

namespace recto {
namespace {

const QStringList titleColumnNames{"title", "label", "dctitle", "titel", "titre", "name"};

const QStringList idColumnNames{"_id", "id"};

constexpr qsizetype rowsSearched = 30;

qsizetype filledCount(const QStringList &row)
{
    return std::count_if(row.begin(), row.end(),
                         [](const QString &cell) { return !cell.isEmpty(); });
}

bool hasHeading(const QStringList &row, const QStringList &names)
{
    return std::any_of(row.begin(), row.end(),
                       [&names](const QString &cell) { return names.contains(columnKey(cell)); });
}

QStringList imageHeadingsFor(const TableOptions &options)
{
    return options.imageField.isEmpty() ? usualImageHeadings()
                                        : QStringList(columnKey(options.imageField));
}

/// Titles and notes above the header fill few of its columns, and name none that is looked for.
qsizetype headerRowOf(const Grid &grid, const TableOptions &options)
{
    const Grid top = grid.mid(0, rowsSearched);
    const QStringList wanted = imageHeadingsFor(options);
    qsizetype widest = 0;
    for (const QStringList &row : top)
        widest = std::max(widest, filledCount(row));
    const auto firstWide = std::find_if(top.begin(), top.end(), [widest](const QStringList &row) {
        return filledCount(row) * 3 > widest * 2;
    });
    const auto firstNaming = std::find_if(top.begin(), top.end(), [&](const QStringList &row) {
        return filledCount(row) >= std::min<qsizetype>(2, widest) && hasHeading(row, wanted);
    });
    // Below a wide row, "image" alone is more likely a value than a heading.
    if (firstNaming != top.end() && !namesFile(*firstNaming) &&
        hasHeading(*firstNaming, titleColumnNames + QStringList("id")))
        return firstNaming - top.begin();
    return std::min(firstNaming, firstWide) - top.begin();
}

/// A cover sheet may come first and a list of terms may be longer, so the fullest of those that
/// name images is taken.
QString likeliestSheet(const QList<std::pair<QString, Grid>> &sheets, const TableOptions &options)
{
    const auto rank = [&options](const Grid &grid) {
        const Grid top = grid.mid(0, rowsSearched);
        qsizetype cells = 0;
        for (const QStringList &row : grid)
            cells += row.size();
        return std::pair(std::any_of(top.begin(), top.end(),
                                     [&options](const QStringList &row) {
                                         return namesFile(row) ||
                                                hasHeading(row, imageHeadingsFor(options));
                                     }),
                         cells);
    };
    const auto best =
        std::max_element(sheets.begin(), sheets.end(), [&](const auto &left, const auto &right) {
            return rank(left.second) < rank(right.second);
        });
    return sheets.isEmpty() ? QString() : best->first;
}

Table tableFromGrid(Grid grid, const QString &name, const TableOptions &options)
{
    for (QStringList &row : grid) {
        for (QString &cell : row)
            cell = cell.replace("\r\n", "\n")
                       .replace('\r', '\n')
                       .remove(QChar::Null)
                       .trimmed()
                       .normalized(QString::NormalizationForm_C);
    }
    const qsizetype headerRow = headerRowOf(grid, options);
    const QStringList header = grid.value(headerRow);
    if (namesFile(header) && !hasHeading(header, imageHeadingsFor(options)))
        throw Error(Tr::tr("Row %1 of %2 names a file, where headings were expected. Add a row of "
                           "headings above it, such as id, title, image.")
                        .arg(headerRow + 1)
                        .arg(name));
    Table table;
    for (const QString &heading : header) {
        if (!heading.isEmpty())
            table.columns.append(heading.simplified());
    }
    for (qsizetype index = headerRow + 1; index < grid.size(); ++index) {
        const QStringList &cells = grid[index];
        if (filledCount(cells) == 0 || cells == header)
            continue;
        Table::Row row{int(index) + 1};
        for (qsizetype column = 0; column < std::max(header.size(), cells.size()); ++column) {
            if (!header.value(column).isEmpty())
                row.cells.append(Cell{cells.value(column)});
            else if (column >= header.size() && !cells[column].isEmpty())
                row.fault = Tr::tr("“%1” is past the last column. Put values with the separator in "
                                   "them in quotes.")
                                .arg(cells[column]);
            else if (!cells.value(column).isEmpty() && table.remarks.isEmpty())
                table.remarks.append(Tr::tr("Column %1 of %2 has no heading, and was left out.")
                                         .arg(column + 1)
                                         .arg(name));
        }
        table.rows.append(row);
    }
    return table;
}

Table tableFromWorkbook(const QString &path, const TableOptions &options)
{
    const QString name = QFileInfo(path).fileName();
    const QList<std::pair<QString, Grid>> sheets = readXlsxSheets(path);
    QStringList names;
    for (const auto &sheet : sheets)
        names.append(sheet.first);
    const QString likeliest = likeliestSheet(sheets, options);
    const qsizetype chosen = names.indexOf(options.sheet.isEmpty() ? likeliest : options.sheet);
    if (chosen < 0 && !options.sheet.isEmpty())
        throw Error(Tr::tr("%1 has no sheet called “%2” with anything on it. Choose from: %3.")
                        .arg(name, options.sheet, names.join(", ")));
    Table table = tableFromGrid(sheets.value(chosen).second, name, options);
    table.sheets = names;
    table.sheet = names.value(chosen);
    table.isLikeliestSheet = table.sheet == likeliest;
    if (sheets.size() > 1 && options.sheet.isEmpty())
        table.remarks.append(
            Tr::tr("%1 has several sheets. Only “%2” was read; you can choose another (--sheet).")
                .arg(name, table.sheet));
    return table;
}

/// Several subjects are often written as several columns of one heading. Two that differ in case
/// and both name images, or two ids, are more likely a mistake.
void mergeRepeatedColumns(Table &table, const QString &name)
{
    QHash<QString, qsizetype> firsts;
    for (qsizetype index = 0; index < table.columns.size();) {
        const QString column = table.columns[index];
        const qsizetype first = firsts.value(column.toCaseFolded(), index);
        if (first == index) {
            firsts.insert(column.toCaseFolded(), index++);
            continue;
        }
        if (idColumnNames.contains(columnKey(column)) ||
            (usualImageHeadings().contains(columnKey(column)) && column != table.columns[first]))
            throw Error(Tr::tr("%1 has two columns called “%2”. Rename one.").arg(name, column));
        table.columns.removeAt(index);
        for (Table::Row &row : table.rows) {
            if (index >= row.cells.size())
                continue;
            Cell merged = row.cells.takeAt(index);
            merged = row.cells[first] + merged;
            merged.removeAll("");
            row.cells[first] = merged.isEmpty() ? Cell("") : merged;
        }
    }
}

Table::Generator generatorOf(const Table &table, const QString &path)
{
    const auto has = [&table](const QString &column) { return table.indexOf(column) >= 0; };
    if (has("objectid") && (has("parentid") || has("object_location") || liesInSiteData(path)))
        return Table::Generator::CollectionBuilder;
    return has("pid") && !waxImagesFolderOf(path).isEmpty() ? Table::Generator::Wax
                                                            : Table::Generator::None;
}

qsizetype firstOf(const Table &table, const QStringList &names)
{
    for (const QString &name : names) {
        if (const qsizetype index = table.indexOf(name); index >= 0)
            return index;
    }
    return -1;
}

/// A title that is only in another language, or under a vocabulary's name.
qsizetype qualifiedTitleColumn(const Table &table)
{
    for (const QString &name : titleColumnNames) {
        for (qsizetype index = 0; index < table.columns.size(); ++index) {
            if (fieldKeyOf(TaggedName::of(table.columns[index]).name) == name)
                return index;
        }
    }
    return -1;
}

/// The first column with the name of an image or PDF in it.
qsizetype columnOfFiles(const Table &table)
{
    for (const Table::Row &row : table.rows.mid(0, 50)) {
        for (qsizetype column = 0; column < row.cells.size(); ++column) {
            if (fileTypeNamed(row.cells[column].value(0)) != FileType::Unknown)
                return column;
        }
    }
    return -1;
}

} // namespace

bool namesFile(const QStringList &row)
{
    // "image.jpg" could be a file, but "File (.jpg)" or ".tif" is a heading.
    return std::any_of(row.begin(), row.end(), [](const QString &cell) {
        return fileTypeNamed(cell) != FileType::Unknown && !cell.startsWith('.') &&
               !cell.contains(" .");
    });
}

QString fieldKeyOf(const QString &heading)
{
    static const QRegularExpression vocabulary(
        R"(\A(dublin ?core|item type metadata|dc ?terms|dct|dce?|o|schema)\s*[:._]\s*)",
        QRegularExpression::CaseInsensitiveOption);
    return columnKey(QString(heading).remove(vocabulary));
}

QString originOfSheet(const QString &workbook, const QString &sheet)
{
    return workbook + "#sheet=" + QUrl::toPercentEncoding(sheet) + '#';
}

QString sheetNamedInOrigin(const Item &item)
{
    const QString start = item.source + "#sheet=";
    return item.origin.startsWith(start)
               ? QUrl::fromPercentEncoding(
                     item.origin.mid(start.size()).section('#', 0, 0).toUtf8())
               : QString();
}

qsizetype Table::indexOf(const QString &column) const
{
    if (const qsizetype exact = columns.indexOf(column); exact >= 0)
        return exact;
    const auto found = std::find_if(columns.begin(), columns.end(), [&](const QString &each) {
        return columnKey(each) == columnKey(column);
    });
    return found == columns.end() ? -1 : found - columns.begin();
}

TableRoles TableRoles::of(const Table &table, const TableOptions &options)
{
    const auto chosen = [&table](const QString &name, const QStringList &usualNames) {
        if (name == TableOptions::noColumn)
            return qsizetype(-1);
        const qsizetype index = firstOf(table, name.isEmpty() ? usualNames : QStringList(name));
        if (index < 0 && !name.isEmpty())
            throw Error(Tr::tr("%1 has no column “%2”. Its columns are: %3.")
                            .arg(table.name, name, table.columns.join(", ")));
        return index;
    };
    QStringList ids = idColumnNames;
    QStringList images = usualImageHeadings();
    if (table.generator == Table::Generator::CollectionBuilder) {
        ids.prepend("objectid");
        images.prepend("object_location");
    } else if (table.generator == Table::Generator::Wax) {
        ids.append("pid");
        images.append("pid");
    }
    TableRoles roles{chosen(options.idField, ids), chosen(options.titleField, titleColumnNames),
                     chosen(options.imageField, images)};
    if (roles.image < 0)
        roles.image = columnOfFiles(table);
    if (options.titleField.isEmpty() && roles.title < 0)
        roles.title = qualifiedTitleColumn(table);
    if (table.generator == Table::Generator::CollectionBuilder)
        roles.parent = table.indexOf("parentid");
    return roles;
}

Table readTable(const QString &path, const TableOptions &options)
{
    constexpr qint64 mostBytes = 256 << 20;
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    if (suffix == "xls" || suffix == "ods")
        throw Error(Tr::tr("Recto does not read %1. Save it as XLSX or CSV.").arg(file.fileName()));
    if (file.size() > mostBytes)
        throw Error(Tr::tr("%1 is larger than %2 MB.").arg(file.fileName()).arg(mostBytes >> 20));

    QStringList remarks;
    Table table;
    if (suffix == "xlsx" || isZip(path)) {
        table = tableFromWorkbook(path, options);
    } else {
        const DecodedText decoded = decodeText(readFile(path), path, options.encoding);
        if (!decoded.assumption.isEmpty())
            remarks.append(decoded.assumption);
        table = suffix == "json" ? tableFromJson(decoded.text, file.fileName())
                                 : tableFromGrid(readDelimitedGrid(decoded.text, file.fileName()),
                                                 file.fileName(), options);
    }
    mergeRepeatedColumns(table, file.fileName());
    if (table.rows.isEmpty())
        throw Error(Tr::tr("%1 has no rows under a row of headings.").arg(file.fileName()));
    table.generator = generatorOf(table, path);
    table.name = nameOfSource(file);
    table.remarks += remarks;
    return table;
}

} // namespace recto
