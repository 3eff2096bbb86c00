#include "core/model/FormatString.h"

#include "core/base/Tr.h"
#include "core/model/Limits.h"

#include <QHash>

namespace recto {
namespace {

using Kind = FormatString::Kind;
using Part = FormatString::Part;

Kind kindNamed(const QString &name, const ColumnTest &hasColumn)
{
    static const QHash<QString, Kind> kinds{
        {"", Kind::Counter},  {"0", Kind::Counter}, {"page", Kind::Page},  {"count", Kind::Count},
        {"name", Kind::Name}, {"file", Kind::File}, {"label", Kind::Label}};
    if (!kinds.contains(name) && hasColumn && hasColumn(columnKey(name)))
        return Kind::Column;
    if (!kinds.contains(name)) {
        throw Error(Tr::tr("There is no field “%1”. Use {} for the counter, or {name}, {file}, "
                           "{page}, {label} or {count}.")
                        .arg(name));
    }
    return kinds[name];
}

/// Reads a format string from left to right.
class FormatParser
{
public:
    FormatParser(const QString &text, const ColumnTest &hasColumn)
        : m_text(text)
        , m_hasColumn(hasColumn)
    {
    }

    bool atEnd() const { return m_position >= m_text.size(); }

    Part next()
    {
        const qsizetype start = m_position;
        const QChar first = m_text[start];
        if (!isBrace(first)) {
            while (!atEnd() && !isBrace(m_text[m_position]))
                ++m_position;
            return {
                Kind::Literal, {start, m_position - start}, m_text.mid(start, m_position - start)};
        }
        if (start + 1 < m_text.size() && m_text[start + 1] == first) {
            m_position += 2;
            return {Kind::Literal, {start, 2}, first};
        }
        if (first == '}')
            throw FormatError({start, 1}, Tr::tr("This } has no {. For a brace itself, write }}."));
        return placeholder();
    }

private:
    static bool isBrace(QChar character) { return character == '{' || character == '}'; }

    Part placeholder()
    {
        const qsizetype start = m_position++;
        while (!atEnd() && !isBrace(m_text[m_position]))
            ++m_position;
        if (atEnd() || m_text[m_position] == '{') {
            throw FormatError(
                {start, m_position - start},
                Tr::tr("This { is not closed. Add }, or write {{ for a brace itself."));
        }
        const Span span{start, ++m_position - start};
        const QString inside = m_text.mid(start + 1, span.length - 2);
        const QString name = inside.section(':', 0, 0);
        const QString spec = inside.section(':', 1);
        try {
            const Kind kind = kindNamed(name, m_hasColumn);
            if (kind == Kind::Counter)
                noteCounter(name.isEmpty());
            const bool isText = kind != Kind::Counter && kind != Kind::Page && kind != Kind::Count;
            return {kind, span, columnKey(name),
                    isText ? FormatSpec::forText(spec) : FormatSpec::forInteger(spec)};
        } catch (const Error &error) {
            throw FormatError(span, error.message());
        }
    }

    /// To Python, and so to a DLCS's composite handler, a second {} is a second argument.
    void noteCounter(bool isUnnumbered)
    {
        if (m_sawUnnumbered || (m_sawCounter && isUnnumbered))
            throw Error(Tr::tr("To use the counter more than once, write {0} each time."));
        m_sawCounter = true;
        m_sawUnnumbered = isUnnumbered;
    }

    QString m_text;
    const ColumnTest &m_hasColumn;
    qsizetype m_position = 0;
    bool m_sawCounter = false;
    bool m_sawUnnumbered = false;
};

} // namespace

QString columnKey(const QString &name)
{
    QString key = name.trimmed().startsWith('_') ? "_" : "";
    for (const QChar character : name.normalized(QString::NormalizationForm_C).toCaseFolded()) {
        if (character.isLetterOrNumber())
            key += character;
    }
    return key;
}

FormatString::FormatString(const QString &text, const ColumnTest &hasColumn)
{
    if (text.size() > limits::formatStringLength) {
        throw FormatError({limits::formatStringLength, text.size() - limits::formatStringLength},
                          Tr::tr("A format string can have %1 characters at most.")
                              .arg(limits::formatStringLength));
    }
    for (FormatParser parser(text, hasColumn); !parser.atEnd();)
        m_parts.append(parser.next());
}

QString FormatString::Part::render(const FormatValues &values) const
{
    switch (kind) {
    case Kind::Counter:
        return spec.format(values.counter);
    case Kind::Page:
        return spec.format(values.page);
    case Kind::Count:
        return spec.format(values.count);
    case Kind::Name:
        return spec.format(values.name);
    case Kind::File:
        return spec.format(values.file);
    case Kind::Label:
        return spec.format(values.label);
    case Kind::Column:
        return spec.format(values.columns[literal]);
    case Kind::Literal:
        break;
    }
    return literal;
}

QString FormatString::render(const FormatValues &values) const
{
    QString result;
    for (const Part &part : m_parts)
        result += part.render(values);
    return result;
}

bool FormatString::uses(Kind kind) const
{
    return std::any_of(m_parts.begin(), m_parts.end(),
                       [kind](const Part &part) { return part.kind == kind; });
}

} // namespace recto
