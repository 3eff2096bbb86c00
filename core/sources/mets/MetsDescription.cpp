#include "core/sources/mets/MetsDescription.h"

#include "core/model/Dates.h"
#include "core/sources/mets/WorkflowFields.h"

#include <QRegularExpression>

namespace recto {
namespace {

void fillGapsOfRecord(CatalogueRecord &record, const CatalogueRecord &other)
{
    Description &own = record.description;
    for (const auto field : {&Description::label, &Description::summary, &Description::date,
                             &Description::rights, &Description::viewingDirection}) {
        if ((own.*field).isEmpty())
            own.*field = other.description.*field;
    }
    if (own.metadata.isEmpty())
        own.metadata = other.description.metadata;
    for (const auto field : {&CatalogueRecord::hostTitle, &CatalogueRecord::part}) {
        if ((record.*field).isEmpty())
            record.*field = other.*field;
    }
    record.access.add(other.access);
}

/// `data` is a section's xmlData.
CatalogueRecord recordInSection(const XmlElement &data)
{
    const XmlElement inner = data.children.value(0);
    CatalogueRecord record;
    if (QStringList{"mods", "modsCollection", "dc", "record"}.contains(inner.name))
        record = catalogueRecordOf(inner);
    else if (!data.all("titleInfo").isEmpty() ||
             inner.name == "accessCondition") // Neither kind needs an element around it.
        record = catalogueRecordOf({.name = "mods", .children = data.children});
    else if (!data.all("title").isEmpty() || !data.all("accessRights").isEmpty())
        record = catalogueRecordOf(data);
    for (const XmlElement &fields :
         data.all("kitodo") + inner.all("extension/goobi") + inner.all("extension/kitodo"))
        fillGapsOfRecord(record, readWorkflowFields(fields));
    return record;
}

/// Of the kinds of division that are delivered by themselves, and those that lead to them.
bool isPartOfSerial(const XmlElement &division)
{
    static const QRegularExpression type(
        R"(\A(newspaper|periodical)?[ _]?(volume|issue|year|month|day)\z)",
        QRegularExpression::CaseInsensitiveOption);
    return division.attributes["TYPE"].contains(type);
}

} // namespace

MetsDescriptions::MetsDescriptions(const XmlElement &root)
    : m_firstId(root.first("dmdSec").attributes["ID"])
{
    for (const XmlElement &section : root.all("dmdSec") + root.all("amdSec/*")) {
        const CatalogueRecord record = recordInSection(section.first("mdWrap/xmlData"));
        m_all.access.add(record.access);
        m_all.staffNotes += record.staffNotes;
        if (section.name == "dmdSec")
            m_records.insert(section.attributes["ID"], record);
    }
}

CatalogueRecord MetsDescriptions::of(const XmlElement &division) const
{
    static const QRegularExpression ofScans("ELEC|DIGI");
    QStringList ids = division.attributes["DMDID"].simplified().split(' ', Qt::SkipEmptyParts);
    // docWorks describes the electronic version beside the print, and often before it.
    std::stable_partition(ids.begin(), ids.end(),
                          [](const QString &id) { return !id.contains(ofScans); });
    CatalogueRecord record = ids.isEmpty() ? CatalogueRecord() : m_records.value(ids.first());
    for (const QString &id : ids.mid(1)) {
        CatalogueRecord other = m_records.value(id);
        if (id.contains(ofScans))
            other.description.date.clear();
        fillGapsOfRecord(record, other);
    }
    return record;
}

CatalogueRecord MetsDescriptions::ofWork(const QList<XmlElement> &divisions,
                                         const XmlElement &physical) const
{
    const XmlElement &work = divisions.last();
    CatalogueRecord record = of(work);
    QString day;
    CatalogueRecord whole; // The nearest that has a record.
    QString wholeTitle;
    for (const XmlElement &division : divisions) {
        if (const QString label = division.attributes["ORDERLABEL"].trimmed(); isIsoDay(label))
            day = label;
        if (&division == &work)
            break;
        if (division.attributes.contains("DMDID"))
            whole = of(division);
        if (wholeTitle.isEmpty())
            wholeTitle = whole.description.label.isEmpty()
                             ? division.attributes["LABEL"].simplified()
                             : whole.description.label;
    }
    Description &description = record.description;
    if (!work.attributes.contains("DMDID")) {
        record = whole.description != Description() ? whole : of(physical);
        if (description == Description())
            record = m_records.value(m_firstId);
        if (divisions.size() > 1 && description.label == wholeTitle)
            description.label.clear();
    }
    const QString label = work.attributes["LABEL"].simplified();
    if (isIsoDay(description.label))
        day = description.label;
    if (!day.isEmpty() && !isIsoDay(description.date))
        description.date = day;
    const CatalogueRecord bound = of(physical);
    fillGapsOfRecord(
        record,
        {.description = {.label = label,
                         .rights = whole.description.rights,
                         .viewingDirection = bound.description.viewingDirection},
         .hostTitle = wholeTitle,
         .part = divisions.size() > 1 ? work.attributes["ORDERLABEL"].simplified() : QString()});
    return record;
}

QList<XmlElement> workWithin(const XmlElement &top)
{
    QList<XmlElement> divisions{top};
    const bool isPartOfOther = !top.all("mptr").isEmpty();
    for (QList<XmlElement> inner = top.all("div"); inner.size() == 1;
         inner = divisions.last().all("div")) {
        const XmlElement &outer = divisions.last();
        const bool isMereFrame = !outer.attributes.contains("DMDID") &&
                                 (isPartOfOther || !outer.attributes.contains("TYPE"));
        // A series' own record points to its volume, and is not about it.
        const bool isElsewhere = !inner[0].all("mptr").isEmpty() && inner[0].all("div").isEmpty();
        if (isElsewhere ||
            (outer.all("mptr").isEmpty() && !isMereFrame && !isPartOfSerial(inner[0])))
            break;
        divisions.append(inner[0]);
    }
    return divisions;
}

} // namespace recto
