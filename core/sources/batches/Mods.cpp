#include "core/sources/batches/Mods.h"

#include "core/base/Xml.h"
#include "core/base/XmlTree.h"

#include <QDate>
#include <QXmlStreamWriter>

namespace recto {
namespace {

/// Marks the date that modsOf() writes for `navDate`, which is not one more line of metadata.
const QString navigationDateLabel = "navDate";

QString fullDateIn(const QString &text)
{
    for (const char *format : {"yyyy-MM-dd", "yyyyMMdd"}) {
        if (const QDate date = QDate::fromString(text.trimmed().section('T', 0, 0), format);
            date.isValid())
            return date.toString(Qt::ISODate);
    }
    return {};
}

QString joinedTexts(const QList<XmlElement> &elements, const QString &separator)
{
    QStringList texts;
    for (const XmlElement &element : elements) {
        if (!element.text.trimmed().isEmpty())
            texts.append(element.text.simplified());
    }
    return texts.join(separator);
}

void addEntry(Description &description, const QString &label, const QString &value)
{
    if (!value.trimmed().isEmpty())
        description.metadata.append({label, value.trimmed()});
}

void takeRights(Description &description, const QString &candidate)
{
    if (description.rights.isEmpty() && isRightsUri(candidate))
        description.rights = canonicalRights(candidate);
}

void readModsDates(const XmlElement &mods, CatalogueRecord &record)
{
    Description &description = record.description;
    for (const XmlElement &origin : mods.all("originInfo")) {
        for (const XmlElement &date : origin.all("dateIssued") + origin.all("dateCreated")) {
            if (origin.attributes["displayLabel"] != navigationDateLabel)
                addEntry(description, date.name == "dateIssued" ? "Date issued" : "Date created",
                         date.text);
            if (description.date.isEmpty() && !(description.date = fullDateIn(date.text)).isEmpty())
                record.isNewspaperIssue =
                    date.name == "dateIssued" && date.attributes["encoding"] != "w3cdtf";
        }
    }
}

QString titleOf(const XmlElement &title)
{
    const QString article = title.first("nonSort").text.simplified();
    const bool isElided = article.endsWith('\'') || article.endsWith(u'’') || article.endsWith('-');
    const QString main =
        joinedTexts(title.all("nonSort") + title.all("title"), isElided ? "" : " ");
    const QString whole = joinedTexts({{.text = main}, title.first("subTitle")}, ": ");
    return joinedTexts(
        QList<XmlElement>{{.text = whole}} + title.all("partNumber") + title.all("partName"), ". ");
}

CatalogueRecord readMods(const XmlElement &mods)
{
    CatalogueRecord record;
    Description &description = record.description;
    QList<XmlElement> titles = mods.all("titleInfo");
    std::stable_partition(titles.begin(), titles.end(), [](const XmlElement &title) {
        return !title.attributes.contains("type");
    });
    description.label = titleOf(titles.value(0));
    description.summary = mods.first("abstract").text.trimmed();
    for (const XmlElement &name : mods.all("name"))
        addEntry(description, "Name", joinedTexts(name.all("namePart"), ", "));
    readModsDates(mods, record);

    static const QList<std::pair<QString, QString>> paths{{"originInfo/publisher", "Publisher"},
                                                          {"originInfo/place/placeTerm", "Place"},
                                                          {"typeOfResource", "Type"},
                                                          {"genre", "Genre"},
                                                          {"language/languageTerm", "Language"},
                                                          {"physicalDescription/extent", "Extent"},
                                                          {"subject/*", "Subject"},
                                                          {"identifier", "Identifier"},
                                                          {"location/shelfLocator", "Shelfmark"},
                                                          {"note", "Note"},
                                                          {"accessCondition", "Rights"}};
    for (const auto &[path, label] : paths) {
        for (const XmlElement &element : mods.all(path)) {
            if (element.attributes.contains("displayLabel"))
                description.metadata.append(
                    {element.attributes["displayLabel"], element.text.trimmed()});
            else
                addEntry(description, label,
                         element.children.isEmpty()
                             ? element.text
                             : joinedTexts(element.all("namePart") + element.all("title"), ", "));
        }
    }
    for (const XmlElement &condition : mods.all("accessCondition"))
        takeRights(description, condition.attributes.value("href", condition.text));
    return record;
}

CatalogueRecord readDublinCore(const XmlElement &root)
{
    Description description;
    for (const XmlElement &element : root.children) {
        if (element.name == "title" && description.label.isEmpty())
            description.label = element.text.simplified();
        else if (element.name == "description" && description.summary.isEmpty())
            description.summary = element.text.trimmed();
        else
            addEntry(description, element.name.left(1).toUpper() + element.name.mid(1),
                     element.text);
        if (element.name == "date" && description.date.isEmpty())
            description.date = fullDateIn(element.text);
        if (element.name == "rights")
            takeRights(description, element.text);
    }
    return {description};
}

CatalogueRecord readMarc(const XmlElement &root)
{
    static const QHash<QString, QString> labels{
        {"100", "Name"},   {"700", "Name"}, {"260", "Publication"}, {"264", "Publication"},
        {"300", "Extent"}, {"500", "Note"}, {"650", "Subject"}};
    Description description;
    for (const XmlElement &field : root.all("datafield")) {
        const QString tag = field.attributes["tag"];
        if (tag == "245")
            description.label = joinedTexts(field.children, " ");
        else if (labels.contains(tag))
            addEntry(description, labels[tag], joinedTexts(field.children, " "));
    }
    return {description};
}

} // namespace

std::optional<QString> catalogueFormatOf(const QString &path)
{
    static const QHash<QString, QString> formats{{"mods", "mods"},
                                                 {"modsCollection", "mods"},
                                                 {"dc", "dc"},
                                                 {"record", "marc"},
                                                 {"collection", "marc"}};
    const QString root =
        path.endsWith(".xml", Qt::CaseInsensitive) ? rootElementOf(path) : QString();
    return formats.contains(root) ? std::optional(formats[root]) : std::nullopt;
}

CatalogueRecord readCatalogueRecord(const QString &path)
{
    const XmlElement root = readXml(path);
    if (root.name.startsWith("mods"))
        return readMods(root.name == "mods" ? root : root.first("mods"));
    if (root.name == "collection")
        return readMarc(root.first("record"));
    return root.name == "record" ? readMarc(root) : readDublinCore(root);
}

NamedFile catalogueFileOf(const Item &item)
{
    return item.files.value("mods", item.files.value("marc", item.files.value("dc")));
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

QByteArray modsOf(const CatalogueRecord &record)
{
    const Description &description = record.description;
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    const auto element = [&xml](const QString &name, const QString &attribute, const QString &value,
                                const QString &text) {
        xml.writeStartElement(name);
        xml.writeAttribute(attribute, xmlSafe(value));
        xml.writeCharacters(xmlSafe(text));
        xml.writeEndElement();
    };
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("mods");
    xml.writeDefaultNamespace("http://www.loc.gov/mods/v3");
    xml.writeNamespace("http://www.w3.org/1999/xlink", "xlink");
    xml.writeStartElement("titleInfo");
    xml.writeTextElement("title", xmlSafe(description.label));
    xml.writeEndElement();
    if (!description.summary.isEmpty())
        xml.writeTextElement("abstract", xmlSafe(description.summary));
    if (!description.date.isEmpty()) {
        xml.writeStartElement("originInfo");
        xml.writeAttribute("displayLabel", navigationDateLabel);
        element("dateIssued", "encoding", record.isNewspaperIssue ? "iso8601" : "w3cdtf",
                description.date);
        xml.writeEndElement();
    }
    for (const MetadataEntry &entry : description.metadata)
        element("note", "displayLabel", entry.label, entry.value);
    if (!description.rights.isEmpty())
        element("accessCondition", "xlink:href", canonicalRights(description.rights), {});
    xml.writeEndDocument();
    return bytes;
}

} // namespace recto
