#include "core/sources/batches/Batches.h"

#include "core/base/Tr.h"
#include "core/base/XmlTree.h"
#include "core/sources/CatalogueFiles.h"
#include "core/sources/Checksums.h"
#include "core/sources/Discovery.h"
#include "core/sources/Folders.h"
#include "core/sources/SourceFile.h"
#include "core/sources/batches/Mods.h"
#include "core/sources/folders/TextFinder.h"

#include <QDir>

namespace recto {
namespace {

bool isChecksum(const QFileInfo &file)
{
    return holdsChecksums(file.filePath());
}

/// Of files with one stem, the one to make pages from: not a checksum, nor an access copy.
QFileInfo objectAmong(const QFileInfoList &files)
{
    const auto rank = [](const QFileInfo &file) {
        const FileType type = fileTypeNamed(file.fileName());
        const bool isRecording = familyOf(otherMediaTypeOf(file.filePath())) == Family::Timebased;
        return std::tuple(isRecording, type == FileType::Tiff, type == FileType::Jpeg2000,
                          isImage(type), type == FileType::Pdf, file.suffix().toLower() != "xml");
    };
    return *std::max_element(
        files.begin(), files.end(),
        [&rank](const auto &left, const auto &right) { return rank(left) < rank(right); });
}

/// A file's stem is its datastream's id. Empty if the folder has no such file.
QString datastreamIn(const QString &folder, const QString &id)
{
    QFileInfoList files = QDir(folder).entryInfoList({id + ".*"}, QDir::Files | QDir::System);
    files.removeIf(isChecksum);
    return (id == "OBJ" && files.size() > 1 ? objectAmong(files) : files.value(0)).filePath();
}

QStringList foldersIn(const QString &folder)
{
    QStringList folders;
    for (const QFileInfo &entry : entriesOf(folder)) {
        if (entry.isDir())
            folders.append(entry.filePath());
    }
    return folders;
}

bool isObjectFolder(const QString &folder)
{
    const QStringList parts = foldersIn(folder);
    return std::any_of(parts.begin(), parts.end(),
                       [](const QString &part) { return !datastreamIn(part, "OBJ").isEmpty(); });
}

QString catalogueFileIn(const QString &folder)
{
    for (const char *id : {"MODS", "DC", "--METADATA--"}) {
        if (QString path = datastreamIn(folder, id); path.endsWith(".xml", Qt::CaseInsensitive))
            return path;
    }
    return {};
}

CatalogueRecord describe(Item &item, const QString &path)
{
    CatalogueRecord record = readCatalogueRecord(path);
    applyCatalogueRecord(item.description, record.description);
    record.access.applyTo(item.delivery);
    item.files.insert(catalogueFormatOf(path).value_or("dc"), {path, "application/xml"});
    return record;
}

/// Returns what its own record says of access.
StatedAccess appendPart(Item &item, const QString &folder, const QString &password)
{
    const QString object = datastreamIn(folder, "OBJ");
    if (object.isEmpty())
        throw Error(Tr::tr("%1 has no OBJ file, so “%2” was not added.")
                        .arg(QDir::toNativeSeparators(folder), item.name));
    const qsizetype first = item.pages.size();
    appendPagesOf(item, object, password);
    const QString catalogueFile = catalogueFileIn(folder);
    const CatalogueRecord record =
        catalogueFile.isEmpty() ? CatalogueRecord() : readCatalogueRecord(catalogueFile);
    const Description &own = record.description;
    for (qsizetype index = first; index < item.pages.size(); ++index) {
        item.pages[index].label = own.label.isEmpty() ? QFileInfo(folder).fileName() : own.label;
        item.pages[index].metadata = own.metadata;
    }
    for (const char *id : {"HOCR", "OCR"}) {
        if (const QString path = datastreamIn(folder, id); !path.isEmpty())
            item.pages[first].sidecars.append(path);
    }
    return record.access;
}

/// The children in the order of structure.xml, which must name each of them once.
QStringList orderedChildren(const QString &folder, const XmlElement &structure)
{
    QStringList children;
    for (const XmlElement &child : structure.all("child"))
        children.append(folder + '/' +
                        child.attributes.value("content").replace('\\', '/').section(
                            '/', -1, -1, QString::SectionSkipEmpty));
    const QStringList present = foldersIn(folder);
    if (!std::is_permutation(children.begin(), children.end(), present.begin(), present.end()))
        throw Error(
            Tr::tr("%1/structure.xml does not list just the folders beside it. Make it again.")
                .arg(QDir::toNativeSeparators(folder)));
    return children;
}

Item planObjectFolder(const QString &folder, const QString &password)
{
    Item item{.name = nameOfSource(QFileInfo(folder)),
              .kind = SourceKind::Assembled,
              .source = folder,
              .model = ContentModel::Book};
    QStringList parts = foldersIn(folder);
    if (const QString path = datastreamIn(folder, "structure"); !path.isEmpty()) {
        const XmlElement structure = readXml(path);
        parts = orderedChildren(folder, structure);
        item.model = ContentModel::Compound;
        item.description.label = structure.attributes["title"];
    }
    const QString catalogueFile = catalogueFileIn(folder);
    CatalogueRecord record =
        catalogueFile.isEmpty() ? CatalogueRecord() : describe(item, catalogueFile);
    if (record.isNewspaperIssue && item.model == ContentModel::Book)
        item.model = ContentModel::NewspaperIssue;
    for (const char *id : {"DC", "FITS"}) {
        if (const QString path = datastreamIn(folder, id); !path.isEmpty())
            item.files.insert(QString(id).toLower(), {path, "application/xml"});
    }
    for (const QString &part : std::as_const(parts))
        record.access.add(appendPart(item, part, password));
    record.access.applyTo(item.delivery);
    return item;
}

bool isNewspaperIssue(const QString &folder)
{
    try {
        const QString record = catalogueFileIn(folder);
        return datastreamIn(folder, "structure").isEmpty() && !record.isEmpty() &&
               readCatalogueRecord(record).isNewspaperIssue;
    } catch (const Error &) {
        return false; // Planning it reports why.
    }
}

/// Files that share a stem are one object: the image or recording, its record, and the rest.
Item planPair(const QFileInfoList &files, const QString &password, TextFinder &texts)
{
    const QFileInfo object = objectAmong(files);
    if (object.suffix().toLower() == "xml")
        throw Error(
            Tr::tr("%1 has no file of the same name beside it.")
                .arg(withItsKind(QDir::toNativeSeparators(object.filePath()), object.filePath())));
    Item item = planFile(object.filePath(), password);
    for (const QFileInfo &file : files) {
        if (catalogueFormatOf(file.filePath()))
            describe(item, file.filePath());
        else if (file != object)
            item.files.insert(file.suffix().toLower(),
                              {file.filePath(), otherMediaTypeOf(file.filePath())});
    }
    texts.addTextsTo(item);
    return item;
}

/// "map.alto.xml" is no object of its own.
void dropStemsOfTexts(QStringList &stems, const QHash<QString, QFileInfoList> &filesByStem,
                      TextFinder &texts)
{
    for (const QFileInfoList &files : filesByStem) {
        if (const QFileInfo object = objectAmong(files); isImage(fileTypeNamed(object.fileName())))
            texts.textsOf(object);
    }
    stems.removeIf([&](const QString &stem) {
        return texts.hasGiven(objectAmong(filesByStem[stem]).filePath());
    });
}

} // namespace

std::optional<Discovery> discoverObjectFolders(const QString &folder, const QString &password)
{
    const QStringList objects = isObjectFolder(folder) ? QStringList(folder) : foldersIn(folder);
    if (std::none_of(objects.begin(), objects.end(), isObjectFolder))
        return std::nullopt;
    Discovery discovery;
    for (const QString &object : objects) {
        if (!isObjectFolder(object)) {
            discovery.candidates.append(Candidate::failing(
                object,
                Tr::tr("%1 has no folders with OBJ files.").arg(QDir::toNativeSeparators(object))));
            continue;
        }
        const QString newspaper =
            object != folder && isNewspaperIssue(object) ? QFileInfo(folder).fileName() : QString();
        discovery.candidates.append(
            {object, [object, password] { return planObjectFolder(object, password); }, newspaper});
    }
    return discovery;
}

QString catalogueFileOfObject(const QString &origin)
{
    if (!origin.endsWith(".*"))
        return catalogueFileIn(origin);
    const QString beside = origin.chopped(1) + "xml";
    return catalogueFormatOf(beside) ? beside : QString();
}

std::optional<Discovery> discoverPairs(const QString &folder, const QString &password, bool isKnown,
                                       const std::shared_ptr<TextFinder> &texts)
{
    QStringList stems;
    QHash<QString, QFileInfoList> filesByStem;
    for (const QFileInfo &entry : entriesOf(folder)) {
        if (entry.isFile() && !entry.suffix().isEmpty() && !isChecksum(entry)) {
            stems.append(entry.completeBaseName());
            filesByStem[entry.completeBaseName()].append(entry);
        }
    }
    const auto holdsMedia = [](const QFileInfoList &files) {
        const QString path = objectAmong(files).filePath();
        return fileTypeNamed(path) != FileType::Unknown ||
               familyOf(otherMediaTypeOf(path)) == Family::Timebased;
    };
    const auto isPair = [](const QFileInfoList &files) {
        return files.size() > 1 &&
               std::any_of(files.begin(), files.end(), [](const QFileInfo &file) {
                   return catalogueFormatOf(file.filePath());
               });
    };
    // One record among many scans describes the book, or its PDF, and not a page.
    const qsizetype pairs = std::count_if(filesByStem.cbegin(), filesByStem.cend(), isPair);
    stems.removeDuplicates();
    const qsizetype media = std::count_if(filesByStem.cbegin(), filesByStem.cend(), holdsMedia);
    if (stems.isEmpty() || (!isKnown && (pairs == 0 || pairs * 2 < media)))
        return std::nullopt;
    const std::shared_ptr<TextFinder> finder = texts ? texts : std::make_shared<TextFinder>();
    dropStemsOfTexts(stems, filesByStem, *finder);
    Discovery discovery;
    for (const QString &stem : std::as_const(stems))
        discovery.candidates.append(
            {folder + '/' + stem + ".*", [files = filesByStem[stem], password, finder] {
                 return planPair(files, password, *finder);
             }});
    return discovery;
}

} // namespace recto
