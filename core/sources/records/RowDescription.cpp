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

QString accessCellOf(const Record &record)
{
    QStringList cells;
    for (const MetadataEntry &field : record.fields) {
        if (record.uses.value(field.label) == ColumnUse::Access && !field.value.isEmpty())
            cells.append(field.value);
    }
    return cells.join(' ');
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
    static const QHash<QString, ColumnUse> usual{
        {"date", ColumnUse::Date},         {"dcdate", ColumnUse::Date},
        {"datum", ColumnUse::Date},        {"rights", ColumnUse::Rights},
        {"dcrights", ColumnUse::Rights},   {"rightsstatement", ColumnUse::Rights},
        {"licence", ColumnUse::Rights},    {"license", ColumnUse::Rights},
        {"rechte", ColumnUse::Rights},     {"lizenz", ColumnUse::Rights},
        {"droits", ColumnUse::Rights},     {"summary", ColumnUse::Summary},
        {"abstract", ColumnUse::Summary},  {"credit", ColumnUse::Credit},
        {"attribution", ColumnUse::Credit}};
    const QString base = translatedHeadingOf(table, heading);
    if (chosen.contains(heading) || chosen.contains(base))
        return chosen.value(heading, chosen.value(base));
    const ColumnUse use = usual.value(columnKey(base));
    // Tables without translations have always had these two as details, and scripts read them
    // there.
    const bool staysDetail = (use == ColumnUse::Summary || use == ColumnUse::Credit) &&
                             !hasTranslatedColumn(table, base);
    const bool isChosenElsewhere = use == ColumnUse::Date && chosen.values().contains(use);
    return staysDetail || isChosenElsewhere ? ColumnUse::Detail : use;
}

QStringList remarksOnUses(const Table &table, const TableOptions &options)
{
    static const QStringList headings{"access", "accessrights", "restricted", "visibility",
                                      "zugang", "zugriff",      "accès"};
    const ColumnUses uses = usesWithin(table, options);
    QStringList remarks;
    for (const QString &column : table.columns) {
        if (headings.contains(columnKey(column)) && !uses.contains(column))
            remarks.append(Tr::tr("The column “%1” is published as a detail, and restricts nothing "
                                  "unless it is chosen for access.")
                               .arg(column));
    }
    return remarks;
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
    for (const MetadataEntry &field : record.fields) {
        const ColumnUse use = useOfColumn(table, record.uses, field.label);
        const QString language = TaggedName::of(field.label).language;
        if (language.isEmpty()) {
            if (takeOwnField(description, use, field, warnings))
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

void applyAccessOf(const Record &record, const Record &earlier, Delivery &delivery)
{
    static const QStringList open{"open",  "public",     "openaccess", "opentoall", "unrestricted",
                                  "offen", "öffentlich", "frei",       "libre",     "ouvert"};
    static const QStringList closed{"restricted", "closed",        "private",
                                    "gesperrt",   "eingeschränkt", "intern",
                                    "restreint",  "fermé",         "privé"};
    static const QRegularExpression size(R"(\A(\d{1,6}) ?px\z)");
    const QString cell = accessCellOf(record);
    if (cell.isEmpty() || cell == accessCellOf(earlier))
        return;
    const QStringList words = cell.split(QRegularExpression(R"([\s;|,]+)"), Qt::SkipEmptyParts);
    delivery.roles.clear();
    delivery.maxUnauthorised.reset();
    if (!words.isEmpty() && std::all_of(words.begin(), words.end(), isWebAddress))
        delivery.roles = words;
    else if (closed.contains(columnKey(cell)) || cell.contains(size))
        delivery.maxUnauthorised = size.match(cell).captured(1).toInt();
    else if (!open.contains(columnKey(cell)))
        throw Error(Tr::tr("“%1” does not say who may see the item. Write open, restricted, a size "
                           "that stays open such as 400 px, or a role's address.")
                        .arg(cell));
}

} // namespace recto
