#include "core/sources/Folders.h"

#include "core/base/Files.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"
#include "core/model/Limits.h"
#include "core/sources/Checksums.h"
#include "core/sources/Discovery.h"
#include "core/sources/SourceFile.h"
#include "core/sources/batches/Batches.h"
#include "core/sources/folders/TextFinder.h"
#include "core/sources/images/ImagePlan.h"
#include "core/sources/mets/MetsRecord.h"
#include "core/sources/mets/MetsSource.h"
#include "core/workspace/Workspace.h"

#include <QCollator>
#include <QDir>
#include <QSet>

namespace recto {
namespace {

bool isLitter(const QString &name)
{
    static const QStringList names{"thumbs.db", "desktop.ini", "__macosx", "@eadir",
                                   "$recycle.bin"};
    return name.startsWith('.') || names.contains(name, Qt::CaseInsensitive);
}

/// A file that its content does not identify is taken for what its name says, so that it fails
/// in the open.
FileType presumedType(const QFileInfo &file)
{
    FileType type = FileType::Unknown;
    try {
        type = fileTypeOf(file.filePath());
    } catch (const ReadError &) {
        // Reading it again, as a page or a PDF, reports this.
    }
    return type == FileType::Unknown ? fileTypeNamed(file.fileName()) : type;
}

/// Planning it fails, and says why.
bool mayBeMisnamedFolder(const QFileInfo &entry)
{
    return entry.fileName().contains(QChar::ReplacementCharacter) && entry.suffix().isEmpty();
}

struct FolderContents {
    QFileInfoList images;
    QFileInfoList sources; ///< Folders, PDFs and recordings.
    QStringList others;
};

FolderContents contentsOf(const QString &folder)
{
    FolderContents contents;
    for (const QFileInfo &entry : entriesOf(folder)) {
        const FileType type = entry.isDir() ? FileType::Unknown : presumedType(entry);
        if (isImage(type))
            contents.images.append(entry);
        else if (entry.isDir() || type == FileType::Pdf || mayBeMisnamedFolder(entry) ||
                 familyOf(otherMediaTypeOf(entry.filePath())) == Family::Timebased)
            contents.sources.append(entry);
        else if (!isChecksumFile(entry.fileName()))
            contents.others.append(entry.fileName());
    }
    return contents;
}

Error nothingIn(const QString &folder)
{
    return Error(Tr::tr("%1 holds no images or PDFs. Choose the folder with the scans in it.")
                     .arg(QDir::toNativeSeparators(folder)));
}

Item itemOf(const QString &folder, FolderContents contents, TextFinder &texts)
{
    Item item{.name = nameOfFolder(folder), .kind = SourceKind::Folder, .source = folder};
    for (const QFileInfo &image : contents.images.mid(0, limits::pagesPerItem + 1))
        appendImagePages(item, image);
    QSet<QString> stems;
    const auto twin = std::find_if(contents.images.begin(), contents.images.end(),
                                   [&stems](const QFileInfo &image) {
                                       const qsizetype before = stems.size();
                                       stems.insert(image.completeBaseName());
                                       return stems.size() == before;
                                   });
    if (twin != contents.images.end())
        item.warnings.append(
            Tr::tr("Several files are named like %1, and each became a page. Leave out the copies.")
                .arg(twin->fileName()));
    texts.addTextsTo(item);
    contents.others.removeIf(
        [&](const QString &name) { return texts.hasGiven(folder + '/' + name); });
    if (!contents.others.isEmpty())
        item.warnings.append(Tr::tr("Skipped, as not images: %1").arg(contents.others.join(", ")));
    return item;
}

bool holdsOwnRecord(const QString &folder)
{
    const QFileInfoList files = QDir(folder).entryInfoList({"*.xml"}, QDir::Files);
    return isBag(folder) || std::any_of(files.begin(), files.end(), [](const QFileInfo &file) {
               return isMetsFile(file.filePath());
           });
}

/// Returns whether the folder has a record with pages, which then speaks for all that is in it.
bool discoverMetsRecords(const QString &folder, const FolderContents &contents,
                         const ReadingContext &context, Discovery &discovery)
{
    QStringList records;
    for (const QString &name : contents.others) {
        if (isMetsFile(folder + '/' + name))
            records.append(folder + '/' + name);
    }
    const auto firstWithout = std::stable_partition(records.begin(), records.end(), metsHasPages);
    const bool hasPages = firstWithout != records.begin();
    for (auto record = records.begin(); record != records.end(); ++record) {
        if (record < firstWithout ||
            (contents.images.isEmpty() && contents.sources.isEmpty() && !hasPages))
            discovery.candidates.append(metsCandidate(*record, context));
        else
            discovery.remarks.append(Tr::tr("Skipped %1, a METS record without pages")
                                         .arg(QDir::toNativeSeparators(*record)));
    }
    if (!hasPages)
        return false;
    for (const QFileInfo &entry : contents.sources) {
        if (!entry.isDir())
            discovery.remarks.append(Tr::tr("Skipped %1, unless the METS record beside it names it")
                                         .arg(QDir::toNativeSeparators(entry.filePath())));
    }
    return true;
}

/// Takes what they use out of `contents`. Returns whether anything can be left.
bool discoverBatches(const QString &folder, FolderContents &contents, const ReadingContext &context,
                     Discovery &discovery)
{
    if (const std::optional<Discovery> batch = discoverObjectFolders(folder, context.password)) {
        discovery.candidates += batch->candidates;
        if (batch->candidates.first().origin == folder)
            return false;
        contents.sources.removeIf(std::mem_fn(&QFileInfo::isDir));
    }
    if (const auto pairs = discoverPairs(folder, context.password, context.takesEachImageAlone)) {
        discovery.candidates += pairs->candidates;
        contents.sources.removeIf([](const QFileInfo &entry) { return !entry.isDir(); });
        contents = {.sources = contents.sources};
    }
    return true;
}

struct FolderWalk {
    Discovery discovery;
    QSet<QString> visited;
    QStringList skipped; ///< Some may yet prove to be the text of a page.
    std::shared_ptr<TextFinder> texts = std::make_shared<TextFinder>();
};

void walk(const QString &path, int depth, const ReadingContext &context, FolderWalk &state)
{
    const QString &password = context.password;
    Discovery &discovery = state.discovery;
    const QString folder = QDir(path).canonicalPath();
    if (state.visited.contains(folder) || Workspace::existsAt(folder)) {
        state.skipped.append(path);
        return;
    }
    state.visited.insert(folder);
    if (depth > limits::folderDepth || !QDir(folder).isReadable()) {
        const QString tooDeep =
            Tr::tr("%1 is more than %2 folders deep. Add it by itself.")
                .arg(QDir::toNativeSeparators(path), QString::number(limits::folderDepth));
        discovery.candidates.append(
            Candidate::failing(path, depth > limits::folderDepth
                                         ? tooDeep
                                         : ReadError(path, qt_error_string(EACCES)).message()));
        return;
    }

    if (isBag(folder)) {
        discovery.bags.append(folder);
        walk(folder + "/data", depth + 1, context, state);
        return;
    }
    FolderContents contents = contentsOf(folder);
    if (discoverMetsRecords(folder, contents, context, discovery)) {
        contents.sources.removeIf([](const QFileInfo &entry) {
            return !entry.isDir() || !holdsOwnRecord(entry.filePath());
        });
        contents = {.sources = contents.sources};
    } else if (!discoverBatches(folder, contents, context, discovery)) {
        return;
    }
    contents.others.removeIf(
        [&folder](const QString &name) { return isMetsFile(folder + '/' + name); });

    for (const QFileInfo &image : std::as_const(contents.images))
        state.texts->textsOf(image);
    if (!contents.images.isEmpty())
        discovery.candidates.append({folder, [folder, contents, texts = state.texts] {
                                         return itemOf(folder, contents, *texts);
                                     }});
    for (const QFileInfo &entry : std::as_const(contents.sources)) {
        if (entry.isDir())
            walk(entry.filePath(), depth + 1, context, state);
        else
            discovery.candidates.append({entry.filePath(), [entry, password] {
                                             return planFile(entry.filePath(), password);
                                         }});
    }
    for (const QString &name : contents.images.isEmpty() ? contents.others : QStringList())
        state.skipped.append(folder + '/' + name);
}

} // namespace

QString nameOfFolder(const QString &folder)
{
    const QFileInfo place(folder);
    return nameOfSource(place.fileName() == "data" && isBag(place.path()) ? QFileInfo(place.path())
                                                                          : place);
}

QFileInfoList entriesOf(const QString &folder)
{
    QCollator collator(QLocale::English);
    collator.setNumericMode(true);
    std::vector<std::pair<QCollatorSortKey, QFileInfo>> keyed;
    for (const QString &name : platform::namesIn(folder)) {
        const QFileInfo entry(folder + '/' + name);
        if (!isLitter(entry.fileName()))
            keyed.emplace_back(
                collator.sortKey(entry.isDir() ? entry.fileName() : entry.completeBaseName()),
                entry);
    }
    std::stable_sort(keyed.begin(), keyed.end(),
                     [](const auto &left, const auto &right) { return left.first < right.first; });
    QFileInfoList sorted;
    for (const auto &[key, entry] : keyed)
        sorted.append(entry);
    return sorted;
}

Discovery walkFolders(const QString &path, const ReadingContext &context)
{
    FolderWalk state;
    walk(path, 0, context, state);
    Discovery discovery = state.discovery;
    for (const QString &skipped : std::as_const(state.skipped)) {
        if (!state.texts->hasGiven(skipped))
            discovery.remarks.append(Tr::tr("Skipped %1").arg(QDir::toNativeSeparators(skipped)));
    }
    if (discovery.candidates.isEmpty())
        discovery.candidates.append(Candidate::failing(path, nothingIn(path).message()));
    return discovery;
}

QStringList pdfsWithoutImagesIn(const QString &folder)
{
    const FolderContents contents = contentsOf(folder);
    QStringList pdfs;
    for (const QFileInfo &entry : contents.images.isEmpty() ? contents.sources : QFileInfoList()) {
        if (!entry.isDir() && presumedType(entry) == FileType::Pdf)
            pdfs.append(entry.filePath());
    }
    return pdfs;
}

Item planImageFolder(const QString &path)
{
    const FolderContents contents = contentsOf(path);
    if (contents.images.isEmpty())
        throw nothingIn(path);
    TextFinder texts;
    return itemOf(path, contents, texts);
}

} // namespace recto
