#include "core/model/FormatSpec.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/model/Limits.h"

#include <QRegularExpression>

namespace recto {
namespace {

int checkedWidth(const QString &digits)
{
    bool fits = true;
    const int width = digits.isEmpty() ? 0 : digits.toInt(&fits);
    if (!fits || width > limits::fieldWidth)
        throw Error(Tr::tr("A width can be %1 at most.").arg(limits::fieldWidth));
    return width;
}

char letterOf(const QString &captured)
{
    return captured.isEmpty() ? '\0' : captured.front().toLatin1();
}

} // namespace

FormatSpec FormatSpec::parse(const QString &text, char defaultAlignment)
{
    static const QRegularExpression grammar(
        R"(\A(?:(?<fill>.)?(?<align>[<>=^]))?(?<sign>[-+ ])?(?<base>#)?(?<zero>0)?)"
        R"((?<width>[0-9]*)(?<separator>[,_])?(?:\.(?<precision>[0-9]+))?(?<type>[A-Za-z%])?\z)",
        QRegularExpression::DotMatchesEverythingOption);
    const QRegularExpressionMatch match = grammar.match(text);
    if (!match.hasMatch())
        throw Error(Tr::tr("“%1” is not a format. For four digits, write 04d.").arg(text));

    FormatSpec spec;
    spec.m_pythonSpelling = text;
    spec.m_alignment = defaultAlignment;
    if (match.hasCaptured(u"fill")) {
        spec.m_fill = match.captured("fill");
    } else if (match.hasCaptured(u"zero")) {
        spec.m_fill = "0";
        if (defaultAlignment == '>')
            spec.m_alignment = '=';
    }
    if (match.hasCaptured(u"align"))
        spec.m_alignment = letterOf(match.captured("align"));
    if (match.hasCaptured(u"precision"))
        spec.m_precision = checkedWidth(match.captured("precision"));
    spec.m_sign = letterOf(match.captured("sign"));
    spec.m_showsBase = match.hasCaptured(u"base");
    spec.m_width = checkedWidth(match.captured("width"));
    spec.m_separator = letterOf(match.captured("separator"));
    spec.m_type = letterOf(match.captured("type"));
    return spec;
}

FormatSpec FormatSpec::forInteger(const QString &text)
{
    static const QRegularExpression dotNet(R"(\A(?:D|[DdXx][0-9]+)\z)");
    if (dotNet.match(text).hasMatch()) {
        FormatSpec spec;
        spec.m_type = text.front() == 'D' ? 'd' : letterOf(text);
        spec.m_minimumDigits = std::max(1, checkedWidth(text.mid(1)));
        spec.m_pythonSpelling = '0' + QString::number(spec.m_minimumDigits) + spec.m_type;
        return spec;
    }

    FormatSpec spec = parse(text, '>');
    if (spec.m_type != 0 && !QByteArray("bdnoxX").contains(spec.m_type)) {
        throw Error(Tr::tr("“%1” is not a format for whole numbers. Use d, x, X, o or b.")
                        .arg(QChar(spec.m_type)));
    }
    if (spec.m_precision >= 0)
        throw Error(Tr::tr("A whole number has no decimal places. For four digits, write 04d."));
    if ((spec.m_separator == ',' && spec.base() != 10) ||
        (spec.m_separator && spec.m_type == 'n')) {
        throw Error(Tr::tr("“%1” cannot be combined with “%2”.")
                        .arg(QChar(spec.m_separator), QChar(spec.m_type)));
    }
    return spec;
}

FormatSpec FormatSpec::forText(const QString &text)
{
    FormatSpec spec = parse(text, '<');
    if ((spec.m_type != 0 && spec.m_type != 's') || spec.m_sign || spec.m_showsBase ||
        spec.m_separator || spec.m_alignment == '=') {
        throw Error(Tr::tr("“%1” is a format for numbers, but this is text. To pad it with zeros "
                           "to four characters, write 0>4.")
                        .arg(text));
    }
    return spec;
}

int FormatSpec::base() const
{
    switch (m_type) {
    case 'b':
        return 2;
    case 'o':
        return 8;
    case 'x':
    case 'X':
        return 16;
    default:
        return 10;
    }
}

QString FormatSpec::format(qint64 value) const
{
    QString prefix;
    if (value < 0)
        prefix = "-";
    else if (m_sign == '+' || m_sign == ' ')
        prefix = QChar(m_sign);
    if (m_showsBase && base() != 10)
        prefix += QString("0") + m_type;

    const quint64 magnitude = value < 0 ? 0 - quint64(value) : quint64(value);
    QString digits = QString::number(magnitude, base()).rightJustified(m_minimumDigits, '0');
    if (m_type == 'X')
        digits = digits.toUpper();
    if (m_separator) {
        const bool padsWithZeros = m_fill == "0" && m_alignment == '=';
        digits = grouped(digits, padsWithZeros ? m_width - int(prefix.size()) : 0);
    }
    return pad(prefix, digits);
}

QString FormatSpec::format(const QString &value) const
{
    if (m_precision < 0)
        return pad({}, value);
    return pad({}, QString::fromStdU32String(value.toStdU32String().substr(0, m_precision)));
}

/// Python groups the padding zeros too, and never starts with a separator.
QString FormatSpec::grouped(const QString &digits, int minimumWidth) const
{
    const int groupSize = base() == 10 ? 3 : 4;
    QString result;
    for (qsizetype count = 0; count < digits.size() || result.size() < minimumWidth; ++count) {
        if (count > 0 && count % groupSize == 0)
            result.prepend(QChar(m_separator));
        result.prepend(count < digits.size() ? digits[digits.size() - 1 - count] : QChar('0'));
    }
    return result;
}

QString FormatSpec::pad(const QString &prefix, const QString &body) const
{
    if (m_width == 0)
        return prefix + body;
    const qsizetype characters =
        std::count_if(body.begin(), body.end(), [](QChar unit) { return !unit.isLowSurrogate(); });
    const qsizetype missing = std::max<qsizetype>(0, m_width - prefix.size() - characters);
    switch (m_alignment) {
    case '<':
        return prefix + body + m_fill.repeated(missing);
    case '^':
        return m_fill.repeated(missing / 2) + prefix + body +
               m_fill.repeated(missing - missing / 2);
    case '=':
        return prefix + m_fill.repeated(missing) + body;
    default:
        return m_fill.repeated(missing) + prefix + body;
    }
}

} // namespace recto
