#include "core/sources/mets/MetsRecord.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/model/ItemLimits.h"
#include "core/model/Limits.h"
#include "core/sources/batches/ModsReader.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace recto {
namespace {

void gatherMetsFiles(const XmlElement &group, const QString &use, qsizetype index,
                     QHash<QString, MetsFile> &files)
{
    const QString ownUse = group.attributes.value("USE", use);
    for (const XmlElement &child : group.children) {
        if (child.name == "fileGrp")
            gatherMetsFiles(child, ownUse, index, files);
        if (child.name != "file")
            continue;
        MetsFile file{child.attributes.value("USE", ownUse),
                      index,
                      child.attributes["MIMETYPE"].toLower(),
                      {},
                      {child.attributes["CHECKSUMTYPE"], child.attributes["CHECKSUM"].trimmed()}};
        for (const XmlElement &location : child.all("FLocat"))
            file.locations.append(location.attributes["href"].trimmed());
        file.locations.removeAll("");
        files.insert(child.attributes["ID"].trimmed(), file);
    }
}

/// An fptr names its file itself, or through areas within it.
QStringList fileIdsIn(const XmlElement &element)
{
    QStringList ids{element.attributes["FILEID"].trimmed()};
    for (const XmlElement &child : element.children) {
        if (child.name != "div")
            ids += fileIdsIn(child);
    }
    ids.removeAll("");
    return ids;
}

/// By ORDER where all of them have one, since the document's own order need not be the book's.
QList<XmlElement> divisionsOf(const XmlElement &parent)
{
    QList<XmlElement> divisions = parent.all("div");
    const auto orderOf = [](const XmlElement &division) {
        return division.attributes["ORDER"].trimmed();
    };
    if (std::none_of(divisions.cbegin(), divisions.cend(),
                     [&](const XmlElement &each) { return orderOf(each).isEmpty(); }))
        std::stable_sort(divisions.begin(), divisions.end(),
                         [&](const XmlElement &left, const XmlElement &right) {
                             return orderOf(left).toLongLong() < orderOf(right).toLongLong();
                         });
    return divisions;
}

/// The top division's own files, such as a PDF of the whole, are no page.
QList<XmlElement> pageDivisionsIn(const XmlElement &parent, bool isTop = true)
{
    const QList<XmlElement> divisions = divisionsOf(parent);
    if (!isTop && (divisions.isEmpty() || parent.attributes["TYPE"].toLower() == "page"))
        return {parent};
    QList<XmlElement> pages;
    for (const XmlElement &division : divisions)
        pages += pageDivisionsIn(division, false);
    return divisions.isEmpty() && !fileIdsIn(parent).isEmpty() ? QList{parent} : pages;
}

XmlElement structureOfType(const XmlElement &root, const QString &type)
{
    for (const XmlElement &map : root.all("structMap")) {
        if (map.attributes["TYPE"].compare(type, Qt::CaseInsensitive) == 0)
            return map.first("div");
    }
    return {};
}

/// Goobi and Kitodo write " - " or "uncounted" for a page without a number.
QString labelOfPageDivision(const XmlElement &division, qsizetype place)
{
    static const QStringList uncounted{"-", "–", "uncounted", "[uncounted]"};
    const QString given = division.attributes["ORDERLABEL"].simplified();
    const QString number = QString::number(place);
    if (uncounted.contains(given, Qt::CaseInsensitive))
        return '[' + number + ']';
    const QString label = given.isEmpty() ? division.attributes["LABEL"].simplified() : given;
    return label.isEmpty() ? number : label;
}

/// "Title page" for title_page and TitlePage.
QString typeInWords(QString type)
{
    type = type.replace(QRegularExpression("(?<=[a-z])(?=[A-Z])|_"), " ").simplified().toLower();
    return type.left(1).toUpper() + type.mid(1);
}

/// Goobi's own files have these in place of MODS.
Description goobiDescriptionIn(const XmlElement &mods)
{
    Description description;
    for (const XmlElement &field : mods.all("extension/goobi/metadata")) {
        if (field.attributes["name"] == "TitleDocMain")
            description.label = field.text.simplified();
        else if (field.attributes["name"] == "PublicationYear")
            description.date = catalogueDateOf(field.text);
    }
    return description;
}

std::optional<CatalogueRecord> recordInSection(const XmlElement &data)
{
    const XmlElement record = data.children.value(0);
    if (record.name.startsWith("mods") && !record.first("extension/goobi").name.isEmpty() &&
        record.all("titleInfo").isEmpty())
        return CatalogueRecord{goobiDescriptionIn(record)};
    if (QStringList{"mods", "modsCollection", "dc", "record"}.contains(record.name))
        return catalogueRecordOf(record);
    if (!data.all("title").isEmpty()) // Dublin Core needs no element around it.
        return catalogueRecordOf(data);
    return std::nullopt;
}

class MetsSections
{
public:
    explicit MetsSections(const XmlElement &root)
    {
        for (const XmlElement &section : root.all("dmdSec"))
            m_records.insert(section.attributes["ID"], section.first("mdWrap/xmlData"));
        for (const XmlElement &link : root.all("structLink/smLink"))
            m_links.insert(link.attributes["from"].section('#', -1),
                           link.attributes["to"].section('#', -1));
    }

    Description descriptionOf(const QString &ids) const
    {
        for (const QString &id : ids.simplified().split(' ')) {
            if (const std::optional<CatalogueRecord> record = recordInSection(m_records.value(id)))
                return record->description;
        }
        return {};
    }

    void appendOutline(const XmlElement &parent, int depth, const QHash<QString, int> &positions,
                       QList<Bookmark> &outline) const
    {
        for (const XmlElement &division :
             depth > limits::contentsDepth ? QList<XmlElement>() : parent.all("div")) {
            Bookmark entry{titleOfDivision(division), 0, depth};
            for (const QString &target :
                 m_links.values(division.attributes["ID"]) + fileIdsIn(division)) {
                if (const int position = positions.value(target); position > 0) {
                    entry.position =
                        entry.position == 0 ? position : std::min(entry.position, position);
                    entry.lastPosition = std::max(entry.lastPosition, position);
                }
            }
            const qsizetype index = outline.size();
            outline.append(entry);
            appendOutline(division, depth + 1, positions, outline);
            if (entry.position == 0 && outline.size() == index + 1)
                outline.removeLast();
        }
    }

private:
    QString titleOfDivision(const XmlElement &division) const
    {
        QStringList titles{division.attributes["LABEL"].simplified(),
                           descriptionOf(division.attributes["DMDID"]).label,
                           division.attributes["ORDERLABEL"].simplified(),
                           typeInWords(division.attributes["TYPE"])};
        titles.removeAll("");
        return titles.value(0, Tr::tr("Untitled"));
    }

    QHash<QString, XmlElement> m_records;
    QMultiHash<QString, QString> m_links;
};

/// The DFG Viewer's section, and Recto's own.
void readAdministration(const XmlElement &root, MetsRecord &record)
{
    Description &description = record.description;
    const XmlElement rights = root.first("amdSec/rightsMD/mdWrap/xmlData/rights");
    const auto addressIn = [&rights](const QString &name) {
        const QString text = rights.first(name).text.trimmed();
        return isWebAddress(text) ? text : QString();
    };
    description.provider = {rights.first("owner").text.simplified(), addressIn("ownerSiteURL"),
                            addressIn("ownerLogo")};
    if (description.rights.isEmpty())
        description.rights = rightsNamed(rights.first("license").text).value_or(QString());

    static const QStringList directions{"right-to-left", "top-to-bottom", "bottom-to-top"};
    static const QStringList behaviors{"paged", "continuous", "individuals", "unordered"};
    const XmlElement own = root.first("amdSec/techMD/mdWrap/xmlData/presentation");
    description.viewingDirection =
        directions.value(directions.indexOf(own.attributes["viewingDirection"]));
    description.behavior = behaviors.value(behaviors.indexOf(own.attributes["behavior"]));
    description.thumbnailPosition = std::max(0, own.attributes["cover"].toInt());
}

/// What Recto's own section says, which is more than MODS can.
StatedAccess accessInOwnSection(const XmlElement &own)
{
    if (own.attributes.contains("undecided"))
        return {StatedAccess::Kind::Unclear, own.attributes["undecided"], {}, 0};
    StatedAccess stated{StatedAccess::Kind::Restricted, "restricted"};
    if (own.attributes.contains("openUpTo"))
        stated.openUpTo = std::max(0, own.attributes["openUpTo"].toInt());
    for (const XmlElement &role : own.all("role"))
        stated.roles.append(role.text.trimmed());
    return stated.openUpTo || !stated.roles.isEmpty() ? stated : StatedAccess();
}

/// Access is an item's, so a chapter or a page that is closed closes all of it.
void readWithheld(const XmlElement &root, MetsRecord &record)
{
    for (const XmlElement &data :
         root.all("dmdSec/mdWrap/xmlData") + root.all("amdSec/*/mdWrap/xmlData")) {
        const CatalogueRecord part = recordInSection(data).value_or(CatalogueRecord());
        record.statedAccess.add(part.access);
        record.staffNotes += part.staffNotes;
    }
    if (const StatedAccess own =
            accessInOwnSection(root.first("amdSec/techMD/mdWrap/xmlData/presentation"));
        own.withholds() && own.kind >= record.statedAccess.kind)
        record.statedAccess = own;
    record.statedAccess.applyTo(record.access);
}

} // namespace

MetsRecord::MetsRecord(const XmlElement &root, const QString &path)
{
    QHash<QString, MetsFile> files;
    const QList<XmlElement> groups = root.all("fileSec/fileGrp");
    for (qsizetype index = 0; index < groups.size(); ++index)
        gatherMetsFiles(groups[index], {}, index, files);

    const MetsSections sections(root);
    XmlElement work = structureOfType(root, "logical");
    XmlElement physical = structureOfType(root, "physical");
    if (physical.name.isEmpty())
        physical = root.first("structMap/div");
    QHash<QString, int> positions;
    const QList<XmlElement> divisions = pageDivisionsIn(physical);
    requireFewPages(divisions.size(), path);
    for (const XmlElement &division : divisions) {
        MetsPage page{division.attributes["ID"], labelOfPageDivision(division, pages.size() + 1),
                      sections.descriptionOf(division.attributes["DMDID"]).metadata};
        for (const QString &id : fileIdsIn(division)) {
            if (!files.contains(id))
                throw Error(
                    Tr::tr("%1 is damaged: a page refers to the file “%2”, which it does not list.")
                        .arg(QFileInfo(path).fileName(), id));
            page.files.append(files[id]);
            page.files.last().checksum.givenIn = QFileInfo(path).fileName();
            positions.insert(id, int(pages.size()) + 1);
        }
        pages.append(page);
        if (!page.id.isEmpty())
            positions.insert(page.id, int(pages.size()));
    }

    // A volume stands within its series, and an issue within its year, which are other records.
    const bool isPartOfOther = !work.all("mptr").isEmpty();
    const QString wholeTitle = work.attributes["LABEL"];
    while (isPartOfOther && work.all("div").size() == 1 &&
           (!work.all("mptr").isEmpty() || !work.attributes.contains("DMDID")))
        work = work.first("div");
    description = sections.descriptionOf(
        work.attributes.value("DMDID", root.first("dmdSec").attributes["ID"]));
    for (const QString &title : {work.attributes["LABEL"], root.attributes["LABEL"], wholeTitle}) {
        if (description.label.isEmpty())
            description.label = title.simplified();
    }
    sections.appendOutline(work, 0, positions, outline);
    readAdministration(root, *this);
    readWithheld(root, *this);
}

bool isMetsFile(const QString &path)
{
    // One that is empty or damaged must fail, and not let its folder pass for loose images.
    if (path.endsWith("/mets.xml", Qt::CaseInsensitive))
        return QFileInfo(path).isFile();
    return (path.endsWith(".xml", Qt::CaseInsensitive) ||
            path.endsWith(".mets", Qt::CaseInsensitive)) &&
           rootElementOf(path) == "mets";
}

} // namespace recto
