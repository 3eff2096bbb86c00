#include "core/sources/records/RowDescription.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/model/Dates.h"
#include "core/model/FormatString.h"
#include "core/model/Languages.h"

#include <QRegularExpression>

namespace recto {
namespace {

bool hasTranslatedColumn(const Table &table, const QString &heading)
{
    return std::any_of(
        table.columns.begin(), table.columns.end(), [&heading](const QString &column) {
            const TaggedName name = TaggedName::of(column);
            return !name.language.isEmpty() && columnKey(name.name) == columnKey(heading);
        });
}

/// The heading that "Title@de" translates, as the table spells it.
QString translatedHeadingOf(const Table &table, const QString &column)
{
    const QString name = TaggedName::of(column).name;
    return table.columns.value(table.indexOf(name), name);
}

/// Nothing if the heading is not about access. Under most, a "yes" means no more than that.
std::optional<QString> meaningOfYesUnder(const QString &heading)
{
    static const QHash<QString, QString> meanings{{"access", "yes"},
                                                  {"accessrights", "yes"},
                                                  {"accessstatus", "yes"},
                                                  {"accesscondition", "yes"},
                                                  {"accessconditions", "yes"},
                                                  {"conditionsgoverningaccess", "yes"},
                                                  {"visibility", "yes"},
                                                  {"conditionsdaccès", "yes"},
                                                  {"zugangsbeschränkung", "closed"},
                                                  {"zugang", "yes"},
                                                  {"zugriff", "yes"},
                                                  {"accès", "yes"},
                                                  {"public", "open"},
                                                  {"ispublic", "open"},
                                                  {"openaccess", "open"},
                                                  {"restricted", "closed"},
                                                  {"accessrestrictions", "closed"},
                                                  {"accessrestriction", "closed"},
                                                  {"restrictionsonaccess", "closed"},
                                                  {"gesperrt", "closed"}};
    const auto found = meanings.constFind(fieldKeyOf(heading));
    return found == meanings.cend() ? std::nullopt : std::optional(*found);
}

bool saysYes(const QString &cell)
{
    static const QStringList words{"yes", "y", "true", "1", "x", "ja", "oui"};
    return words.contains(cell.toLower());
}

bool saysNo(const QString &cell)
{
    static const QStringList words{"no", "n", "false", "0", "none", "nein", "keine", "non"};
    return words.contains(cell.toLower());
}

/// Of a column that may be about access among other things. It can only withhold an item.
StatedAccess barrierInCell(const MetadataEntry &cell)
{
    static const QRegularExpression related(
        "access(?!ion|or|ib)|restrict|closure|rights|status|zugang|zugriff|accès|rechte|droits");
    static const QRegularExpression ofTerm("embargo|closed|sperrfrist|schutzfrist");
    const QString key = columnKey(cell.label);
    const QString value = cell.value.trimmed();
    const bool isOfTerm = key.contains(ofTerm);
    if (value.isEmpty() || (!isOfTerm && !key.contains(related) && key != "published"))
        return {};
    if (StatedAccess stated = StatedAccess::amongTerms(value);
        stated.kind != StatedAccess::Kind::Silent)
        return stated.withholds() ? stated : StatedAccess();
    // "Published: no" may as well be said of a manuscript, so a curator decides.
    const bool isBarrier = key == "published" ? saysNo(value)
                           : isOfTerm         ? !saysNo(value) && value != "-"
                                              : key.startsWith("restrict") && saysYes(value);
    return isBarrier ? StatedAccess{StatedAccess::Kind::Unclear, cell.label + ": " + value, {}, 0}
                     : StatedAccess();
}

/// Only in a column that `isChosen` are addresses those of roles.
StatedAccess accessInCell(const MetadataEntry &cell, bool isChosen)
{
    static const QRegularExpression gap(R"([\s;|,]+)");
    const QString meaning = meaningOfYesUnder(cell.label).value_or("yes");
    if (meaning != "yes" && (saysYes(cell.value) || saysNo(cell.value))) {
        StatedAccess stated =
            StatedAccess::of(saysYes(cell.value) == (meaning == "open") ? "open" : "closed");
        stated.wording = cell.label + ": " + cell.value;
        return stated;
    }
    StatedAccess stated = StatedAccess::of(cell.value);
    if (const QStringList words = cell.value.split(gap, Qt::SkipEmptyParts);
        isChosen && stated.kind == StatedAccess::Kind::Unclear && !words.isEmpty() &&
        std::all_of(words.begin(), words.end(), isWebAddress))
        return {StatedAccess::Kind::Restricted, stated.wording, words};
    return stated;
}

/// Such a column says how a website shows an item, and nothing of the item.
bool steersItsSite(const Table &table, const QString &heading)
{
    static const QMap<Table::Generator, QStringList> headings{
        {Table::Generator::CollectionBuilder,
         {"parentid", "displaytemplate", "imagesmall", "imagethumb", "objecttranscript"}},
        {Table::Generator::Wax,
         {"order", "layout", "collection", "thumbnail", "full", "manifest"}}};
    return headings.value(table.generator).contains(columnKey(heading));
}

/// A plain "created" may be the record's day, so only Dublin Core's counts.
bool isSecondBestDate(const Table &table, const QString &heading)
{
    static const QStringList keys{"created", "issued", "datecreated", "dateissued"};
    return heading.startsWith('d', Qt::CaseInsensitive) &&
           fieldKeyOf(heading) != columnKey(heading) && keys.contains(fieldKeyOf(heading)) &&
           std::none_of(table.columns.begin(), table.columns.end(),
                        [](const QString &column) { return fieldKeyOf(column) == "date"; });
}

void appendParagraph(QString &text, const QString &more)
{
    text += (text.isEmpty() || more.isEmpty() ? "" : "\n") + more;
}

/// Returns whether the field is a detail too, or instead.
bool takeOwnField(Description &description, ColumnUse use, const MetadataEntry &field,
                  QStringList &warnings)
{
    switch (use) {
    case ColumnUse::Date:
        if (DateReading::of(field.value).kind == DateReading::Kind::Impossible)
            warnings.append(Tr::tr("“%1” is not a date: the calendar has no such day or month.")
                                .arg(field.value));
        else if (description.date.isEmpty())
            description.date = field.value;
        return true;
    case ColumnUse::Rights:
        if (const std::optional<QString> uri = rightsNamed(field.value);
            uri && (description.rights.isEmpty() || description.rights == uri)) {
            description.rights = *uri;
            return false;
        }
        if (field.value.startsWith("CC") || field.value.startsWith("Creative Commons"))
            warnings.append(Tr::tr("“%1” was kept as text, and sets no rights. A licence needs its "
                                   "version, as in CC BY-NC 4.0.")
                                .arg(field.value));
        return true;
    case ColumnUse::Summary:
        appendParagraph(description.summary, field.value);
        return false;
    case ColumnUse::Credit:
        appendParagraph(description.requiredStatement.value, field.value);
        return false;
    default:
        return use == ColumnUse::Detail;
    }
}

/// What only translations give, the first of them gives for the description too.
void fillGapsFromTranslations(Description &description, const QStringList &languages)
{
    for (const QString &language : languages) {
        const Translation translation = description.translations.value(language);
        for (const auto &[own, given] :
             {std::pair(&description.label, translation.label),
              {&description.summary, translation.summary},
              {&description.requiredStatement.value, translation.requiredStatement.value}}) {
            if (own->isEmpty())
                *own = given;
        }
        for (const auto &[label, detail] : translation.details.asKeyValueRange()) {
            const auto isIt = [&heading = label](const MetadataEntry &entry) {
                return entry.label == heading;
            };
            if (std::any_of(description.metadata.cbegin(), description.metadata.cend(),
                            [&isIt](const MetadataEntry &entry) {
                                return isIt(entry) && !entry.value.isEmpty();
                            }))
                continue;
            description.metadata.removeIf(isIt);
            for (const QString &value : detail.values)
                description.metadata.append({label, value});
        }
    }
}

} // namespace

ColumnUses usesWithin(const Table &table, const TableOptions &options)
{
    ColumnUses uses;
    for (const auto &[heading, use] : options.earlierUses.asKeyValueRange())
        uses.insert(table.columns.value(table.indexOf(heading), heading), use);
    for (const auto &[heading, use] : options.uses.asKeyValueRange()) {
        if (table.indexOf(heading) < 0)
            throw Error(Tr::tr("%1 has no column “%2”. Its columns are: %3.")
                            .arg(table.name, heading, table.columns.join(", ")));
        uses.insert(table.columns[table.indexOf(heading)], use);
    }
    return uses;
}

ColumnUse useOfColumn(const Table &table, const ColumnUses &chosen, const QString &heading)
{
    static const QHash<QString, ColumnUse> usual{{"date", ColumnUse::Date},
                                                 {"dcdate", ColumnUse::Date},
                                                 {"_date", ColumnUse::Date},
                                                 {"datum", ColumnUse::Date},
                                                 {"rights", ColumnUse::Rights},
                                                 {"dcrights", ColumnUse::Rights},
                                                 {"rightsstatement", ColumnUse::Rights},
                                                 {"licence", ColumnUse::Rights},
                                                 {"license", ColumnUse::Rights},
                                                 {"rechte", ColumnUse::Rights},
                                                 {"lizenz", ColumnUse::Rights},
                                                 {"droits", ColumnUse::Rights},
                                                 {"summary", ColumnUse::Summary},
                                                 {"abstract", ColumnUse::Summary},
                                                 {"credit", ColumnUse::Credit},
                                                 {"attribution", ColumnUse::Credit}};
    const QString base = translatedHeadingOf(table, heading);
    if (chosen.contains(heading) || chosen.contains(base))
        return chosen.value(heading, chosen.value(base));
    if (headsStaffNotes(base) || steersItsSite(table, base))
        return ColumnUse::Private;
    // "access" may as well head the names of access copies.
    if (meaningOfYesUnder(base) && !namesFile(table.rows.value(0).cells.value(table.indexOf(base))))
        return ColumnUse::Access;
    const ColumnUse use =
        isSecondBestDate(table, base) ? ColumnUse::Date : usual.value(fieldKeyOf(base));
    // Tables without translations have always had these two as details, and scripts read them
    // there.
    const bool staysDetail = (use == ColumnUse::Summary || use == ColumnUse::Credit) &&
                             !hasTranslatedColumn(table, base);
    const bool isChosenElsewhere = use == ColumnUse::Date && chosen.values().contains(use);
    return staysDetail || isChosenElsewhere ? ColumnUse::Detail : use;
}

QStringList describeByRow(Description &description, const Record &record, const Table &table,
                          const TableRoles &roles, const Table::Row &row)
{
    const QString titleHeading =
        roles.title < 0 ? QString() : translatedHeadingOf(table, table.columns[roles.title]);
    if (const ColumnUse use = record.uses.value(titleHeading);
        use != ColumnUse::Private && use != ColumnUse::Access)
        description.label = row.cells.value(roles.title).join(", ");
    QStringList warnings;
    QStringList languages;
    for (MetadataEntry field : record.fields) {
        const ColumnUse use = useOfColumn(table, record.uses, field.label);
        if (use == ColumnUse::Date)
            field.value = withoutUnknownYear(field.value);
        const QString language = TaggedName::of(field.label).language;
        if (language.isEmpty()) {
            // Such a column has always been a detail too, unless it was chosen.
            const bool isGuessedAccess =
                use == ColumnUse::Access && !record.uses.contains(field.label);
            if (isGuessedAccess || takeOwnField(description, use, field, warnings))
                description.metadata.append(field);
            continue;
        }
        if (field.value.isEmpty() || use == ColumnUse::Private || use == ColumnUse::Access)
            continue;
        languages.append(language);
        Translation &translation = description.translations[language];
        const QString heading = translatedHeadingOf(table, field.label);
        if (use == ColumnUse::Summary)
            appendParagraph(translation.summary, field.value);
        else if (use == ColumnUse::Credit)
            appendParagraph(translation.requiredStatement.value, field.value);
        else if (columnKey(heading) == columnKey(titleHeading) || columnKey(heading) == "title")
            translation.label = field.value;
        else
            translation.details[heading].values.append(field.value);
    }
    fillGapsFromTranslations(description, languages);
    return warnings;
}

StatedAccess accessStatedIn(const Record &record)
{
    StatedAccess stated;
    for (const MetadataEntry &field : record.fields) {
        if (record.uses.contains(field.label)) {
            if (record.uses[field.label] == ColumnUse::Access)
                stated.add(accessInCell(field, true));
        } else if (!namesFile({field.value})) {
            stated.add(meaningOfYesUnder(field.label) ? accessInCell(field, false)
                                                      : barrierInCell(field));
        }
    }
    return stated;
}

QStringList staffNotesIn(const Record &record)
{
    QStringList notes;
    for (const MetadataEntry &field : record.fields) {
        if (!record.uses.contains(field.label) && !field.value.isEmpty() &&
            headsStaffNotes(field.label))
            notes.append(field.value);
    }
    return notes;
}

} // namespace recto
