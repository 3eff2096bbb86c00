#pragma once

#include "core/base/Error.h"
#include "core/model/FormatSpec.h"

#include <QList>

namespace recto {

/// A stretch of a format string, counted from 0.
struct Span {
    qsizetype start = 0;
    qsizetype length = 0;

    bool operator==(const Span &) const = default;
};

class FormatError : public Error
{
public:
    FormatError(Span where, const QString &message)
        : Error(message)
        , span(where)
    {
    }

    Span span;
};

/// What a format string's placeholders stand for on one page.
struct FormatValues {
    qint64 counter = 0;
    int page = 0;
    int count = 0;
    QString name;
    QString file;
    QString label;
};

/// Python's `str.format` with one integer argument, the counter, and a few named ones.
class FormatString
{
public:
    enum class Kind { Literal, Counter, Page, Count, Name, File, Label };

    struct Part {
        Kind kind = Kind::Literal;
        Span span;
        QString literal;
        FormatSpec spec;

        QString render(const FormatValues &values) const;
    };

    FormatString() = default;

    /// Throws FormatError.
    explicit FormatString(const QString &text);

    QString render(const FormatValues &values) const;
    bool uses(Kind kind) const;
    const QList<Part> &parts() const { return m_parts; }

private:
    QList<Part> m_parts;
};

} // namespace recto
