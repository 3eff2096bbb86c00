#include "core/model/Dates.h"

#include "core/base/Tr.h"

#include <QLocale>
#include <QRegularExpression>

#include <optional>

namespace recto {
namespace {

using DateKind = DateReading::Kind;

QRegularExpression wholeText(const QString &pattern)
{
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern));
}

/// A month or a day of 0 is not given.
DateReading startingOn(int year, int month = 0, int day = 0)
{
    const QDate date(year, std::max(1, month), std::max(1, day));
    if (year < 1 || year == 9999)
        return {DateKind::Unknown};
    if (!date.isValid())
        return {DateKind::Impossible};
    return {day > 0 ? DateKind::Day : DateKind::Period, date};
}

QString withoutAccents(const QString &text)
{
    return text.normalized(QString::NormalizationForm_KD)
        .removeIf([](QChar each) { return each.isMark(); })
        .toLower();
}

/// Months give their numbers, and the days of the week 0.
const QHash<QString, int> &calendarWords()
{
    static const QHash<QString, int> words = [] {
        QHash<QString, int> found{{"sept", 9}, {"janner", 1}, {"maerz", 3}};
        for (const auto language : {QLocale::Dutch, QLocale::Spanish, QLocale::Italian,
                                    QLocale::French, QLocale::German, QLocale::English}) {
            const QLocale locale(language);
            for (int day = 1; day <= 7; ++day)
                found.insert(withoutAccents(locale.dayName(day)), 0);
            for (int month = 1; month <= 12; ++month) {
                for (const auto form : {QLocale::LongFormat, QLocale::ShortFormat})
                    found.insert(withoutAccents(locale.monthName(month, form)).remove('.'), month);
            }
        }
        return found;
    }();
    return words;
}

/// Two digits after a year: its month, an EDTF season, or the end of a span of years.
DateReading yearWithTwoDigits(int year, QChar joint, int digits)
{
    const bool mayBeMonth = digits >= 1 && digits <= 12;
    const bool mayBeSpan = digits > year % 100 || year % 100 >= 90;
    if (joint == u'–' && (mayBeSpan || !mayBeMonth))
        return startingOn(year);
    if (joint == '/' && mayBeMonth && mayBeSpan && digits > 1)
        return {DateKind::Ambiguous};
    if (mayBeMonth)
        return startingOn(year, digits);
    if (mayBeSpan)
        return startingOn(year);
    if (digits >= 21 && digits <= 24)
        return startingOn(year, 3 * (digits - 20));
    return digits >= 25 && digits <= 41 ? startingOn(year) : DateReading{DateKind::Impossible};
}

DateReading dayAndMonthInFigures(int first, QChar joint, int second, const QString &year)
{
    // Dots are the custom only where the day comes first.
    const bool isDayFirst = joint == '.' || first > 12 || first == second;
    if (year.size() < 3 || (!isDayFirst && second <= 12))
        return {DateKind::Ambiguous};
    return isDayFirst ? startingOn(year.toInt(), second, first)
                      : startingOn(year.toInt(), first, second);
}

std::optional<DateReading> dateInFigures(const QString &text)
{
    static const auto yearAndTwo = wholeText(R"((\d{3,4}) ?([-–/]) ?(\d\d))");
    static const auto yearFirst = wholeText(
        R"((\d{4})(?:[-–/.](\d\d?|xx)[-–/.](\d\d?|[\dx]x)|(\d\d)(\d\d))(?:[t ]\d\d:[\d:.+z-]+)?)");
    static const auto vagueYear = wholeText(
        R"((\d{3,4})|(\d[\dxu-]{2}[xu-])(?:-xx){0,2}|(\d{4})-xx|(\d{3}0)(?:'?s|er(?: jahre)?))");
    static const auto yearLast = wholeText(R"((\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{2,4}))");
    static const auto monthAndYear = wholeText(R"((\d\d?)[/.](\d{4}))");
    if (const auto match = yearAndTwo.match(text); match.hasMatch())
        return yearWithTwoDigits(match.captured(1).toInt(), match.captured(2).at(0),
                                 match.captured(3).toInt());
    if (const auto match = yearFirst.match(text); match.hasMatch())
        return startingOn(match.captured(1).toInt(),
                          (match.captured(2) + match.captured(4)).toInt(),
                          (match.captured(3) + match.captured(5)).toInt());
    if (const auto match = vagueYear.match(text); match.hasMatch())
        return startingOn(match.captured(match.lastCapturedIndex())
                              .replace(QRegularExpression("[xu-]"), "0")
                              .toInt());
    if (const auto match = yearLast.match(text); match.hasMatch())
        return dayAndMonthInFigures(match.captured(1).toInt(), match.captured(2).at(0),
                                    match.captured(3).toInt(), match.captured(4));
    if (const auto match = monthAndYear.match(text); match.hasMatch())
        return startingOn(match.captured(2).toInt(), match.captured(1).toInt());
    return std::nullopt;
}

std::optional<DateReading> centuryIn(const QString &text)
{
    static const auto century = wholeText(
        R"((?:(early|anfang|debut)|(mid|mitte|milieu)|(late|ende|fin))?[ -]?(?:du |des )?(\d\d?)(?:st|nd|rd|th|\.|e|eme)[ -]?(?:century|cent\.?|c\.?|jahrhunderts?|jh\.?|siecle|s\.))");
    const QRegularExpressionMatch match = century.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const int third = match.hasCaptured(3) ? 2 : int(match.hasCaptured(2));
    return startingOn(std::max(1, (match.captured(4).toInt() - 1) * 100 + third * 33));
}

/// 0 for what is not given.
struct DateParts {
    int year = 0;
    int month = 0;
    int day = 0;
};

/// Nothing if a word is no part of a date, or gives one for the second time.
std::optional<DateParts> partsInWords(const QString &text)
{
    static const QRegularExpression gap("[ ,.-]+");
    static const auto number = wholeText(R"((\d{1,4})(?:st|nd|rd|th|er)?)");
    static const QStringList fillers{"the", "of", "de", "le", "den"};
    DateParts parts;
    for (const QString &word : text.split(gap, Qt::SkipEmptyParts)) {
        const QString figures = number.match(word).captured(1);
        if (fillers.contains(word) || calendarWords().value(word, -1) == 0)
            continue;
        const int value = figures.isEmpty() ? calendarWords().value(word) : figures.toInt();
        int &numeric = figures.size() > 2 ? parts.year : parts.day;
        if (value == 0 || std::exchange(figures.isEmpty() ? parts.month : numeric, value) != 0)
            return std::nullopt;
    }
    return parts;
}

std::optional<DateReading> singleDateIn(const QString &text)
{
    if (const auto found = dateInFigures(text))
        return found;
    if (const auto found = centuryIn(text))
        return found;
    const std::optional<DateParts> parts = partsInWords(text);
    if (!parts || parts->year == 0 || parts->month == 0)
        return std::nullopt;
    return startingOn(parts->year, parts->month, parts->day);
}

/// As in "4–8 August 1914", the start may leave what it shares to the end.
std::optional<DateReading> startOfSpan(const QString &start, const QString &end)
{
    const std::optional<DateParts> last = partsInWords(end);
    if (const std::optional<DateReading> first = singleDateIn(start))
        return end.isEmpty() || end == ".." || end == "open" || last || singleDateIn(end)
                   ? first
                   : std::nullopt;
    const std::optional<DateParts> first = partsInWords(start);
    if (!first || !last || last->year == 0 || last->month == 0 || first->month + first->day == 0)
        return std::nullopt;
    const int month = first->month > 0 ? first->month : last->month;
    return startingOn(last->year - int(month > last->month), month, first->day);
}

} // namespace

DateReading DateReading::of(const QString &text)
{
    static const QRegularExpression qualifier(
        R"([\[\]{}()?~%±]|(?<![a-z])(?:(?:circa|cca|ca|c\.a|approx(?:imate(?:ly)?)?|about|abt|around|or so|ish|um|etwa|gegen|ungefahr|zirka|vers|env(?:iron)?|omstreeks|hacia|probably)\.?(?![a-z])|(?<=\d{3}|\d{3}[ ,]|\d{3}, |\d{3} \()c\.?(?![a-z])|(?:c\.?|after|nach|apres|from|von|between|zwischen|entre|annees|spring|summer|autumn|winter|a\.?d\.?|ce)(?![a-z])(?= ?[\da-z])))");
    static const QRegularExpression joint(R"(\.\.|[-–/,;]| (?:to|bis|a|and|und|et|or|oder|ou) )");
    constexpr qsizetype longestDate = 200;
    if (text.trimmed().isEmpty())
        return {};
    const QString written =
        withoutAccents(text.left(longestDate)).replace(u'—', u'–').replace(u'‐', '-').simplified();
    const QString plain = QString(written).remove(qualifier).simplified();
    std::optional<DateReading> reading = singleDateIn(plain);
    const bool isExact = reading && plain == written;

    // The last joint that makes sense, since a date has hyphens of its own.
    for (qsizetype at = plain.size(); !reading && at > 1;) {
        QRegularExpressionMatch match;
        at = plain.lastIndexOf(joint, at - 1, &match);
        if (at > 0)
            reading =
                startOfSpan(plain.left(at).trimmed(), plain.mid(match.capturedEnd()).trimmed());
    }
    DateReading found = reading.value_or(DateReading{Kind::Unknown});
    if (found.kind == Kind::Day && !isExact)
        found.kind = Kind::Period;
    return found;
}

QString navDateOf(const QString &date)
{
    const QDate start = DateReading::of(date).start;
    return start.isValid() ? start.toString(Qt::ISODate) + "T00:00:00Z" : QString();
}

QString dateNotice(const QString &date)
{
    const DateReading reading = DateReading::of(date);
    if (reading.kind == DateKind::None || reading.start.isValid())
        return {};
    if (reading.kind == DateKind::Ambiguous)
        return Tr::tr("The date “%1” could be read in two ways, so it is shown as typed, and "
                      "viewers cannot sort by it. Write it as in 1914-08-04 or 4 August 1914.")
            .arg(date);
    return Tr::tr("Recto finds no start in the date “%1”, so it is shown as typed, and viewers "
                  "cannot sort by it.")
        .arg(date);
}

QString withoutUnknownYear(const QString &date)
{
    static const QRegularExpression unknown(R"(\[?\b(9999(-?\d\d){0,2}(T\S+)?|uuuu)\b\]?)");
    static const QRegularExpression nothingElse(R"(\A[\s/–-]*\z)");
    return QString(date).remove(unknown).remove(nothingElse).trimmed();
}

bool isIsoDay(const QString &date)
{
    return date.size() == 10 && QDate::fromString(date, Qt::ISODate).isValid();
}

} // namespace recto
