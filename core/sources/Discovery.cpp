#include "core/sources/Discovery.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/model/Limits.h"
#include "core/sources/SourceFile.h"
#include "core/sources/images/ImagePlan.h"
#include "core/sources/pdf/PdfDocument.h"
#include "core/workspace/Workspace.h"

#include <QCollator>
#include <QDir>
#include <QSet>

namespace recto {
namespace {

/// What file managers leave behind.
bool isLitter(const QString &name)
{
    static const QStringList names{"thumbs.db", "desktop.ini", "__macosx", "@eadir",
                                   "$recycle.bin"};
    return name.startsWith('.') || names.contains(name, Qt::CaseInsensitive);
}

/// p2 before p10, and "12.tif" before "12 verso.tif", the same in every locale.
QFileInfoList naturallySorted(const QFileInfoList &entries)
{
    QCollator collator(QLocale::English);
    collator.setNumericMode(true);
    struct Keyed {
        QCollatorSortKey key;
        QFileInfo entry;
    };
    std::vector<Keyed> keyed;
    keyed.reserve(entries.size());
    for (const QFileInfo &entry : entries)
        keyed.push_back(
            {collator.sortKey(entry.isDir() ? entry.fileName() : entry.completeBaseName()), entry});
    std::stable_sort(keyed.begin(), keyed.end(),
                     [](const Keyed &left, const Keyed &right) { return left.key < right.key; });
    QFileInfoList sorted;
    for (const Keyed &each : keyed)
        sorted.append(each.entry);
    return sorted;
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

void walkFolder(const QString &path, int depth, QSet<QString> &visited, Discovery &discovery)
{
    const QDir folder(path);
    const QString canonical = folder.canonicalPath();
    if (visited.contains(canonical) || Workspace::existsAt(path)) {
        discovery.skipped.append(path);
        return;
    }
    visited.insert(canonical);
    if (depth > limits::folderDepth) {
        discovery.failures.append(
            {path, Tr::tr("%1 is more than %2 folders deep. Add it by itself.")
                       .arg(QDir::toNativeSeparators(path), QString::number(limits::folderDepth))});
        return;
    }
    if (!folder.isReadable()) {
        discovery.failures.append({path, ReadError(path, qt_error_string(EACCES)).message()});
        return;
    }

    FoundSource own{SourceKind::Folder, canonical};
    const qsizetype ownIndex = discovery.sources.size();
    const auto everything = QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot;
    for (const QFileInfo &entry : naturallySorted(folder.entryInfoList(everything, QDir::Name))) {
        if (isLitter(entry.fileName()))
            continue;
        if (entry.isDir())
            walkFolder(entry.filePath(), depth + 1, visited, discovery);
        else if (const FileType type = presumedType(entry); isImage(type))
            own.images.append(entry.fileName());
        else if (type == FileType::Pdf)
            discovery.sources.append({SourceKind::Pdf, canonical + '/' + entry.fileName()});
        else
            own.skipped.append(entry.fileName());
    }
    if (!own.images.isEmpty()) {
        discovery.sources.insert(ownIndex, own);
        return;
    }
    for (const QString &name : std::as_const(own.skipped))
        discovery.skipped.append(folder.filePath(name));
}

FoundSource fileSource(const QFileInfo &file)
{
    const FileType type = fileTypeOf(file.filePath());
    if (type == FileType::Unknown)
        throw unreadableType(file.filePath());
    // A link keeps its own name: that is the one the curator knows.
    return {type == FileType::Pdf ? SourceKind::Pdf : SourceKind::Image,
            QDir(file.dir().canonicalPath()).filePath(file.fileName())};
}

} // namespace

Discovery discoverSources(const QString &path)
{
    Discovery discovery;
    if (const QFileInfo entry(path); !entry.isDir()) {
        try {
            discovery.sources.append(fileSource(entry));
        } catch (const Error &error) {
            discovery.failures.append({path, error.message()});
        }
        return discovery;
    }

    QSet<QString> visited;
    walkFolder(QDir(path).absolutePath(), 0, visited, discovery);
    if (discovery.sources.isEmpty() && discovery.failures.isEmpty()) {
        discovery.failures.append(
            {path, Tr::tr("%1 holds no images or PDFs. Choose the folder with the scans in it.")
                       .arg(QDir::toNativeSeparators(path))});
    }
    return discovery;
}

Item planItem(const FoundSource &source, const QString &password)
{
    const QFileInfo entry(source.path);
    Item item{.kind = source.kind, .source = source.path};
    const bool hasExtension =
        source.kind != SourceKind::Folder && !entry.completeBaseName().isEmpty();
    item.name = (hasExtension ? entry.completeBaseName() : entry.fileName())
                    .normalized(QString::NormalizationForm_C);

    if (source.kind == SourceKind::Pdf) {
        if (fileTypeOf(source.path) != FileType::Pdf)
            throw unreadableType(source.path);
        PdfDocument(source.path, password).describe(item);
    } else if (source.kind == SourceKind::Image) {
        appendImagePages(item, entry);
    }
    for (const QString &name : source.images.mid(0, limits::pagesPerItem + 1))
        appendImagePages(item, QFileInfo(source.path + '/' + name));

    if (item.pages.size() > limits::pagesPerItem) {
        throw Error(
            Tr::tr("%1 has more than %2 pages. Split it into several items.")
                .arg(QDir::toNativeSeparators(source.path), QString::number(limits::pagesPerItem)));
    }
    if (!source.skipped.isEmpty()) {
        item.warnings.append(Tr::tr("Skipped, as not images: %1").arg(source.skipped.join(", ")));
    }
    return item;
}

} // namespace recto
