#include "core/sources/records/NumberFormat.h"

#include <QDateTime>
#include <QRegularExpression>

namespace recto {
namespace {

/// One section of a format, with each piece of literal text replaced by a mark.
struct NumberPattern {
    static constexpr QChar mark = u'\x1';

    QString code;
    QStringList literals;
};

QList<NumberPattern> sectionsOf(const QString &format)
{
    static const QRegularExpression token(
        R"re("([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[(?:[hH]+|[mM]+|[sS]+)\]|(\[[^\]]*\]|[_*].)|.)re");
    QList<NumberPattern> sections(1);
    for (const QRegularExpressionMatch &match : token.globalMatch(format)) {
        if (match.captured() == ";") {
            sections.emplace_back();
        } else if (match.lastCapturedIndex() == 0) {
            sections.last().code += match.captured().toLower();
        } else if (match.lastCapturedIndex() < 4) {
            sections.last().code += NumberPattern::mark;
            sections.last().literals.append(match.captured(match.lastCapturedIndex()));
        }
    }
    return sections;
}

QString dateAsShown(double days, const QString &code, bool countsFrom1904)
{
    // The other system counts 29 February 1900, a day that never was.
    const QDate epoch =
        countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, days >= 0 && days < 61 ? 31 : 30);
    const QDateTime time = epoch.startOfDay(Qt::UTC).addSecs(qRound64(days * 86'400));
    if (!code.contains('d'))
        return time.toString(code.contains('m') ? "yyyy-MM" : "yyyy");
    const bool hasClock = code.contains('h') && time.time().msecsSinceStartOfDay() != 0;
    return time.toString(hasClock ? "yyyy-MM-dd HH:mm:ss" : "yyyy-MM-dd");
}

QString durationAsShown(double days, const QString &code)
{
    const qint64 seconds = qRound64(days * 86'400);
    return QString::asprintf("%02lld:%02lld:%02lld",
                             code.contains('[') ? seconds / 3600 : seconds / 3600 % 24,
                             seconds / 60 % 60, seconds % 60);
}

/// Fills the places from the right. The first takes the digits that are left.
QString wholePartAsShown(QString digits, QString code)
{
    static const QRegularExpression place("[0#]");
    const bool isGrouped = code.contains(QRegularExpression("[0#],[0#]"));
    if (isGrouped)
        code.remove(',');
    const qsizetype first = std::max<qsizetype>(0, code.indexOf(place));
    if (!code.contains(place))
        return code + digits;
    for (qsizetype index = code.size() - 1; index >= first; --index) {
        if (code[index] != '0' && code[index] != '#')
            continue;
        const QString taken = index == first ? digits : digits.right(1);
        digits.chop(taken.size());
        if (!taken.isEmpty() || code[index] == '#')
            code.replace(index, 1, taken);
    }
    static const QRegularExpression thousands(R"((?<=\d)(?=(\d{3})+(?!\d)))");
    return isGrouped ? code.replace(thousands, ",") : code;
}

QString digitsAsShown(double number, const QString &code)
{
    static const QRegularExpression form(R"(\A([^.]*)(?:\.(0*)(#*))?(.*)\z)");
    const QRegularExpressionMatch parts = form.match(code);
    const int fewest = int(parts.capturedLength(2));
    const int most = fewest + int(parts.capturedLength(3));
    const double scale = std::pow(10, most);
    const QString text = QString::number(std::round(number * scale) / scale, 'f', most);
    QString decimals = text.section('.', 1);
    while (decimals.size() > fewest && decimals.endsWith('0'))
        decimals.chop(1);
    const QString whole = text.section('.', 0, 0);
    return wholePartAsShown(whole == "0" ? QString() : whole, parts.captured(1)) +
           (decimals.isEmpty() ? QString() : '.' + decimals) + parts.captured(4);
}

} // namespace

QHash<int, QString> builtInNumberFormats()
{
    return {{1, "0"},      {2, "0.00"},       {3, "#,##0"},  {4, "#,##0.00"}, {9, "0%"},
            {10, "0.00%"}, {14, "d-m-y"},     {15, "d-m-y"}, {16, "d-m"},     {17, "m-y"},
            {18, "h:mm"},  {19, "h:mm:ss"},   {20, "h:mm"},  {21, "h:mm:ss"}, {22, "d-m-y h:mm"},
            {45, "mm:ss"}, {46, "[h]:mm:ss"}, {47, "mmss.0"}};
}

QString numberAsShown(double number, const QString &format, bool countsFrom1904)
{
    const QList<NumberPattern> sections = sectionsOf(format);
    // LibreOffice counts backwards for dates before 1900.
    if (const QString &code = sections.first().code;
        std::abs(number) < 3e6 && (code.contains('y') || code.contains('d')))
        return dateAsShown(number, code, countsFrom1904);
    if (format.contains(QRegularExpression(R"(\[[<>=])")))
        return QString::number(number, 'g', 15);

    const bool hasOwnSign = number < 0 && sections.size() > 1;
    const NumberPattern &pattern = sections[hasOwnSign ? 1 : 0];
    const QString sign = number < 0 && !hasOwnSign ? "-" : "";
    const QString plain = QString::number(std::abs(number), 'g', 15);

    QString shown = pattern.code;
    const bool isTime = number >= 0 && number < 3e6;
    if (shown.contains("general"))
        shown.replace("general", plain);
    else if (isTime && (shown.contains('h') || shown.contains('s')))
        return durationAsShown(number, shown);
    else if (shown.contains(QRegularExpression("[0#]")) && std::abs(number) < 1e15 &&
             !shown.contains(QRegularExpression("e[+-]|\\?|[0#],+(?![0#,])")))
        shown = digitsAsShown(std::abs(number) * (shown.contains('%') ? 100 : 1), shown);
    else
        return QString::number(number, 'g', 15);
    for (const QString &literal : pattern.literals)
        shown.replace(shown.indexOf(NumberPattern::mark), 1, literal);
    return sign + shown;
}

} // namespace recto
