#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/sources/records/Table.h"

#include <QRegularExpression>

#include <csv.h>

namespace recto {
namespace {

struct ParsedGrid {
    Grid rows;
    QStringList row;
    int unclosedRow = 0; ///< The first with a quotation mark that is never closed.
};

/// Mends two habits that libcsv would take for the start of a long cell, running rows together:
/// `"Endeavour" at sea`, which is not quoted, and `"The "Endeavour", 1770"`, which is.
QString withStrayQuotesEnclosed(const QString &text, char separator, int &unclosedRow)
{
    const QRegularExpression cell(
        QString(R"re(\G(?!\z)(?: *+"(?:[^"]++|"")*+" *+)re"
                R"re(| *+"((?:[^"\n]*+"(?:[^"%1\n])++")*?[^"\n]*+)" *+|([^%1\n]*+))([%1\n]|\z))re")
            .arg(QRegularExpression::escape(QString(QChar(separator)))));
    const auto enclosed = [](QString content) -> QString {
        return '"' + content.replace('"', "\"\"") + '"';
    };
    QString mended;
    int row = 1;
    for (const QRegularExpressionMatch &match : cell.globalMatch(text)) {
        const QString loose = match.captured(2).trimmed();
        const bool isOdd = loose.count('"') % 2 == 1;
        if (match.hasCaptured(1)) {
            mended += enclosed(match.captured(1)) + match.captured(3);
        } else if (!loose.startsWith('"') || (isOdd && loose.size() > 1 && loose.endsWith('"'))) {
            mended += match.capturedView();
        } else {
            mended += enclosed(loose) + match.captured(3);
            unclosedRow = unclosedRow == 0 && isOdd ? row : unclosedRow;
        }
        row += match.capturedView(3) == u"\n" ? 1 : 0;
    }
    return mended;
}

ParsedGrid parseWith(const QString &text, char separator)
{
    csv_parser state{};
    if (csv_init(&state, CSV_REPALL_NL) != 0)
        throw std::bad_alloc();
    const std::unique_ptr<csv_parser, decltype(&csv_free)> parser(&state, csv_free);
    csv_set_delim(parser.get(), separator);
    csv_set_space_func(parser.get(), [](unsigned char character) { return int(character == ' '); });
    const auto onCell = [](void *bytes, size_t length, void *parsed) {
        static_cast<ParsedGrid *>(parsed)->row.append(
            QString::fromUtf8(static_cast<const char *>(bytes), qsizetype(length)));
    };
    const auto onRow = [](int, void *context) {
        auto *parsed = static_cast<ParsedGrid *>(context);
        parsed->rows.append(std::exchange(parsed->row, {}));
    };
    ParsedGrid parsed;
    const QByteArray utf8 =
        (text.contains('"') ? withStrayQuotesEnclosed(text, separator, parsed.unclosedRow) : text)
            .toUtf8() +
        '\n';
    csv_parse(parser.get(), utf8.constData(), utf8.size(), onCell, onRow, &parsed);
    return parsed;
}

/// A separator that splits no row of headings only stands between the images of one column.
bool splitsHeadings(const Grid &grid)
{
    const Grid top = grid.mid(0, 30);
    return std::any_of(top.begin(), top.end(), [](const QStringList &row) {
        return row.size() > 1 && !row.at(1).isEmpty() && !namesFile(row);
    });
}

/// How many rows have the commonest width of two or more, and that width: most with the true
/// separator.
std::pair<qsizetype, qsizetype> regularityOf(const Grid &grid)
{
    QHash<qsizetype, qsizetype> rowsByWidth;
    std::pair<qsizetype, qsizetype> best;
    for (const QStringList &row : grid) {
        if (row.size() > 1)
            best = std::max(best, {++rowsByWidth[row.size()], row.size()});
    }
    return best;
}

} // namespace

Grid readDelimitedGrid(const QString &text, const QString &name)
{
    static const QRegularExpression declared(R"re(\A"?sep=([ -~\t])"?[^\n]*\n)re",
                                             QRegularExpression::CaseInsensitiveOption);
    const QString lines = QString(text)
                              .replace("\r\r\n", "\n")
                              .replace("\r\n", "\n")
                              .replace('\r', '\n')
                              .remove('\x1a');
    const QRegularExpressionMatch match = declared.match(lines);
    const QString body = lines.mid(match.capturedLength());

    ParsedGrid best =
        parseWith(body, match.hasMatch() ? match.captured(1).front().toLatin1() : ',');
    for (const char separator : match.hasMatch() ? QByteArray() : QByteArray("\t;|")) {
        // One row that happens to hold the character does not make it the separator.
        ParsedGrid candidate = parseWith(body, separator);
        if (regularityOf(candidate.rows) > regularityOf(best.rows) &&
            regularityOf(candidate.rows).first > 1 && splitsHeadings(candidate.rows))
            best = std::move(candidate);
    }
    if (best.unclosedRow > 0)
        throw Error(Tr::tr("In row %1 of %2 a quotation mark is never closed.")
                        .arg(best.unclosedRow)
                        .arg(name));
    return best.rows;
}

} // namespace recto
