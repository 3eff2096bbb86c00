#pragma once

#include "core/base/Error.h"
#include "core/model/FormatSpec.h"

#include <QHash>
#include <QList>

#include <functional>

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
    QHash<QString, QString> columns; ///< By columnKey().
};

/// A column's name as it is compared: without case, spaces or punctuation but a leading underscore.
QString columnKey(const QString &name);

/// Says whether there is a column with this columnKey().
using ColumnTest = std::function<bool(const QString &key)>;

/// Python's `str.format` with one integer argument, the counter, and a few named ones.
class FormatString
{
public:
    enum class Kind { Literal, Counter, Page, Count, Name, File, Label, Column };

    struct Part {
        Kind kind = Kind::Literal;
        Span span;
        QString literal; ///< Or a column's key.
        FormatSpec spec;

        QString render(const FormatValues &values) const;
    };

    FormatString() = default;

    /// Throws FormatError.
    explicit FormatString(const QString &text, const ColumnTest &hasColumn = {});

    /// The format string that gives just this text.
    static QString escaped(QString text) { return text.replace('{', "{{").replace('}', "}}"); }

    QString render(const FormatValues &values) const;
    bool uses(Kind kind) const;
    const QList<Part> &parts() const { return m_parts; }

private:
    QList<Part> m_parts;
};

} // namespace recto
