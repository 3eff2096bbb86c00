#include "core/sources/batches/Mods.h"

#include "core/base/Error.h"
#include "core/base/Markup.h"
#include "core/base/Tr.h"
#include "core/base/XmlTree.h"
#include "core/model/Dates.h"
#include "core/model/FormatString.h"
#include "core/sources/batches/ModsReader.h"
#include "core/sources/mets/MetsRecord.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace recto {
namespace {

/// Where a reply has its records, by its root.
const QHash<QString, QString> recordsInReplies{
    {"OAI-PMH", "*/record/metadata/*"}, {"searchRetrieveResponse", "records/record/recordData/*"}};

void addEntry(Description &description, const QString &label, const QString &value)
{
    if (!value.trimmed().isEmpty())
        description.metadata.append({label, value.trimmed()});
}

CatalogueRecord readDublinCore(const XmlElement &root)
{
    Description description;
    StatedAccess access;
    for (const XmlElement &element : root.children) {
        if (element.name == "accessRights")
            access.add(StatedAccess::of(element.text));
        else if (element.name == "rights")
            access.add(StatedAccess::amongTerms(element.text));
        if (element.name == "title" && description.label.isEmpty())
            description.label = element.text.simplified();
        else if (element.name == "description" && description.summary.isEmpty())
            description.summary = element.text.trimmed();
        else
            addEntry(description, element.name.left(1).toUpper() + element.name.mid(1),
                     element.name == "date" ? withoutUnknownYear(element.text) : element.text);
        if (element.name == "date" && description.date.isEmpty())
            description.date = catalogueDateOf(element.text);
        if (element.name == "rights" && description.rights.isEmpty())
            description.rights = rightsNamed(element.text).value_or(QString());
    }
    return {.description = description, .access = access};
}

/// Field 506. Its first indicator is 0 where there are no restrictions.
StatedAccess accessInMarc(const XmlElement &field)
{
    StatedAccess access;
    if (field.attributes["ind1"] == "0")
        return StatedAccess::of("open");
    for (const XmlElement &part : field.children) {
        if (part.attributes["code"] == "a" || part.attributes["code"] == "f")
            access.add(StatedAccess::of(part.text));
    }
    return field.attributes["ind1"] == "1" && !access.withholds() ? StatedAccess::of("restricted")
                                                                  : access;
}

CatalogueRecord readMarc(const XmlElement &root)
{
    static const QHash<QString, QString> labels{
        {"100", "Name"},   {"700", "Name"}, {"260", "Publication"}, {"264", "Publication"},
        {"300", "Extent"}, {"500", "Note"}, {"650", "Subject"}};
    Description description;
    StatedAccess access;
    for (const XmlElement &field : root.all("datafield")) {
        const QString tag = field.attributes["tag"];
        if (tag == "245")
            description.label = joinedTexts(field.children, " ");
        else if (tag == "506")
            access.add(accessInMarc(field));
        else if (labels.contains(tag))
            addEntry(description, labels[tag], joinedTexts(field.children, " "));
    }
    return {.description = description, .access = access};
}

} // namespace

QString CatalogueRecord::fullTitle() const
{
    static const QRegularExpression mereNumber(
        R"(\A(\W|\d|\b([ivxlc]+|vol|volume|band|bd|teil|tome|t|part|no|nr|issue|heft|jg|jahrgang|ausgabe)\b)*+\z)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression caption(R"(\A\p{L}+\.? )");
    const QString &own = description.label;
    const QRegularExpression itsNumber(
        R"((?<!\w))" + QRegularExpression::escape(QString(part).remove(caption)) + R"(\W*\z)");
    const bool isNumbered = !part.isEmpty() && own.contains(itsNumber);
    // The two are often spelt a little differently, or one has a subtitle.
    const QString ownKey = columnKey(own);
    const QString hostKey = columnKey(hostTitle);
    if (!ownKey.startsWith(hostKey) && !hostKey.startsWith(ownKey))
        return isNumbered || own.contains(mereNumber) ? hostTitle + ", " + own : own;
    QStringList parts{own.isEmpty() ? hostTitle : own};
    if (!isNumbered)
        parts.append(part);
    if (!hostTitle.isEmpty() && isIsoDay(description.date) &&
        !parts.join(' ').contains(description.date))
        parts.append(description.date);
    parts.removeAll("");
    return parts.join(", ");
}

QString recordElementOf(const QString &path)
{
    static const QRegularExpression record(
        R"(<(?:\w+:)?(?:metadata|recordData)(?:\s[^>]*)?>(?:\s|<!--.*?-->)*<(?:[\w.-]+:)?([\w.-]+))",
        QRegularExpression::DotMatchesEverythingOption);
    const QString root = rootElementOf(path);
    return recordsInReplies.contains(root) ? record.match(asciiHeadOf(path)).captured(1) : root;
}

XmlElement recordWithin(const XmlElement &root, const QString &path)
{
    if (!recordsInReplies.contains(root.name))
        return root;
    const QList<XmlElement> records = root.all(recordsInReplies[root.name]);
    if (records.size() != 1)
        throw Error(
            Tr::tr("%1 is a server's reply with %n record(s). Save one record in each file.",
                   nullptr, int(records.size()))
                .arg(QFileInfo(path).fileName()));
    return records.first();
}

std::optional<QString> catalogueFormatOf(const QString &path)
{
    static const QHash<QString, QString> formats{{"mods", "mods"},
                                                 {"modsCollection", "mods"},
                                                 {"dc", "dc"},
                                                 {"record", "marc"},
                                                 {"collection", "marc"}};
    const QString root =
        path.endsWith(".xml", Qt::CaseInsensitive) ? recordElementOf(path) : QString();
    return formats.contains(root) ? std::optional(formats[root]) : std::nullopt;
}

CatalogueRecord readCatalogueRecord(const QString &path)
{
    const XmlElement root = recordWithin(readXml(path), path);
    if (root.name != "mets") {
        CatalogueRecord record = catalogueRecordOf(root);
        record.description.label = record.fullTitle();
        return record;
    }
    const MetsRecord record(root, path);
    return {record.description, false, record.statedAccess, record.staffNotes};
}

CatalogueRecord catalogueRecordOf(const XmlElement &root)
{
    if (root.name.startsWith("mods"))
        return readMods(root.name == "mods" ? root : root.first("mods"));
    if (root.name == "collection")
        return readMarc(root.first("record"));
    return root.name == "record" ? readMarc(root) : readDublinCore(root);
}

NamedFile catalogueFileOf(const Item &item)
{
    for (const char *name : {"mods", "mets", "marc", "dc"}) {
        if (item.files.contains(name))
            return item.files[name];
    }
    return {};
}

Description cataloguedDescriptionOf(const Item &item)
{
    const QString path = catalogueFileOf(item).path;
    try {
        return path.isEmpty() ? Description() : readCatalogueRecord(path).description;
    } catch (const Error &) {
        return {};
    }
}

} // namespace recto
