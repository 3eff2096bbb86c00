#include "core/sources/Folders.h"

#include "core/base/Files.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"
#include "core/model/Limits.h"
#include "core/sources/CatalogueFiles.h"
#include "core/sources/Checksums.h"
#include "core/sources/Discovery.h"
#include "core/sources/SourceFile.h"
#include "core/sources/batches/Batches.h"
#include "core/sources/folders/FolderTitles.h"
#include "core/sources/folders/Nesting.h"
#include "core/sources/folders/PageNames.h"
#include "core/sources/folders/StandIns.h"
#include "core/sources/folders/TextFinder.h"
#include "core/sources/folders/Versions.h"
#include "core/sources/mets/MetsRecord.h"
#include "core/sources/mets/MetsSource.h"
#include "core/sources/pdf/Portfolios.h"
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

/// Where a program keeps its previews and masks, which are pictures but no pages.
bool isWorkingFolder(const QString &path)
{
    struct Kind {
        QStringList names;
        QStringList signs; ///< One of these paths must lead from it to a folder.
    };
    static const QList<Kind> kinds{
        {{"cache"}, {"thumbs", "automask", "speckles"}}, // ScanTailor, and its split output
        {{"foreground", "background", "original_background", "mask"}, {"../cache/thumbs"}},
        {{"CaptureOne"}, {"Cache"}},
        {{"*.lrdata"}, {"."}}}; // Lightroom
    return std::any_of(kinds.begin(), kinds.end(), [&path](const Kind &kind) {
        return QDir::match(kind.names, path.section('/', -1)) &&
               std::any_of(kind.signs.begin(), kind.signs.end(), [&path](const QString &sign) {
                   return QFileInfo(path + '/' + sign).isDir();
               });
    });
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

/// Without a stand-in, planning it fails and says why.
bool mayBeMisnamedFolder(const QFileInfo &entry)
{
    return platform::hasUndecodedBytes(entry.fileName()) && entry.suffix().isEmpty();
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
        else if (!holdsChecksums(entry.filePath()))
            contents.others.append(entry.fileName());
    }
    return contents;
}

Error nothingIn(const QString &folder)
{
    return Error(Tr::tr("%1 holds no images or PDFs. Choose the folder with the scans in it.")
                     .arg(QDir::toNativeSeparators(folder)));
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
    const auto firstWithout =
        std::stable_partition(records.begin(), records.end(), [](const QString &record) {
            constexpr qint64 tooLargeToReadTwice = 8 << 20;
            return QFileInfo(record).size() > tooLargeToReadTwice || metsHasPages(record);
        });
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
                     const std::shared_ptr<TextFinder> &texts, Discovery &discovery)
{
    if (const std::optional<Discovery> batch = discoverObjectFolders(folder, context.password)) {
        discovery.candidates += batch->candidates;
        if (batch->candidates.first().origin == folder)
            return false;
        contents.sources.removeIf(std::mem_fn(&QFileInfo::isDir));
    }
    if (const auto pairs =
            discoverPairs(folder, context.password, context.takesEachImageAlone, texts)) {
        discovery.candidates += pairs->candidates;
        contents.sources.removeIf([](const QFileInfo &entry) { return !entry.isDir(); });
        contents = {.sources = contents.sources};
    }
    return true;
}

/// Goes through a folder and those within it.
class FolderWalk
{
public:
    explicit FolderWalk(const ReadingContext &context)
        : m_standIns(std::make_shared<StandIns>(context))
        , m_context(m_standIns->disguise().appliedTo(context))
    {
    }

    Discovery discoveryIn(const QString &path)
    {
        walk(path, 0);
        planImageFolders(QDir(path).canonicalPath());
        for (const QString &skipped : std::as_const(m_skipped)) {
            if (!m_texts->hasGiven(skipped))
                m_discovery.remarks.append(
                    Tr::tr("Skipped %1")
                        .arg(withItsKind(QDir::toNativeSeparators(skipped), skipped)));
        }
        if (m_discovery.candidates.isEmpty())
            m_discovery.candidates.append({path, [path, skipped = m_skipped]() -> Item {
                                               std::for_each(skipped.begin(), skipped.end(),
                                                             refuseCatalogueFile);
                                               throw nothingIn(path);
                                           }});
        m_discovery.remarks = m_standIns->notices() + m_discovery.remarks;
        return m_standIns->disguise().removedFrom(m_discovery);
    }

private:
    void walk(const QString &path, int depth)
    {
        const QString folder = QDir(path).canonicalPath();
        if (m_visited.contains(folder) || Workspace::existsAt(folder)) {
            m_skipped.append(path);
            return;
        }
        m_visited.insert(folder);
        if (depth > limits::folderDepth) {
            m_discovery.candidates.append(Candidate::failing(
                path,
                Tr::tr("%1 is more than %2 folders deep. Add it by itself.")
                    .arg(QDir::toNativeSeparators(path), QString::number(limits::folderDepth))));
        } else if (!QDir(folder).isReadable()) {
            m_discovery.candidates.append(
                Candidate::failing(path, ReadError(path, qt_error_string(EACCES)).message()));
        } else if (isBag(folder)) {
            m_discovery.bags.append(folder);
            walk(folder + "/data", depth + 1);
        } else {
            read(folder, depth);
        }
    }

    void read(const QString &folder, int depth)
    {
        FolderContents contents = contentsOf(folder);
        const qsizetype known = m_discovery.candidates.size();
        if (discoverMetsRecords(folder, contents, m_context, m_discovery)) {
            if (m_discovery.candidates.size() == known + 1)
                m_foldersOfRecords.insert(m_standIns->nominal(folder));
            contents.sources.removeIf([](const QFileInfo &entry) {
                return !entry.isDir() || !holdsOwnRecord(entry.filePath());
            });
            take(folder, {.sources = contents.sources}, depth);
            return;
        }
        const QString place = m_standIns->forEntriesOf(folder);
        if (place != folder)
            contents = contentsOf(place);
        if (discoverBatches(place, contents, m_context, m_texts, m_discovery))
            take(place, contents, depth);
    }

    void take(const QString &folder, FolderContents contents, int depth)
    {
        contents.others.removeIf(
            [&folder](const QString &name) { return isMetsFile(folder + '/' + name); });
        if (!contents.images.isEmpty()) {
            const QString origin = m_standIns->nominal(folder);
            m_folders.insert(origin, ImageFolder::of(folder, contents.images, contents.others,
                                                     m_context.earlierFilesOf(folder)));
            m_discovery.candidates.append({origin});
        }
        for (const QFileInfo &entry : std::as_const(contents.sources)) {
            if (entry.isDir() ? isWorkingFolder(entry.filePath()) : isSpareCopy(entry.filePath()))
                m_skipped.append(entry.filePath());
            else if (entry.isDir())
                walk(entry.filePath(), depth + 1);
            else if (isPdfFile(entry.filePath()))
                m_discovery.candidates.append(pdfCandidate(entry.filePath(), m_context));
            else
                m_discovery.candidates.append(
                    {entry.filePath(), [entry, password = m_context.password] {
                         return planFile(entry.filePath(), password);
                     }});
        }
        for (const QString &name : contents.images.isEmpty() ? contents.others : QStringList())
            m_skipped.append(folder + '/' + name);
    }

    bool isSpareCopy(const QString &path) const
    {
        const QString original = withoutBackupSuffix(path);
        return original != path && QFileInfo(original).isFile() && !m_context.earlierFilesOf(path);
    }

    /// Only now is it known which of them are versions of one item.
    void planImageFolders(const QString &root)
    {
        passOverLesserVersions(m_folders);
        m_discovery.candidates.removeIf([this](const Candidate &candidate) {
            return !candidate.plan && !m_folders.contains(candidate.origin);
        });
        Surroundings around{.root = root, .isUnpacked = m_context.nesting > 0};
        for (const Candidate &candidate : std::as_const(m_discovery.candidates))
            around.origins.append(m_standIns->nominal(candidate.origin));
        nameFolders(m_folders, around);
        nestCandidates(around);
        for (Candidate &candidate : m_discovery.candidates) {
            if (candidate.plan)
                continue;
            const ImageFolder folder = m_folders[candidate.origin];
            for (const QFileInfo &image : folder.images)
                m_texts->textsOf(image);
            if (folder.images.size() > 1)
                m_texts->bookTextsFor(folder.path);
            candidate.plan = [folder, texts = m_texts] { return folder.plan(*texts); };
        }
    }

    ItemPlace placeOf(const QString &origin) const
    {
        if (m_folders.contains(origin))
            return {m_folders[origin].namesake, true};
        return m_foldersOfRecords.contains(folderAbove(origin))
                   ? ItemPlace{folderAbove(origin), true}
                   : ItemPlace{origin};
    }

    void nestCandidates(const Surroundings &around)
    {
        QList<ItemPlace> places;
        for (const QString &origin : around.origins)
            places.append(placeOf(origin));
        const QList<QStringList> folders = enclosingFoldersOf(places, around);
        for (qsizetype index = 0; index < places.size(); ++index)
            m_discovery.candidates[index].enclosingFolders = folders[index];
    }

    std::shared_ptr<StandIns> m_standIns;
    ReadingContext m_context;
    std::shared_ptr<TextFinder> m_texts = std::make_shared<TextFinder>(m_standIns);
    Discovery m_discovery;
    QMap<QString, ImageFolder> m_folders; ///< By origin. Their candidates have no plan yet.
    QSet<QString> m_foldersOfRecords;     ///< Those that one METS record speaks for.
    QSet<QString> m_visited;
    QStringList m_skipped; ///< Some may yet prove to be the text of a page.
};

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
    return FolderWalk(context).discoveryIn(path);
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

Item planImageFolder(const QString &path, const std::optional<QStringList> &earlier,
                     const ReadingContext &context)
{
    const auto standIns = std::make_shared<StandIns>(context);
    const QString place = standIns->forEntriesOf(path);
    const FolderContents contents = contentsOf(place);
    if (contents.images.isEmpty())
        throw nothingIn(path);
    ImageFolder folder = ImageFolder::of(place, contents.images, contents.others, earlier);
    folder.name = nameOfFolder(path);
    folder.notices += standIns->notices();
    TextFinder texts(standIns);
    Item item = folder.plan(texts);
    standIns->disguise().finish(item);
    return item;
}

} // namespace recto
