#include "core/base/Xml.h"
#include "core/model/Dates.h"
#include "core/sources/batches/ModsReader.h"

#include <QXmlStreamWriter>

namespace recto {
namespace {

void writeModsTitle(QXmlStreamWriter &xml, const QString &title, const QString &language)
{
    xml.writeStartElement("titleInfo");
    writeAttributes(xml,
                    {{"type", language.isEmpty() ? "" : "translated"}, {"xml:lang", language}});
    xml.writeTextElement("title", xmlSafe(title));
    xml.writeEndElement();
}

void writeModsTexts(QXmlStreamWriter &xml, const QString &summary, const MetadataEntry &credit,
                    const QString &language)
{
    if (!summary.isEmpty())
        writeElement(xml, "abstract", {{"xml:lang", language}}, summary);
    if (credit != MetadataEntry())
        writeElement(
            xml, "accessCondition",
            {{"type", creditConditionType}, {"displayLabel", credit.label}, {"xml:lang", language}},
            credit.value);
}

/// A detail and its translations share an altRepGroup.
void writeModsDetails(QXmlStreamWriter &xml, const Description &description)
{
    QStringList translated;
    for (const MetadataEntry &entry : description.metadata) {
        const auto hasIt = [&entry](const Translation &each) {
            return each.details.contains(entry.label);
        };
        if (!translated.contains(entry.label) &&
            std::any_of(description.translations.begin(), description.translations.end(), hasIt))
            translated.append(entry.label);
        xml.writeStartElement("note");
        xml.writeAttribute("type", ownNoteType);
        xml.writeAttribute("displayLabel", xmlSafe(entry.label));
        if (translated.contains(entry.label))
            xml.writeAttribute("altRepGroup", QString::number(translated.indexOf(entry.label) + 1));
        xml.writeCharacters(xmlSafe(entry.value));
        xml.writeEndElement();
    }
    for (qsizetype group = 0; group < translated.size(); ++group) {
        for (const auto &[language, translation] : description.translations.asKeyValueRange()) {
            const TranslatedDetail detail = translation.details[translated[group]];
            const bool isLabelAlone = detail.values.isEmpty() && !detail.label.isEmpty();
            for (const QString &value : isLabelAlone ? QStringList("") : detail.values)
                writeElement(
                    xml, "note",
                    {{"type", ownNoteType},
                     {"displayLabel", detail.label.isEmpty() ? translated[group] : detail.label},
                     {"altRepGroup", QString::number(group + 1)},
                     {"xml:lang", language}},
                    value);
        }
    }
}

} // namespace

void writeMods(QXmlStreamWriter &xml, const CatalogueRecord &record)
{
    const Description &description = record.description;
    xml.writeStartElement("mods");
    xml.writeAttribute("xmlns", "http://www.loc.gov/mods/v3");
    xml.writeAttribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
    writeModsTitle(xml, description.label, {});
    writeModsTexts(xml, description.summary, description.requiredStatement, {});
    for (const auto &[language, translation] : description.translations.asKeyValueRange()) {
        if (!translation.label.isEmpty())
            writeModsTitle(xml, translation.label, language);
        writeModsTexts(xml, translation.summary, translation.requiredStatement, language);
    }
    if (!description.date.isEmpty()) {
        const QString encoding = record.isNewspaperIssue ? "iso8601" : "w3cdtf";
        xml.writeStartElement("originInfo");
        xml.writeAttribute("displayLabel", ownDateLabel);
        writeElement(xml, "dateIssued",
                     {{"encoding", isIsoDay(description.date) ? encoding : QString()}},
                     description.date);
        xml.writeEndElement();
    }
    writeModsDetails(xml, description);
    if (!description.rights.isEmpty())
        writeElement(xml, "accessCondition", {{"xlink:href", canonicalRights(description.rights)}});
    if (!description.language.isEmpty()) {
        xml.writeStartElement("recordInfo");
        xml.writeStartElement("languageOfCataloging");
        writeElement(xml, "languageTerm", {{"type", "code"}, {"authority", "rfc4646"}},
                     description.language);
        xml.writeEndElement();
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

QByteArray modsOf(const CatalogueRecord &record)
{
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    writeMods(xml, record);
    xml.writeEndDocument();
    return bytes;
}

} // namespace recto
