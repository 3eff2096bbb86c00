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
    bool isComplete = false;
};

ParsedGrid parseWith(const QByteArray &utf8, char separator)
{
    csv_parser state{};
    if (csv_init(&state, CSV_REPALL_NL) != 0)
        throw std::bad_alloc();
    const std::unique_ptr<csv_parser, decltype(&csv_free)> parser(&state, csv_free);
    csv_set_delim(parser.get(), separator);
    csv_set_space_func(parser.get(), [](unsigned char character) { return int(character == ' '); });
    const auto onCell = [](void *text, size_t length, void *parsed) {
        static_cast<ParsedGrid *>(parsed)->row.append(
            QString::fromUtf8(static_cast<const char *>(text), qsizetype(length)));
    };
    const auto onRow = [](int, void *context) {
        auto *parsed = static_cast<ParsedGrid *>(context);
        parsed->rows.append(std::exchange(parsed->row, {}));
    };
    // libcsv minds a quote left open only when it is strict, and then it minds 5" too.
    ParsedGrid parsed;
    csv_parse(parser.get(), utf8.constData(), utf8.size(), onCell, onRow, &parsed);
    const qsizetype rowsBefore = parsed.rows.size();
    csv_parse(parser.get(), "\n", 1, onCell, onRow, &parsed);
    parsed.isComplete = parsed.rows.size() > rowsBefore;
    return parsed;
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
    const QByteArray utf8 = lines.mid(match.capturedLength()).toUtf8();

    ParsedGrid best =
        parseWith(utf8, match.hasMatch() ? match.captured(1).front().toLatin1() : ',');
    for (const char separator : match.hasMatch() ? QByteArray() : QByteArray("\t;|")) {
        // One row that happens to hold the character does not make it the separator.
        ParsedGrid candidate = parseWith(utf8, separator);
        if (regularityOf(candidate.rows) > regularityOf(best.rows) &&
            regularityOf(candidate.rows).first > 1)
            best = std::move(candidate);
    }
    if (!best.isComplete)
        throw Error(Tr::tr("In row %1 of %2 a quotation mark is never closed.")
                        .arg(best.rows.size() + 1)
                        .arg(name));
    return best.rows;
}

} // namespace recto
