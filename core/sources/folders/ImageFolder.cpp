#include "core/sources/folders/ImageFolder.h"

#include "core/base/Tr.h"
#include "core/model/Limits.h"
#include "core/sources/CatalogueFiles.h"
#include "core/sources/folders/ImageQuality.h"
#include "core/sources/folders/PageNames.h"
#include "core/sources/folders/TextFinder.h"
#include "core/sources/images/ImagePlan.h"

#include <QCollator>
#include <QDir>

namespace recto {
namespace {

QFileInfo bestOfTwins(const QFileInfoList &twins)
{
    QList<ImageQuality> qualities;
    for (const QFileInfo &twin : twins)
        qualities.append(ImageQuality::of(twin));
    return twins[std::max_element(qualities.cbegin(), qualities.cend(),
                                  std::mem_fn(&ImageQuality::isWorseThan)) -
                 qualities.cbegin()];
}

/// Files of one format, such as "1.jpg" and "1.JPEG", may well be different pages.
QFileInfoList pagesAmongTwins(const QFileInfoList &twins, const QSet<QString> &knownNames)
{
    const auto isKnown = [&](const QFileInfo &file) {
        return knownNames.contains(file.fileName());
    };
    const auto known = std::find_if(twins.begin(), twins.end(), isKnown);
    const QString chosen = (known == twins.end() ? bestOfTwins(twins) : *known).fileName();
    const FileType format = fileTypeNamed(chosen);
    QFileInfoList pages = twins;
    pages.removeIf([&](const QFileInfo &file) {
        return file.fileName() != chosen && !isKnown(file) &&
               (format == FileType::Unknown || fileTypeNamed(file.fileName()) != format);
    });
    return pages;
}

void dropTwins(ImageFolder &folder, const QSet<QString> &knownNames)
{
    QMap<QString, QFileInfoList> byStem;
    for (const QFileInfo &image : std::as_const(folder.images))
        byStem[pageStemOf(image.fileName()).toLower()].append(image);
    QSet<QString> dropped;
    for (const QFileInfoList &twins : std::as_const(byStem)) {
        const QFileInfoList pages = twins.size() > 1 ? pagesAmongTwins(twins, knownNames) : twins;
        for (const QFileInfo &twin : twins)
            dropped.insert(twin.filePath());
        for (const QFileInfo &page : pages)
            dropped.remove(page.filePath());
        if (pages.size() > 1 && folder.notices.isEmpty())
            folder.notices.append(Tr::tr("Several files are named like %1, and each became a page. "
                                         "Leave out the copies.")
                                      .arg(pages[1].fileName()));
    }
    QStringList names;
    for (const QFileInfo &image : std::as_const(folder.images)) {
        if (dropped.contains(image.filePath()))
            names.append(image.fileName());
    }
    folder.images.removeIf(
        [&](const QFileInfo &image) { return dropped.contains(image.filePath()); });
    if (!names.isEmpty())
        folder.notices.append(
            Tr::tr("Skipped, as raw files, backups or other formats of the same pages: %1")
                .arg(names.join(", ")));
}

} // namespace

ImageFolder ImageFolder::of(const QString &path, const QFileInfoList &images,
                            const QStringList &others, const std::optional<QStringList> &earlier)
{
    ImageFolder folder{.path = path, .images = images, .others = others};
    folder.isKnown = earlier.has_value();
    QSet<QString> knownNames;
    QFileInfoList borrowed;
    for (const QString &file : earlier.value_or(QStringList())) {
        const bool isAbsolute = QDir::isAbsolutePath(file);
        if (isAbsolute && file.section('/', -2, -2) != path.section('/', -1))
            continue;
        if (const QFileInfo other(QDir::cleanPath(path + '/' + file));
            !isAbsolute && file.contains('/') && other.isFile())
            borrowed.append(other);
        knownNames.insert(file.section('/', -1));
    }
    folder.borrow(borrowed);
    dropTwins(folder, knownNames);
    return folder;
}

void ImageFolder::borrow(const QFileInfoList &files)
{
    if (files.isEmpty())
        return;
    QCollator collator(QLocale::English);
    collator.setNumericMode(true);
    const auto keyOf = [](const QFileInfo &file) {
        return looseStemOf(pageStemOf(file.fileName()));
    };
    QStringList keys;
    std::transform(images.cbegin(), images.cend(), std::back_inserter(keys), keyOf);
    for (const QFileInfo &file : files) {
        const QString key = keyOf(file);
        const qsizetype place =
            std::find_if(keys.cbegin(), keys.cend(),
                         [&](const QString &each) { return collator(key, each); }) -
            keys.cbegin();
        keys.insert(place, key);
        images.insert(place, file);
    }
}

Item ImageFolder::plan(TextFinder &texts) const
{
    Item item{.name = name, .kind = SourceKind::Folder, .source = path};
    QStringList borrowed;
    for (const QFileInfo &image : images.mid(0, limits::pagesPerItem + 1)) {
        const qsizetype first = item.pages.size();
        appendImagePages(item, image);
        if (image.path() == path)
            continue;
        borrowed.append(QDir(path).relativeFilePath(image.filePath()));
        for (qsizetype index = first; index < item.pages.size(); ++index)
            item.pages[index].file = borrowed.last();
    }
    item.warnings += notices;
    if (!borrowed.isEmpty())
        item.warnings.append(
            Tr::tr("These pages were missing from “%1”, and come from another folder: %2")
                .arg(QFileInfo(path).fileName(), QDir::toNativeSeparators(borrowed.join(", "))));
    texts.addTextsTo(item);
    QStringList skipped;
    for (const QString &other : others) {
        if (const QString file = path + '/' + other; !texts.hasGiven(file))
            skipped.append(withItsKind(other, file));
    }
    if (!skipped.isEmpty())
        item.warnings.append(Tr::tr("Skipped, as not images: %1").arg(skipped.join(", ")));
    return item;
}

} // namespace recto
