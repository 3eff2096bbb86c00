#pragma once

#include "core/sources/Candidate.h"

namespace recto {

/// Usually one value; a JSON list or a repeated column gives several.
using Cell = QStringList;

/// Records as text, exactly as they were written: "007" stays "007".
struct Table {
    struct Row {
        int number = 0; ///< As the user's spreadsheet shows it.
        QList<Cell> cells;
        QString fault; ///< Why the row cannot be trusted, if it cannot.
    };

    QString name;
    QStringList columns;
    QList<Row> rows;
    QStringList remarks;

    /// The maker of websites whose table it is. Each has headings of its own.
    enum class Generator { None, CollectionBuilder, Wax };
    Generator generator = Generator::None;

    // Of a workbook.
    QStringList sheets;
    QString sheet;
    bool isLikeliestSheet = true; ///< The one that is read unless another is named.

    /// Ignores case, spaces and punctuation. -1 if there is none.
    qsizetype indexOf(const QString &column) const;
};

/// Which columns play which part; -1 for none.
struct TableRoles {
    qsizetype id = -1;
    qsizetype title = -1;
    qsizetype image = -1;
    qsizetype parent = -1; ///< It has the `objectid` of the row whose page a row is.

    /// The columns that the options name, and guesses for the rest. Throws Error if one that is
    /// named is not there.
    static TableRoles of(const Table &table, const TableOptions &options);
};

/// A heading as columnKey() gives it, without its vocabulary: "title" for "Dublin Core:Title".
QString fieldKeyOf(const QString &heading);

/// What the origins of a sheet's items begin with, unless it is the workbook's likeliest.
QString originOfSheet(const QString &workbook, const QString &sheet);

/// Empty unless the item's origin begins so.
QString sheetNamedInOrigin(const Item &item);

// These throw Error.

/// CSV, TSV, XLSX or JSON.
Table readTable(const QString &path, const TableOptions &options);

/// Rows of cells as they stand in a sheet, with whatever is above the header.
using Grid = QList<QStringList>;

Grid readDelimitedGrid(const QString &text, const QString &name);

/// The visible sheets that are not empty, by name.
QList<std::pair<QString, Grid>> readXlsxSheets(const QString &path);

/// Whether a cell has the name of an image or a PDF.
bool namesFile(const QStringList &row);

/// A list of objects, or an object with one under "records", as CKAN gives.
Table tableFromJson(const QString &text, const QString &name);

} // namespace recto
