#include "core/sources/mets/WorkflowFields.h"

#include "core/base/XmlTree.h"
#include "core/sources/batches/ModsReader.h"
#include "core/sources/batches/Relators.h"

namespace recto {
namespace {

/// The texts of the fields of these names, the first name's first. Goobi has a person's parts as
/// elements of such names.
QStringList fieldTextsIn(const XmlElement &parent, const QStringList &names)
{
    QStringList texts;
    for (const QString &name : names) {
        for (const XmlElement &field : parent.children) {
            if (field.attributes.value("name", field.name).compare(name, Qt::CaseInsensitive) == 0)
                texts.append(field.text.simplified());
        }
    }
    texts.removeAll("");
    return texts;
}

/// Without a value if the field is no person.
MetadataEntry personInField(const XmlElement &field)
{
    const QStringList parts = fieldTextsIn(field, {"lastName", "firstName"});
    const QString shown = fieldTextsIn(field, {"displayName"}).value(0);
    const QString role =
        labelOfRole(fieldTextsIn(field, {"role", "roleCode"}).value(0, field.attributes["name"]));
    return {role.isEmpty() || role == "Person" ? "Name" : role,
            !parts.isEmpty() || shown == "," ? parts.join(", ") : shown};
}

} // namespace

CatalogueRecord readWorkflowFields(const XmlElement &fields)
{
    static const QList<std::pair<QString, QStringList>> details{
        {"Publisher", {"PublisherName"}},
        {"Place", {"PlaceOfPublication"}},
        {"Language", {"DocLanguage"}},
        {"Extent", {"SizeSourcePrint"}},
        {"Subject", {"Subject", "SubjectTopic"}},
        {"Identifier", {"CatalogIDDigital", "_urn"}},
        {"Shelfmark", {"shelfmarksource", "ShelfMark"}}};
    const auto first = [&fields](const QStringList &names) {
        return fieldTextsIn(fields, names).value(0);
    };
    CatalogueRecord record;
    Description &description = record.description;
    description.label = first({"TitleDocMain", "MainTitle", "Title", "TitleDocMainShort"});
    if (const QString subtitle = first({"TitleDocSub1"});
        !subtitle.isEmpty() && !description.label.isEmpty())
        description.label += ": " + subtitle;
    description.summary = first({"Abstract"});
    description.date = catalogueDateOf(first({"DateIssued", "PublicationDate", "PublicationYear",
                                              "DateOfOrigin", "PublicationYearSorting"}));
    description.rights =
        rightsNamed(first({"UseAndReproductionLicense", "License"})).value_or(QString());
    if (first({"_directionRTL"}).compare("true", Qt::CaseInsensitive) == 0)
        description.viewingDirection = "right-to-left";
    record.part = first({"CurrentNo"});
    for (const XmlElement &field : fields.children) {
        if (const MetadataEntry person = personInField(field); !person.value.isEmpty())
            description.metadata.append(person);
    }
    for (const auto &[label, names] : details) {
        for (const QString &text : fieldTextsIn(fields, names))
            description.metadata.append({label, text});
    }
    for (const QString &text :
         fieldTextsIn(fields, {"AccessCondition", "AccessStatus", "RestrictionOnAccess",
                               "RestrictionOnAccessLicense"})) {
        if (!rightsNamed(text))
            record.access.add(StatedAccess::of(text));
    }
    return record;
}

} // namespace recto
