#include "core/sources/mets/MetsRecord.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/model/ItemLimits.h"
#include "core/model/Limits.h"
#include "core/sources/batches/Relators.h"
#include "core/sources/mets/MetsDescription.h"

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
QString labelOfPageDivision(const XmlElement &division, qsizetype place, bool isMerelyCounted)
{
    static const QStringList uncounted{"-", "–", "uncounted", "[uncounted]"};
    static const QRegularExpression saysNoMore(
        R"(\A\[?((page|seite|image|bild|scan|p|s)\.? ?\[?\d*\]?)?\]?\z|\.(tiff?|jpe?g|jp2|png)\z)",
        QRegularExpression::CaseInsensitiveOption);
    const QString given = division.attributes["ORDERLABEL"].simplified();
    QString label = division.attributes["LABEL"].simplified();
    const QString number = QString::number(place);
    const bool isUncounted = uncounted.contains(given, Qt::CaseInsensitive);
    if (given.isEmpty())
        return label.isEmpty() ? number : label;
    if ((isUncounted || isMerelyCounted) && !label.contains(saysNoMore) &&
        !uncounted.contains(label))
        return label;
    return isUncounted ? '[' + number + ']' : given;
}

/// Whether ORDERLABEL only repeats the order.
bool areMerelyCounted(const QList<XmlElement> &pages)
{
    int place = 0;
    return std::all_of(pages.begin(), pages.end(), [&place](const XmlElement &page) {
        const int number = page.attributes["ORDERLABEL"].toInt();
        return number == ++place || page.attributes["ORDERLABEL"] == page.attributes["ORDER"];
    });
}

/// Volumes that are divisions of the physical structure.
void appendVolumes(const XmlElement &parent, int depth, int pagesBefore, QList<Bookmark> &outline)
{
    for (const XmlElement &division : divisionsOf(parent)) {
        const int count = int(pageDivisionsIn(division, false).size());
        if (!division.all("div").isEmpty() && division.attributes["TYPE"].toLower() != "page" &&
            depth <= limits::contentsDepth) {
            const QString title =
                division.attributes.value("LABEL", division.attributes["ORDERLABEL"]).simplified();
            if (!title.isEmpty())
                outline.append({title, pagesBefore + 1, depth, pagesBefore + count});
            appendVolumes(division, depth + int(!title.isEmpty()), pagesBefore, outline);
        }
        pagesBefore += count;
    }
}

/// Goobi and Kitodo keep the series' record in a file beside the volume's.
QString titleInAnchorOf(const QString &path)
{
    const QString anchor = path.section('.', 0, -2) + "_anchor.xml";
    if (!isMetsFile(anchor))
        return {};
    const XmlElement root = readXml(anchor);
    return MetsDescriptions(root).of(structureOfType(root, "logical")).description.label;
}

class MetsContents
{
public:
    MetsContents(const XmlElement &root, const MetsDescriptions &descriptions)
        : m_descriptions(descriptions)
    {
        for (const XmlElement &link : root.all("structLink/smLink"))
            m_links.insert(link.attributes["from"].section('#', -1),
                           link.attributes["to"].section('#', -1));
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
                           m_descriptions.of(division).description.label,
                           division.attributes["ORDERLABEL"].simplified(),
                           nameInWords(division.attributes["TYPE"])};
        titles.removeAll("");
        return titles.value(0, Tr::tr("Untitled"));
    }

    const MetsDescriptions &m_descriptions;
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
    description.viewingDirection = directions.value(
        directions.indexOf(own.attributes["viewingDirection"]), description.viewingDirection);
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

void readWithheld(const XmlElement &root, const CatalogueRecord &all, MetsRecord &record)
{
    record.statedAccess = all.access;
    record.staffNotes = all.staffNotes;
    if (const StatedAccess own =
            accessInOwnSection(root.first("amdSec/techMD/mdWrap/xmlData/presentation"));
        own.withholds() && own.kind >= record.statedAccess.kind)
        record.statedAccess = own;
    record.statedAccess.applyTo(record.access);
}

} // namespace

MetsRecord::MetsRecord(const XmlElement &document, const QString &path)
{
    const XmlElement root = recordWithin(document, path);
    QHash<QString, MetsFile> files;
    const QList<XmlElement> groups = root.all("fileSec/fileGrp");
    for (qsizetype index = 0; index < groups.size(); ++index)
        gatherMetsFiles(groups[index], {}, index, files);

    XmlElement physical = structureOfType(root, "physical");
    if (physical.name.isEmpty())
        physical = root.first("structMap/div");
    QHash<QString, int> positions;
    const QList<XmlElement> divisions = pageDivisionsIn(physical);
    requireFewPages(divisions.size(), path);
    const MetsDescriptions descriptions(root);
    const bool isMerelyCounted = areMerelyCounted(divisions);
    for (const XmlElement &division : divisions) {
        MetsPage page{division.attributes["ID"],
                      labelOfPageDivision(division, pages.size() + 1, isMerelyCounted),
                      descriptions.of(division).description.metadata};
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

    const QList<XmlElement> work = workWithin(structureOfType(root, "logical"));
    CatalogueRecord record = descriptions.ofWork(work, physical);
    if (record.hostTitle.isEmpty() && work.size() > 1)
        record.hostTitle = titleInAnchorOf(path);
    if (record.description.label.isEmpty() && record.hostTitle.isEmpty())
        record.description.label =
            root.attributes.value("LABEL", physical.attributes["LABEL"]).simplified();
    description = record.description;
    description.label = record.fullTitle();
    static const QRegularExpression fromTheRight(R"(\ARTL|right.?to.?left)",
                                                 QRegularExpression::CaseInsensitiveOption);
    if (physical.attributes["TYPE"].contains(fromTheRight) ||
        physical.first("div").attributes["TYPE"].contains(fromTheRight))
        description.viewingDirection = "right-to-left";
    MetsContents(root, descriptions).appendOutline(work.last(), 0, positions, outline);
    if (outline.isEmpty())
        appendVolumes(physical, 0, 0, outline);
    readAdministration(root, *this);
    readWithheld(root, descriptions.ofAll(), *this);
}

bool isMetsFile(const QString &path)
{
    // One that is empty or damaged must fail, and not let its folder pass for loose images.
    if (path.endsWith("/mets.xml", Qt::CaseInsensitive))
        return QFileInfo(path).isFile();
    return (path.endsWith(".xml", Qt::CaseInsensitive) ||
            path.endsWith(".mets", Qt::CaseInsensitive)) &&
           recordElementOf(path) == "mets";
}

} // namespace recto
