#include "core/base/Csv.h"

#include <QRegularExpression>

namespace recto {

namespace {

QString disarmed(const QString &cell)
{
    static const QRegularExpression formula(R"(\A(?!-[0-9]+\z)(\s*[=+\-@]|[\t\r]))");
    return cell.contains(formula) ? '\'' + cell : cell;
}

QString inQuotes(QString cell)
{
    return '"' + cell.replace('"', "\"\"") + '"';
}

} // namespace

QByteArray csvLine(const QStringList &cells)
{
    QStringList line;
    for (const QString &cell : cells)
        line.append(inQuotes(disarmed(cell)));
    return line.join(',').toUtf8() + "\r\n";
}

QString copiedRows(const QList<QStringList> &rows)
{
    static const QRegularExpression needsQuotes(R"(\A"|[\t\r\n])");
    QString text;
    for (const QStringList &row : rows) {
        QStringList line;
        for (const QString &cell : row)
            line.append(cell.contains(needsQuotes) ? inQuotes(disarmed(cell)) : disarmed(cell));
        text += line.join('\t') + '\n';
    }
    return text;
}

QList<QStringList> pastedRows(const QString &text)
{
    static const QRegularExpression cell(
        R"re(\G(?!\z)(?:"((?:[^"]++|"")*+)"|([^\t\r\n]*))(\t|\r\n?|\n|\z))re");
    QList<QStringList> rows;
    QStringList row;
    for (const QRegularExpressionMatch &match : cell.globalMatch(text)) {
        row.append(match.hasCaptured(1) ? match.captured(1).replace("\"\"", "\"")
                                        : match.captured(2));
        if (match.captured(3) != "\t")
            rows.append(std::exchange(row, {}));
    }
    if (!row.isEmpty())
        rows.append(row << QString());
    return rows;
}

} // namespace recto
