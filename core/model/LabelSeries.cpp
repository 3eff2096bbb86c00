#include "core/model/LabelSeries.h"

#include <QRegularExpression>

#include <array>

namespace recto {
namespace {

using Count = LabelSeries::Count;
using Digits = LabelSeries::Digits;

constexpr int alphabetSize = 26;

struct RomanPart {
    int value;
    const char *letters;
};

constexpr std::array<RomanPart, 13> romanParts{{{1000, "m"},
                                                {900, "cm"},
                                                {500, "d"},
                                                {400, "cd"},
                                                {100, "c"},
                                                {90, "xc"},
                                                {50, "l"},
                                                {40, "xl"},
                                                {10, "x"},
                                                {9, "ix"},
                                                {5, "v"},
                                                {4, "iv"},
                                                {1, "i"}}};

QString romanOf(qint64 number)
{
    QString text;
    for (const auto &[value, letters] : romanParts) {
        for (; number >= value; number -= value)
            text += letters;
    }
    return text;
}

/// 0 unless it is spelt in the usual way.
int valueOfRoman(const QString &text)
{
    int number = 0;
    QStringView rest(text);
    for (const auto &[value, letters] : romanParts) {
        for (const QLatin1StringView part(letters); rest.startsWith(part); number += value)
            rest = rest.mid(part.size());
    }
    return romanOf(number) == text ? number : 0;
}

std::optional<Count> numberIn(const QString &text)
{
    static const QRegularExpression arabic(R"(\A[0-9]{1,9}\z)");
    static const QRegularExpression oneLetter(R"(\A([a-z])\1?\z)");
    if (text.contains(arabic))
        return Count{.width = text.startsWith('0') ? text.size() : 0, .value = text.toInt()};
    const QString lower = text.toLower();
    if (text != lower && text != text.toUpper())
        return std::nullopt;
    // Alone, these are far more often letters than 50, 100, 500 and 1000.
    const bool isLetter = lower.size() == 1 && QString("lcdm").contains(lower);
    if (const int roman = valueOfRoman(lower); roman > 0 && !isLetter)
        return Count{Digits::Roman, text != lower, 0, {}, roman};
    if (!lower.contains(oneLetter))
        return std::nullopt;
    return Count{Digits::Letters,
                 text != lower,
                 0,
                 {},
                 (lower.size() - 1) * alphabetSize + lower[0].unicode() - 'a' + 1};
}

std::optional<Count> countIn(const QString &text)
{
    static const QList<QStringList> spellings{
        {"r", "v"}, {" recto", " verso"}, {" r", " v"}, {"R", "V"}};
    if (std::optional<Count> plain = numberIn(text))
        return plain;
    for (const QStringList &sides : spellings) {
        const qsizetype side = text.endsWith(sides[0]) ? 0 : 1;
        std::optional<Count> leaf =
            text.endsWith(sides[side]) ? numberIn(text.chopped(sides[side].size())) : std::nullopt;
        if (leaf && leaf->digits != Digits::Letters) {
            leaf->sides = sides;
            leaf->value = 2 * leaf->value + side;
            return leaf;
        }
    }
    return std::nullopt;
}

/// The longest end of a text that is a count, and does not begin within a word or a number.
std::optional<std::pair<QString, Count>> endingCountOf(const QString &text)
{
    constexpr qsizetype longestCount = 24;
    for (qsizetype start = std::max<qsizetype>(0, text.size() - longestCount); start < text.size();
         ++start) {
        const QChar before = start > 0 ? text[start - 1] : QChar();
        if ((before.isLetter() && text[start].isLetter()) ||
            (before.isDigit() && text[start].isDigit()))
            continue;
        if (const std::optional<Count> count = countIn(text.mid(start)))
            return std::pair(text.left(start), *count);
    }
    return std::nullopt;
}

} // namespace

QString LabelSeries::Count::after(qsizetype pages) const
{
    const qint64 place = value + pages;
    const qint64 number = sides.isEmpty() ? place : place / 2;
    QString text = QString::number(number).rightJustified(width, '0');
    if (digits == Digits::Roman)
        text = romanOf(number);
    else if (digits == Digits::Letters)
        text =
            QString((number - 1) / alphabetSize + 1, QChar(int('a' + (number - 1) % alphabetSize)));
    return (isUpperCase ? text.toUpper() : text) + sides.value(place % 2);
}

std::optional<LabelSeries> LabelSeries::from(const QString &first)
{
    static const QRegularExpression closing(R"([\])*.]*\z)");
    static const QRegularExpression joint(R"(\]? ?[-–—/] ?\[?\z)");
    const QString text = first.simplified();
    LabelSeries series;
    series.m_suffix = closing.match(text).captured();
    const auto last = endingCountOf(text.chopped(series.m_suffix.size()));
    if (!last)
        return std::nullopt;
    std::tie(series.m_prefix, series.m_count) = *last;

    const QString between = joint.match(series.m_prefix).captured();
    const auto facing = endingCountOf(series.m_prefix.chopped(between.size()));
    if (!between.isEmpty() && facing && facing->second.after(1) == series.m_count.after(0)) {
        std::tie(series.m_prefix, series.m_count) = *facing;
        series.m_joint = between;
    }
    return series;
}

QString LabelSeries::at(qsizetype index) const
{
    if (m_joint.isEmpty())
        return m_prefix + m_count.after(index) + m_suffix;
    return m_prefix + m_count.after(2 * index) + m_joint + m_count.after(2 * index + 1) + m_suffix;
}

LabelSeries LabelSeries::ofSinglePages() const
{
    LabelSeries series = *this;
    series.m_joint.clear();
    return series;
}

bool LabelSeries::isInsertion() const
{
    return m_count.digits == Digits::Letters && !m_prefix.isEmpty() && m_prefix.back().isDigit();
}

QString labelInFileName(const QString &stem)
{
    static const QRegularExpression leaf(
        R"((?<![0-9])0*([0-9]{1,5}(?:a|b|bis)?)[ _-]?(r|v)(?:ecto|erso)?(?![a-z0-9]))",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression page(
        R"((?<![a-z])(?:p|pp|pg|pag|page|seite)(?:[ ._-]*0*([0-9]{1,5})|[ ._-]+([ivxlc]+))\z)",
        QRegularExpression::CaseInsensitiveOption);
    QString label;
    for (const QRegularExpressionMatch &match : leaf.globalMatch(stem))
        label = (match.captured(1) + match.captured(2)).toLower();
    const QRegularExpressionMatch numbered = page.match(stem);
    return label.isEmpty() ? numbered.captured(1) + numbered.captured(2) : label;
}

} // namespace recto
