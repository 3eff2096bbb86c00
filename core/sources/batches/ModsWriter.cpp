#include "core/base/Xml.h"
#include "core/model/Dates.h"
#include "core/sources/batches/ModsReader.h"
#include "core/sources/batches/Relators.h"

#include <QRegularExpression>
#include <QXmlStreamWriter>

namespace recto {
namespace {

class ModsWriter
{
public:
    /// `prefix` is empty, or "mods:".
    ModsWriter(QXmlStreamWriter &xml, const CatalogueRecord &record, const QString &prefix)
        : m_xml(xml)
        , m_record(record)
        , m_description(record.description)
        , m_prefix(prefix)
    {
    }

    void write(const QString &uuid)
    {
        open("mods", {{m_prefix.isEmpty() ? "xmlns" : "xmlns:mods", "http://www.loc.gov/mods/v3"},
                      {"xmlns:xlink", "http://www.w3.org/1999/xlink"}});
        writeTitle(m_description.label, {});
        writeTexts(m_description.summary, m_description.requiredStatement, {});
        for (const auto &[language, translation] : m_description.translations.asKeyValueRange()) {
            if (!translation.label.isEmpty())
                writeTitle(translation.label, language);
            writeTexts(translation.summary, translation.requiredStatement, language);
        }
        writeOrigin(!uuid.isEmpty());
        writeDetails();
        if (!uuid.isEmpty())
            writeDetailsByKind(uuid);
        if (!m_description.rights.isEmpty())
            add("accessCondition", {{"type", "use and reproduction"},
                                    {"xlink:href", canonicalRights(m_description.rights)}});
        writeRecordInfo(uuid);
        close();
    }

private:
    void open(const QString &name, XmlAttributes attributes = {})
    {
        startElement(m_xml, m_prefix + name, attributes);
    }
    void close() { m_xml.writeEndElement(); }

    /// At a path such as "place/placeTerm". The attributes are its last element's.
    void add(const QString &path, XmlAttributes attributes, const QString &text = {})
    {
        if (!path.contains('/')) {
            writeElement(m_xml, m_prefix + path, attributes, text);
            return;
        }
        open(path.section('/', 0, 0));
        add(path.section('/', 1), attributes, text);
        close();
    }

    QStringList valuesUnder(const QString &label) const
    {
        QStringList values;
        for (const MetadataEntry &entry : m_description.metadata) {
            if (entry.label.compare(label, Qt::CaseInsensitive) == 0 && !entry.value.isEmpty())
                values.append(entry.value);
        }
        return values;
    }

    void writeTitle(const QString &title, const QString &language)
    {
        open("titleInfo",
             {{"type", language.isEmpty() ? "" : "translated"}, {"xml:lang", language}});
        add("title", {}, title);
        close();
    }

    void writeTexts(const QString &summary, const MetadataEntry &credit, const QString &language)
    {
        if (!summary.isEmpty())
            add("abstract", {{"xml:lang", language}}, summary);
        if (credit != MetadataEntry())
            add("accessCondition",
                {{"type", creditConditionType},
                 {"displayLabel", credit.label},
                 {"xml:lang", language}},
                credit.value);
    }

    void writeOrigin(bool isForProfile)
    {
        static const QRegularExpression iso(R"(\A\d{4}(-\d\d){0,2}\z)");
        const QString &date = m_description.date;
        const QStringList places = isForProfile ? valuesUnder("Place") : QStringList();
        const QStringList publishers = isForProfile ? valuesUnder("Publisher") : QStringList();
        if (date.isEmpty() && places.isEmpty() && publishers.isEmpty())
            return;
        open("originInfo",
             {{"displayLabel", ownDateLabel}, {"eventType", isForProfile ? "publication" : ""}});
        for (const QString &place : places)
            add("place/placeTerm", {{"type", "text"}}, place);
        for (const QString &publisher : publishers)
            add("publisher", {}, publisher);
        const QString encoding = m_record.isNewspaperIssue ? "iso8601" : "w3cdtf";
        if (isForProfile && date.contains(iso))
            add("dateIssued", {{"encoding", "iso8601"}, {"keyDate", "yes"}}, date);
        else if (!date.isEmpty())
            add("dateIssued", {{"encoding", isIsoDay(date) ? encoding : QString()}}, date);
        close();
    }

    /// A detail and its translations share an altRepGroup.
    void writeDetails()
    {
        const QMap<QString, Translation> &translations = m_description.translations;
        QStringList translated;
        for (const MetadataEntry &entry : m_description.metadata) {
            const auto hasIt = [&entry](const Translation &each) {
                return each.details.contains(entry.label);
            };
            if (!translated.contains(entry.label) &&
                std::any_of(translations.begin(), translations.end(), hasIt))
                translated.append(entry.label);
            open("note", {{"type", ownNoteType}});
            m_xml.writeAttribute("displayLabel", xmlSafe(entry.label));
            if (translated.contains(entry.label))
                m_xml.writeAttribute("altRepGroup",
                                     QString::number(translated.indexOf(entry.label) + 1));
            m_xml.writeCharacters(xmlSafe(entry.value));
            close();
        }
        for (qsizetype group = 0; group < translated.size(); ++group) {
            for (const auto &[language, translation] : translations.asKeyValueRange())
                writeTranslated(translation.details[translated[group]], translated[group],
                                group + 1, language);
        }
    }

    void writeTranslated(const TranslatedDetail &detail, const QString &label, qsizetype group,
                         const QString &language)
    {
        const bool isLabelAlone = detail.values.isEmpty() && !detail.label.isEmpty();
        for (const QString &value : isLabelAlone ? QStringList("") : detail.values)
            add("note",
                {{"type", ownNoteType},
                 {"displayLabel", detail.label.isEmpty() ? label : detail.label},
                 {"altRepGroup", QString::number(group)},
                 {"xml:lang", language}},
                value);
    }

    /// Other systems look for these in MODS's own elements, and not in notes.
    void writeDetailsByKind(const QString &uuid)
    {
        static const QList<std::pair<QString, QString>> paths{
            {"Subject", "subject/topic"},
            {"Genre", "genre"},
            {"Extent", "physicalDescription/extent"}};
        static const QRegularExpression scheme(
            R"(\A(?:(urn):|(doi):|https?://(?:dx\.)?(doi)\.org/|https?://hdl\.(handle)\.net/))");
        for (const QString &value : valuesUnder("Identifier") + QStringList("urn:uuid:" + uuid)) {
            const QRegularExpressionMatch match = scheme.match(value);
            const QString other = value.startsWith("http") ? "purl" : "local";
            add("identifier",
                {{"type", match.hasMatch() ? match.captured(match.lastCapturedIndex()) : other}},
                value);
        }
        for (const auto &[label, path] : paths) {
            for (const QString &value : valuesUnder(label))
                add(path, {}, value);
        }
        if (const QStringList marks = valuesUnder("Shelfmark");
            !marks.isEmpty() && !m_description.provider.name.isEmpty()) {
            open("location");
            add("physicalLocation", {}, m_description.provider.name);
            add("shelfLocator", {}, marks.first());
            close();
        }
        for (const auto &[label, value] : m_description.metadata) {
            if (const QString code = relatorCodeOf(nameInWords(label));
                !code.isEmpty() && code != "pbl" && !value.isEmpty()) {
                open("name");
                add("namePart", {}, value);
                add("role/roleTerm", {{"type", "code"}, {"authority", "marcrelator"}}, code);
                close();
            }
        }
    }

    void writeRecordInfo(const QString &uuid)
    {
        if (uuid.isEmpty() && m_description.language.isEmpty())
            return;
        open("recordInfo");
        if (!uuid.isEmpty())
            add("recordIdentifier", {{"source", ownRecordSource}}, uuid);
        if (!m_description.language.isEmpty())
            add("languageOfCataloging/languageTerm", {{"type", "code"}, {"authority", "rfc4646"}},
                m_description.language);
        close();
    }

    QXmlStreamWriter &m_xml;
    const CatalogueRecord &m_record;
    const Description &m_description;
    QString m_prefix;
};

} // namespace

void writeMods(QXmlStreamWriter &xml, const CatalogueRecord &record, const QString &uuid)
{
    ModsWriter(xml, record, "mods:").write(uuid);
}

QByteArray modsOf(const CatalogueRecord &record)
{
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    ModsWriter(xml, record, {}).write({});
    xml.writeEndDocument();
    return bytes;
}

} // namespace recto
