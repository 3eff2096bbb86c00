#include "core/sources/RenamedFiles.h"

#include "core/sources/folders/PageNames.h"

#include <QSet>

namespace recto {
namespace {

using FileSign = QString (*)(const QString &file);

QString stemSignOf(const QString &file)
{
    return pageStemOf(file.section('/', -1));
}

QString nameSignOf(const QString &file)
{
    return file.section('/', -1);
}

/// What a name that could not be decoded has in common with its decoding.
QString asciiSignOf(const QString &file)
{
    return nameSignOf(file).removeIf([](QChar unit) { return unit.unicode() > 127; });
}

/// The files of one item that another has neither by name nor, if it matters, by stamp.
QSet<QString> filesOnlyIn(const Item &item, const Item &other, bool mindsStamps)
{
    QSet<QString> known;
    for (const Page &page : other.pages)
        known << page.file << (mindsStamps ? page.stamp : page.file);
    QSet<QString> files;
    for (const Page &page : item.pages) {
        if (!known.contains(page.file) && !known.contains(page.stamp))
            files.insert(page.file);
    }
    return files;
}

void followFilesBy(FileSign signOf, bool mindsStamps, const Item &planned, Item &item)
{
    const auto bySign = [signOf](const QSet<QString> &files) {
        QMultiHash<QString, QString> signs;
        for (const QString &file : files)
            signs.insert(signOf(file), file);
        return signs;
    };
    const auto gone = bySign(filesOnlyIn(item, planned, mindsStamps));
    const auto come = bySign(filesOnlyIn(planned, item, mindsStamps));
    if (gone.isEmpty() || come.isEmpty())
        return;
    for (Page &page : item.pages) {
        if (const QString sign = signOf(page.file);
            gone.values(sign) == QStringList{page.file} && come.count(sign) == 1)
            page.file = come.value(sign);
    }
}

} // namespace

void followRenamedFiles(const Item &planned, Item &item)
{
    if (item.kind == SourceKind::Folder && planned.kind == SourceKind::Folder)
        followFilesBy(stemSignOf, true, planned, item);
    // A folder's item is Assembled for as long as some of its names are not UTF-8.
    if (item.kind != planned.kind && item.source == planned.source) {
        followFilesBy(nameSignOf, false, planned, item);
        followFilesBy(asciiSignOf, false, planned, item);
    }
}

} // namespace recto
