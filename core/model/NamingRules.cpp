#include "core/model/NamingRules.h"

#include "core/base/Tr.h"
#include "core/model/Limits.h"
#include "core/model/Namer.h"
#include "core/model/ParentFolders.h"
#include "core/model/SafeId.h"

#include <QUrl>

namespace recto {
namespace {

/// What is wrong with a value, and at which of its characters, if at one.
struct Fault {
    QString message;
    qsizetype offset = -1;
};

std::optional<Fault> lengthFault(const QString &value, int limit)
{
    if (value.size() <= limit || value.toUcs4().size() <= limit)
        return std::nullopt;
    return Fault{Tr::tr("This gives %1 characters, and a DLCS holds %2 at most.")
                     .arg(value.toUcs4().size())
                     .arg(limit),
                 limit};
}

std::optional<Fault> idFault(const QString &id)
{
    if (id.isEmpty())
        return Fault{Tr::tr("Every page needs an id. Try {name}-{:04d}.")};
    const auto *bad = std::find_if_not(id.begin(), id.end(), isIdCharacter);
    if (bad != id.end()) {
        const QString character(bad, bad->isHighSurrogate() ? 2 : 1);
        return Fault{Tr::tr("An id cannot hold %1. Use A-Z, a-z, 0-9, dot, hyphen and underscore.")
                         .arg(bad->isSpace() ? Tr::tr("a space") : Tr::tr("“%1”").arg(character)),
                     bad - id.begin()};
    }
    if (id == "." || id == "..")
        return Fault{Tr::tr("An id cannot be dots alone, which mean a folder in a web address.")};
    return lengthFault(id, limits::idLength);
}

std::optional<Fault> faultIn(Field field, const QString &value)
{
    if (field == Field::Id)
        return idFault(value);
    if (value.isEmpty())
        return std::nullopt;
    if (isNumberField(field)) {
        bool isNumber = false;
        value.toInt(&isNumber);
        if (isNumber)
            return std::nullopt;
        return Fault{
            Tr::tr("“%1” is not a whole number from -2147483648 to 2147483647.").arg(value)};
    }
    if (field == Field::Text) {
        const QUrl url(value, QUrl::StrictMode);
        if (!url.isValid() || url.isRelative() || url.host().isEmpty())
            return Fault{
                Tr::tr("“%1” is not a web address such as https://example.org/1.xml.").arg(value)};
        return lengthFault(value, limits::urlLength);
    }
    if (value.contains(QChar::Null))
        return Fault{Tr::tr("A DLCS cannot hold a null character."), value.indexOf(QChar::Null)};
    return lengthFault(value, limits::stringLength);
}

/// The part of the format string that gave the character at `offset` of its result.
std::optional<Span> spanGiving(const FormatString &format, const FormatValues &values,
                               qsizetype offset)
{
    for (const FormatString::Part &part : format.parts()) {
        const qsizetype length = part.render(values).size();
        if (offset < length) {
            const bool isPlain =
                part.kind == FormatString::Kind::Literal && length == part.span.length;
            return isPlain ? Span{part.span.start + offset, 1} : part.span;
        }
        offset -= length;
    }
    return std::nullopt;
}

/// Finds ids that two pages share, or that another item has.
class IdRegister
{
public:
    explicit IdRegister(const IdOwner &ownerOf)
        : m_ownerOf(ownerOf)
    {
    }

    /// `place` counts the included pages from 1.
    std::optional<Fault> claim(const QString &id, int place)
    {
        if (const auto first = m_places.constFind(id); first != m_places.cend()) {
            return Fault{Tr::tr("Pages %1 and %2 would both be “%3”. An id must vary from page to "
                                "page: add a counter such as {:04d}.")
                             .arg(*first)
                             .arg(place)
                             .arg(id)};
        }
        m_places.insert(id, place);
        if (const auto owner = m_ownerOf ? m_ownerOf(id) : std::nullopt) {
            return Fault{Tr::tr("The id “%1” is taken by “%2” in this workspace. Change the id or "
                                "the counter's start.")
                             .arg(id, *owner)};
        }
        return std::nullopt;
    }

private:
    const IdOwner &m_ownerOf;
    QHash<QString, int> m_places;
};

std::optional<NamingProblem> checkField(const Item &item, const Namer &namer, Field field,
                                        const IdOwner &ownerOf)
{
    IdRegister ids(ownerOf);
    if (const auto sourceId = item.sourceAssetId(); sourceId && field == Field::Id) {
        if (const std::optional<Fault> fault = ids.claim(*sourceId, 0))
            return NamingProblem{field, {}, fault->message};
    }
    qsizetype ordinal = 0;
    for (const Page &page : item.pages) {
        if (page.excluded)
            continue;
        const QString value = namer.value(field, page, ordinal);
        std::optional<Fault> fault = faultIn(field, value);
        if (!fault && field == Field::Id)
            fault = ids.claim(value, int(ordinal) + 1);
        if (fault) {
            Span span{0, item.naming.formats[field].size()};
            if (fault->offset >= 0 && !page.overrides.contains(field)) {
                span = spanGiving(namer.format(field), namer.valuesFor(field, page, ordinal),
                                  fault->offset)
                           .value_or(span);
            }
            return NamingProblem{field, span, fault->message};
        }
        ++ordinal;
    }
    return std::nullopt;
}

QString describeAll(const QList<NamingProblem> &problems)
{
    QStringList lines;
    for (const NamingProblem &problem : problems)
        lines.append(problem.toString());
    return lines.join('\n');
}

} // namespace

QString NamingProblem::toString() const
{
    return Tr::tr("%1, position %2: %3")
        .arg(fieldName(field), QString::number(span.start + 1), message);
}

NamingError::NamingError(const QList<NamingProblem> &found)
    : Error(describeAll(found))
    , problems(found)
{
}

QStringList columnsOf(const Item &item)
{
    QStringList names;
    for (const MetadataEntry &entry : item.record.fields)
        names.append(entry.label);
    for (const Page &page : item.pages) {
        for (const MetadataEntry &entry : page.metadata)
            names.append(entry.label);
    }
    names.removeDuplicates();
    return names;
}

QList<NamingProblem> checkSyntax(const Template &naming, const Item &item)
{
    return checkSyntax(naming, [&item](const QString &key) {
        const QStringList names = columnsOf(item);
        return std::any_of(names.begin(), names.end(),
                           [&key](const QString &name) { return columnKey(name) == key; });
    });
}

QList<NamingProblem> checkSyntax(const Template &naming, const ColumnTest &hasColumn)
{
    QList<NamingProblem> problems;
    for (const Field field : allFields) {
        try {
            const FormatString parsed(naming.formats[field], [&hasColumn](const QString &key) {
                return parentFolderFields.contains(key) || (hasColumn && hasColumn(key));
            });
        } catch (const FormatError &error) {
            problems.append({field, error.span, error.message()});
        }
    }
    return problems;
}

QList<NamingProblem> checkNaming(const Item &item, const IdOwner &ownerOf)
{
    QList<NamingProblem> problems = checkSyntax(item.naming, item);
    if (!problems.isEmpty())
        return problems;
    const Namer namer(item);
    for (const Field field : allFields) {
        if (const auto problem = checkField(item, namer, field, ownerOf))
            problems.append(*problem);
    }
    return problems;
}

} // namespace recto
