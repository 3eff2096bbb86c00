#include "core/sources/SourcePlace.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/sources/SourceFile.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

/// Of the origin of a file that was added with others of its stem.
const QString pairSuffix = ".*";

bool liesWithin(const QString &path, const QString &folder)
{
    return (path + '/').startsWith(folder + '/');
}

QString rebased(const QString &path, const QString &from, const QString &to)
{
    return liesWithin(path, from) ? to + path.mid(from.size()) : path;
}

QString parentOf(const QString &path)
{
    return path.section('/', 0, -2);
}

bool isOwnCopy(const Item &item, const QString &path)
{
    return path.contains("/masters/" + item.uuid + '/');
}

/// A table may have moved with its images or without them, and may name some outside its folder.
QString fileOfRowAfter(const SourceMove &move, const QString &file)
{
    QString moved = move.follow(file);
    if (moved.isEmpty())
        return file;
    if (!QFile::exists(file))
        return moved;
    return liesWithin(file, parentOf(move.from.path)) && QFile::exists(moved) ? moved : file;
}

/// Of the first page whose file is missing, or else of the first: a joined item has several.
std::optional<SourcePlace> placeOfRegrouped(const Item &item)
{
    const auto missing = std::find_if(item.pages.begin(), item.pages.end(),
                                      [](const Page &page) { return !QFile::exists(page.file); });
    const Page &page = missing == item.pages.end() ? item.pages.first() : *missing;
    if (isOwnCopy(item, page.file))
        return std::nullopt;
    if (page.file == page.provenance.origin)
        return SourcePlace{SourcePlace::Kind::File, page.file};
    const QString &origin = page.provenance.origin;
    const QString folder =
        liesWithin(page.file, origin) ? origin : parentOf(origin.section('#', 0, 0));
    return SourcePlace{SourcePlace::Kind::Folder,
                       liesWithin(page.file, folder) ? folder : parentOf(page.file)};
}

QString originAfter(const SourceMove &move, const Item &item)
{
    const QString &from = move.from.path;
    if (item.origin == from || item.origin.startsWith(from + '#'))
        return move.to + item.origin.mid(from.size());
    return item.origin.endsWith(pairSuffix)
               ? parentOf(move.to) + '/' + QFileInfo(move.to).completeBaseName() + pairSuffix
               : item.origin;
}

} // namespace

std::optional<SourcePlace> SourcePlace::of(const Item &item)
{
    static const QRegularExpression inZip(R"(\A(/.*?\.zip)#(/|\z))",
                                          QRegularExpression::CaseInsensitiveOption |
                                              QRegularExpression::DotMatchesEverythingOption);
    if (item.isRegrouped())
        return placeOfRegrouped(item);
    if (isOwnCopy(item, item.source)) {
        const QRegularExpressionMatch zip = inZip.match(item.origin);
        return zip.hasMatch() ? std::optional(SourcePlace{Kind::Zip, zip.captured(1)})
                              : std::nullopt;
    }
    if (!QDir::isAbsolutePath(item.source))
        return std::nullopt;
    if (item.origin.startsWith(item.source + '#'))
        return SourcePlace{Kind::Table, item.source};
    if (item.files.contains("mets"))
        return SourcePlace{Kind::Mets, item.source};
    const bool isFolder = item.kind == SourceKind::Folder || item.kind == SourceKind::Assembled;
    return SourcePlace{isFolder ? Kind::Folder : Kind::File, item.source};
}

SourceMove SourceMove::toward(const SourcePlace &from, const QString &path)
{
    QFileInfo place(path);
    if (place.isDir() && from.kind != SourcePlace::Kind::Folder)
        place = QFileInfo(QDir(path), QFileInfo(from.path).fileName());
    if (!place.exists())
        throw ReadError(place.filePath(), qt_error_string(ENOENT));
    const bool isFileOfFolder = from.kind == SourcePlace::Kind::Folder && !place.isDir();
    return {from, canonicalSourcePath(isFileOfFolder ? place.path() : place.filePath())};
}

QString SourceMove::follow(const QString &path) const
{
    if (liesWithin(path, from.path))
        return rebased(path, from.path, to);
    // The folder that moved is the one below which the two paths agree.
    QString before = parentOf(from.path);
    QString after = parentOf(to);
    while (!before.isEmpty() && before.section('/', -1) == after.section('/', -1)) {
        before = parentOf(before);
        after = parentOf(after);
    }
    return liesWithin(path, before) ? rebased(path, before, after) : QString();
}

Item SourceMove::appliedTo(Item item) const
{
    item.origin =
        item.isRegrouped() ? rebased(item.origin, from.path, to) : originAfter(*this, item);
    if (from.kind == SourcePlace::Kind::Zip)
        return item; // Its files are the item's own copies.
    item.source = item.isRegrouped() ? rebased(item.source, from.path, to) : to;
    const bool namesFiles =
        from.kind == SourcePlace::Kind::Table || from.kind == SourcePlace::Kind::Mets;
    for (Page &page : item.pages) {
        if (isOwnCopy(item, page.file) || (item.isRegrouped() && !liesWithin(page.file, from.path)))
            continue;
        page.provenance.origin = rebased(page.provenance.origin, from.path, to);
        page.file =
            namesFiles ? fileOfRowAfter(*this, page.file) : rebased(page.file, from.path, to);
        if (const QFileInfo file(item.pathOf(page)); file.exists())
            page.stamp = stampOf(file);
    }
    return item;
}

Item withFolderReplaced(Item item, const QString &from, const QString &to)
{
    item.source = rebased(item.source, from, to);
    for (Page &page : item.pages)
        page.file = rebased(page.file, from, to);
    return item;
}

} // namespace recto
