#pragma once

#include <QString>

namespace recto {

/// What follows the colon in a placeholder: Python's format specification, or .NET's `D4`, `X4`.
class FormatSpec
{
public:
    // These throw Error.
    static FormatSpec forInteger(const QString &text);
    static FormatSpec forText(const QString &text);

    QString format(qint64 value) const;
    QString format(const QString &value) const;

    /// The spelling that Python reads. For a .NET spec it differs on negative values, where .NET
    /// does not count the sign in the width.
    QString pythonSpelling() const { return m_pythonSpelling; }

private:
    static FormatSpec parse(const QString &text, char defaultAlignment);
    QString pad(const QString &prefix, const QString &body) const;
    QString grouped(const QString &digits, int minimumWidth) const;
    int base() const;

    QString m_pythonSpelling;
    QString m_fill = " ";
    char m_alignment = '>';
    char m_sign = 0;
    char m_separator = 0;
    char m_type = 0;
    bool m_showsBase = false;
    int m_width = 0;
    int m_precision = -1;
    int m_minimumDigits = 0;
};

} // namespace recto
