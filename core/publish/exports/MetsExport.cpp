#include "core/base/FileNames.h"
#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/base/Xml.h"
#include "core/iiif/Alto.h"
#include "core/imaging/PictureReader.h"
#include "core/imaging/TurboJpeg.h"
#include "core/model/Contents.h"
#include "core/model/ImageColumn.h"
#include "core/publish/exports/Exports.h"
#include "core/publish/exports/FolderExport.h"
#include "core/publish/exports/StagedFolder.h"
#include "core/publish/exports/ViewerProfile.h"
#include "core/sources/batches/Mods.h"
#include "core/sources/mets/MetsRecord.h"
#include "core/workspace/Workspace.h"

#include <QDir>
#include <QRegularExpression>
#include <QUrl>

namespace recto {
namespace {

struct ExportedFile {
    QString place; ///< Within the item's folder.
    QString mediaType;
    QString sha256;
    qint64 bytes = 0;
};

struct ExportedPage {
    QString number; ///< From 00000001.
    Page page;
    Metadata metadata;
    QMap<QString, ExportedFile> files; ///< By their groups.
};

const QStringList exportedGroups{"MASTER", "DEFAULT", "THUMBS", "FULLTEXT"};

class MetsWriter
{
public:
    /// `address` is that of the item's folder with its last slash, or empty.
    MetsWriter(const Item &item, const QList<ExportedPage> &pages, const ViewerProfile &profile,
               const QString &address)
        : m_item(item)
        , m_pages(pages)
        , m_profile(profile)
        , m_address(address)
    {
    }

    QByteArray write()
    {
        m_xml.setAutoFormatting(true);
        m_xml.setAutoFormattingIndent(2);
        m_xml.writeStartDocument();
        startElement(m_xml, "mets:mets",
                     {{"xmlns:mets", "http://www.loc.gov/METS/"},
                      {"xmlns:xlink", "http://www.w3.org/1999/xlink"},
                      {"OBJID", m_item.id},
                      {"LABEL", m_item.label()}});
        startElement(m_xml, "mets:metsHdr");
        startElement(m_xml, "mets:agent",
                     {{"ROLE", "CREATOR"}, {"TYPE", "OTHER"}, {"OTHERTYPE", "SOFTWARE"}});
        writeElement(m_xml, "mets:name", {}, "Recto");
        end(2);
        writeRecords();
        writeAdministration();
        writeFiles();
        writeLogicalStructure();
        writePhysicalStructure();
        startElement(m_xml, "mets:structLink");
        for (const auto &[from, to] : std::as_const(m_links))
            writeElement(m_xml, "mets:smLink", {{"xlink:from", from}, {"xlink:to", to}});
        m_xml.writeEndDocument();
        return m_bytes;
    }

private:
    void end(int elements)
    {
        for (; elements > 0; --elements)
            m_xml.writeEndElement();
    }

    /// Opens three elements.
    void startSection(const QString &name, const QString &id, const QString &otherType = {})
    {
        startElement(m_xml, name, {{"ID", id}});
        startElement(
            m_xml, "mets:mdWrap",
            {{"MDTYPE", otherType.isEmpty() ? "MODS" : "OTHER"}, {"OTHERMDTYPE", otherType}});
        startElement(m_xml, "mets:xmlData");
    }

    void writeRecords()
    {
        Description description = m_item.description;
        description.label = m_item.label();
        startSection("mets:dmdSec", "DMDLOG_0000");
        writeMods(m_xml, {description}, m_item.uuid);
        end(3);
        for (const ExportedPage &page : m_pages) {
            if (page.metadata.isEmpty())
                continue;
            startSection("mets:dmdSec", "DMDPHYS_" + page.number);
            writeMods(m_xml, {{.label = page.page.label, .metadata = page.metadata}});
            end(3);
        }
    }

    void writeAdministration()
    {
        const Description &description = m_item.description;
        const auto cover =
            std::find_if(m_pages.begin(), m_pages.end(), [&](const ExportedPage &each) {
                return each.page.number == description.thumbnailPosition;
            });
        const std::optional<int> openUpTo = m_item.delivery.maxUnauthorised;
        startElement(m_xml, "mets:amdSec", {{"ID", "AMD"}});
        startSection("mets:techMD", "PRESENTATION", "RECTO");
        startElement(
            m_xml, "presentation",
            {{"xmlns", rectoMetsNamespace},
             {"viewingDirection", description.viewingDirection},
             {"behavior", description.behavior},
             {"cover",
              cover == m_pages.end() ? QString() : QString::number(cover - m_pages.begin() + 1)},
             {"undecided", m_item.delivery.undecidedAccess},
             {"openUpTo", openUpTo ? QString::number(*openUpTo) : QString()}});
        for (const QString &role : m_item.delivery.roles)
            writeElement(m_xml, "role", {}, role);
        end(4);
        startSection("mets:rightsMD", "RIGHTS", "DVRIGHTS");
        m_profile.writeRights(m_xml);
        end(3);
        startSection("mets:digiprovMD", "DIGIPROV", "DVLINKS");
        m_profile.writeLinks(m_xml);
        end(4);
    }

    void writeFiles()
    {
        startElement(m_xml, "mets:fileSec");
        for (const QString &use : exportedGroups) {
            QList<ExportedPage> pages = m_pages;
            pages.removeIf([&use](const ExportedPage &page) { return !page.files.contains(use); });
            if (pages.isEmpty())
                continue;
            startElement(m_xml, "mets:fileGrp", {{"USE", use}});
            for (const ExportedPage &page : std::as_const(pages)) {
                const ExportedFile file = page.files[use];
                startElement(m_xml, "mets:file",
                             {{"ID", use + '_' + page.number},
                              {"MIMETYPE", file.mediaType},
                              {"SIZE", QString::number(file.bytes)},
                              {"CHECKSUMTYPE", "SHA-256"},
                              {"CHECKSUM", file.sha256}});
                writeElement(m_xml, "mets:FLocat",
                             {{"LOCTYPE", "URL"}, {"xlink:href", m_address + file.place}});
                end(1);
            }
            end(1);
        }
        end(1);
    }

    void writeLogicalStructure()
    {
        startElement(m_xml, "mets:structMap", {{"TYPE", "LOGICAL"}});
        startElement(
            m_xml, "mets:div",
            {{"ID", "LOG_0000"},
             {"TYPE", m_item.model == ContentModel::NewspaperIssue ? "issue" : "monograph"},
             {"LABEL", m_item.label()},
             {"DMDID", "DMDLOG_0000"},
             {"ADMID", "AMD"}});
        m_links.emplace_back("LOG_0000", "PHYS_0000");
        QHash<PageKey, QString> pageIds;
        for (const ExportedPage &page : m_pages) {
            pageIds.insert(page.page.key, "PHYS_" + page.number);
            m_links.append({"LOG_0000", "PHYS_" + page.number});
        }
        const Contents contents = contentsOf(m_item);
        const QList<PageSpan> spans = spansOf(contents, m_item);
        int open = 0;
        for (qsizetype entry = 0; entry < contents.size(); ++entry) {
            if (spans[entry].isEmpty())
                continue;
            end(open - contents[entry].depth);
            open = std::min(open, contents[entry].depth) + 1;
            const QString id = QString("LOG_%1").arg(entry + 1, 4, 10, QChar('0'));
            startElement(m_xml, "mets:div",
                         {{"ID", id}, {"TYPE", "section"}, {"LABEL", contents[entry].title}});
            for (qsizetype index = spans[entry].begin; index < spans[entry].end; ++index) {
                if (const QString page = pageIds.value(m_item.pages[index].key); !page.isEmpty())
                    m_links.append({id, page});
            }
        }
        end(open + 2);
    }

    void writePhysicalStructure()
    {
        startElement(m_xml, "mets:structMap", {{"TYPE", "PHYSICAL"}});
        startElement(m_xml, "mets:div", {{"ID", "PHYS_0000"}, {"TYPE", "physSequence"}});
        for (const ExportedPage &page : m_pages) {
            startElement(
                m_xml, "mets:div",
                {{"ID", "PHYS_" + page.number},
                 {"TYPE", "page"},
                 {"ORDER", QString::number(page.number.toInt())},
                 {"ORDERLABEL", page.page.label},
                 {"DMDID", page.metadata.isEmpty() ? QString() : "DMDPHYS_" + page.number}});
            for (const QString &use : exportedGroups) {
                if (page.files.contains(use))
                    writeElement(m_xml, "mets:fptr", {{"FILEID", use + '_' + page.number}});
            }
            end(1);
        }
        end(2);
    }

    const Item &m_item;
    const QList<ExportedPage> &m_pages;
    const ViewerProfile &m_profile;
    QString m_address;
    QByteArray m_bytes;
    QXmlStreamWriter m_xml{&m_bytes};
    QList<std::pair<QString, QString>> m_links;
};

ExportedFile writeExported(const QString &folder, const QString &place, const QString &mediaType,
                           const QByteArray &bytes)
{
    writeFile(folder + '/' + place, bytes);
    return {place, mediaType, sha256OfFile(folder + '/' + place), bytes.size()};
}

/// A browser shows no JPEG 2000 or TIFF.
void addViewerImages(ExportedPage &page, const Picture &picture, const QString &folder)
{
    PictureReader reader;
    for (const auto &[use, side] : {std::pair(QString("DEFAULT"), 2000), {"THUMBS", 150}})
        page.files[use] =
            writeExported(folder, use.toLower() + '/' + page.number + ".jpg", "image/jpeg",
                          jpeg::encode(reader.thumbnail(picture, side), 85));
}

/// Returns what it lacks of the DFG-Viewer's profile.
QStringList writeMetsFolder(const ExportJob &job, const Item &item, const QString &folder,
                            const std::function<void()> &onPage)
{
    const bool isForWeb = !job.baseUrl.isEmpty();
    if (isForWeb && item.delivery.isRestricted())
        throw Error(Tr::tr("“%1” is not open to all, and a folder on the web cannot protect it.")
                        .arg(item.label()));
    QList<ExportedPage> pages;
    for (const Asset &asset : convertedAssetsOf(item)) {
        const Master &master = asset.master.value();
        const QString number = QString::number(pages.size() + 1).rightJustified(8, '0');
        const QString place = "images/" + number + '.' + QFileInfo(master.file).suffix();
        if (copyFile(master.file, folder + '/' + place) != master.sha256)
            throw Error(Tr::tr("The master %1 fails its checksum. Convert the page again.")
                            .arg(QDir::toNativeSeparators(master.file)));
        const ExportedFile file{place, master.mediaType, master.sha256, master.bytes};
        ExportedPage page{number,
                          asset.page,
                          publicMetadataOf(item, asset.page),
                          {{"MASTER", file}, {"DEFAULT", file}}};
        if (const std::optional<Picture> picture = master.picture();
            picture && isForWeb && familyOf(master.mediaType) == Family::Image)
            addViewerImages(page, *picture, folder);
        if (const PageText text = job.workspace.textOf(asset.page.key); !text.isEmpty())
            page.files["FULLTEXT"] = writeExported(folder, "alto/" + number + ".xml", "text/xml",
                                                   iiif::altoOf(text, master.size));
        pages.append(page);
        onPage();
    }
    if (pages.isEmpty())
        throw Error(Tr::tr("“%1” has no images.").arg(item.label()));
    const ViewerProfile profile(item, BookLinks::of(booksOf(job.workspace, item.key)));
    const QString address = isForWeb
                                ? withoutTrailingSlash(job.baseUrl) + '/' +
                                      QUrl::toPercentEncoding(QFileInfo(folder).fileName()) + '/'
                                : QString();
    writeFile(folder + "/mets.xml", MetsWriter(item, pages, profile, address).write());
    QStringList gaps = profile.gaps();
    if (!isForWeb)
        gaps.append(Tr::tr("JPEG images at web addresses, which the export for the DFG-Viewer "
                           "makes (--base-url)"));
    return gaps;
}

/// The places that an earlier export's record names, and its own; none for anyone else's record.
QStringList placesOfEarlierMets(const QString &target, const QString &folder)
{
    const QString path = target + folder + "/mets.xml";
    if (!isMetsFile(path) || !readFile(path).contains(rectoMetsNamespace.toUtf8()))
        return {};
    static const QRegularExpression own(
        R"((?:\A|\Ahttps?://.*/)((images|alto|default|thumbs)/\d{8}\.\w+)\z)");
    QStringList places{folder + "/mets.xml"};
    for (const MetsPage &page : MetsRecord(readXml(path), path).pages) {
        for (const MetsFile &file : page.files) {
            if (const QRegularExpressionMatch match = own.match(file.locations.value(0));
                match.hasMatch())
                places.append(folder + '/' + match.captured(1));
        }
    }
    places.removeDuplicates();
    return places;
}

} // namespace

void exportMets(const ExportJob &job)
{
    const qsizetype total = job.convertedAssetCount();
    qsizetype done = 0;
    QSet<QString> earlier;
    QMap<QString, QStringList> itemsByGaps;
    FolderExport::write(job, "mets", [&](StagedFolder &folder, FolderExport &tracked) {
        folder.mayReplace([&earlier](const QString &place) { return earlier.contains(place); });
        FileNames names(job.target);
        for (const Item &item : job.items) {
            const QString place = '/' + names.nameFor(item.id);
            if (const QString record = QDir(job.target).canonicalPath() + place + "/mets.xml";
                job.workspace.itemWithOrigin(record) ||
                !job.workspace.itemsSharing(record).isEmpty())
                throw Error(Tr::tr("%1 is the source of an item. Export to another folder.")
                                .arg(QDir::toNativeSeparators(record)));
            const QStringList gaps = writeMetsFolder(job, item, folder.path() + place,
                                                     [&] { job.advance(++done, total); });
            if (!gaps.isEmpty())
                itemsByGaps[gaps.join("; ")].append(item.id);
            for (const QString &old : placesOfEarlierMets(job.target, place)) {
                earlier.insert(old);
                if (!QFile::exists(folder.path() + old))
                    folder.discard(old);
            }
            tracked.attribute(place, item);
            folder.placeLast(place + "/mets.xml");
        }
    });
    for (const auto &[gaps, ids] : itemsByGaps.asKeyValueRange())
        job.onRemark(Tr::tr("Still missing for the DFG-Viewer's profile, in %n record(s) such as "
                            "that of %1: %2.",
                            nullptr, int(ids.size()))
                         .arg(ids.first(), gaps));
}

} // namespace recto
