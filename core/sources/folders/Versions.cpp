#include "core/sources/folders/Versions.h"

#include "core/base/Tr.h"
#include "core/sources/folders/ImageQuality.h"
#include "core/sources/folders/NameRoles.h"
#include "core/sources/folders/PageNames.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

struct FolderVersion {
    QString place;
    QStringList qualities;
    ImageFolder *folder = nullptr;
    ImageQuality quality;
};

/// Which pages of another folder one has too.
struct PagesInCommon {
    QList<std::pair<QFileInfo, QFileInfo>> pairs;
    QFileInfoList missing;
};

QString exactKeyOfPage(const QFileInfo &file)
{
    return pageStemOf(file.fileName());
}

QString looseKeyOfPage(const QFileInfo &file)
{
    return looseStemOf(exactKeyOfPage(file));
}

/// Without marks such as those of "0001_m" and "0001_a", or "mc_0001" and "uc_0001".
QString unmarkedKeyOfPage(const QFileInfo &file)
{
    static const QRegularExpression mark(R"(\b\p{L}{1,2}\b)");
    return looseKeyOfPage(file).remove(mark).simplified();
}

PagesInCommon pagesInCommon(QFileInfoList own, const QFileInfoList &others)
{
    // Such a mark may also be "r" or "v", so it is overlooked only if every page then agrees.
    const bool agreesInOrder = std::equal(
        own.cbegin(), own.cend(), others.begin(), others.end(), [](const auto &a, const auto &b) {
            return !unmarkedKeyOfPage(a).isEmpty() && unmarkedKeyOfPage(a) == unmarkedKeyOfPage(b);
        });
    QList keys{exactKeyOfPage, looseKeyOfPage};
    PagesInCommon common{.missing = others};
    for (qsizetype round = 0; round < keys.size(); ++round) {
        QMultiHash<QString, QFileInfo> unpaired;
        for (const QFileInfo &file : std::as_const(own))
            unpaired.insert(keys[round](file), file);
        for (const QFileInfo &file : std::exchange(common.missing, {})) {
            if (const QString key = keys[round](file); unpaired.contains(key))
                common.pairs.append({unpaired.take(key), file});
            else
                common.missing.append(file);
        }
        own = unpaired.values();
        if (round == 1 && common.pairs.isEmpty() && agreesInOrder)
            keys.append(unmarkedKeyOfPage);
    }
    return common;
}

/// Half of the smaller folder's pages are in the other, and one of a few has the same shape there.
bool areSamePages(const PagesInCommon &common, qsizetype smallerCount)
{
    const qsizetype count = common.pairs.size();
    if (count == 0 || count * 2 < smallerCount)
        return false;
    for (const qsizetype index : {count / 2, qsizetype(0), count - 1}) {
        const ImageQuality own = ImageQuality::of(common.pairs[index].first);
        const ImageQuality other = ImageQuality::of(common.pairs[index].second);
        if (own.isShapedLike(other) && other.pages <= own.pages)
            return true;
    }
    return false;
}

bool takesOver(const FolderVersion &kept, const FolderVersion &other)
{
    if (other.folder->isKnown || kept.qualities == other.qualities)
        return false;
    ImageFolder &folder = *kept.folder;
    const PagesInCommon common = pagesInCommon(folder.images, other.folder->images);
    if (!areSamePages(common, std::min(folder.images.size(), other.folder->images.size())))
        return false;
    const auto shown = [](const FolderVersion &version) {
        return QDir::toNativeSeparators(version.place);
    };
    folder.borrow(common.missing);
    folder.hasVersions = true;
    folder.notices.append(Tr::tr("Skipped the folder %1, as another version of the pages in %2. To "
                                 "have it too, add it by itself.")
                              .arg(shown(other), shown(kept)));
    return true;
}

/// The first and last pages are often covers or targets.
ImageQuality typicalQualityOf(const ImageFolder &folder)
{
    const QFileInfoList &images = folder.images;
    return std::max(ImageQuality::of(images[images.size() / 2]),
                    ImageQuality::of(images[images.size() / 3]),
                    std::mem_fn(&ImageQuality::isWorseThan));
}

bool isLesserVersion(const FolderVersion &left, const FolderVersion &right)
{
    if (left.folder->isKnown != right.folder->isKnown)
        return right.folder->isKnown;
    if (left.quality.isWorseThan(right.quality) || right.quality.isWorseThan(left.quality))
        return left.quality.isWorseThan(right.quality);
    return !left.qualities.contains("master") && right.qualities.contains("master");
}

QStringList placesPassedOver(QList<FolderVersion> versions)
{
    for (FolderVersion &version : versions)
        version.quality = typicalQualityOf(*version.folder);
    QList<FolderVersion> kept;
    QStringList places;
    while (!versions.isEmpty()) {
        const FolderVersion best =
            versions.takeAt(std::max_element(versions.cbegin(), versions.cend(), isLesserVersion) -
                            versions.cbegin());
        if (std::any_of(kept.cbegin(), kept.cend(),
                        [&best](const FolderVersion &each) { return takesOver(each, best); }))
            places.append(best.place);
        else
            kept.append(best);
    }
    return places;
}

void passOverBySubject(QMap<QString, ImageFolder> &folders)
{
    QHash<QStringList, QList<FolderVersion>> bySubject;
    for (auto folder = folders.begin(); folder != folders.end(); ++folder) {
        FolderVersion version{.place = folder.key(), .folder = &*folder};
        QStringList subjects;
        for (const QString &step : version.place.split('/')) {
            const NameRoles roles = NameRoles::of(step);
            subjects.append(roles.isText ? step : roles.subject);
            version.qualities += roles.qualities;
        }
        subjects.removeAll("");
        bySubject[subjects].append(version);
    }
    QStringList places;
    for (const QList<FolderVersion> &versions : std::as_const(bySubject))
        places += versions.size() > 1 ? placesPassedOver(versions) : QStringList();
    for (const QString &place : std::as_const(places))
        folders.remove(place);
}

/// As "master" or "01_Master" is, but not "ms1_master".
bool isNamedForQuality(const FolderVersion &version)
{
    static const QRegularExpression ordinal(R"(\A\d{0,2}\z)");
    const NameRoles roles = NameRoles::of(version.place.section('/', -1));
    return roles.isPlain && roles.subject.contains(ordinal);
}

/// "ms1/A/ms1_01.tif" is a page of "ms1", whatever "A" may mean.
bool hasPagesNamedAfterParent(const FolderVersion &version)
{
    const QString parent = NameRoles::of(version.place.section('/', -2, -2)).subject;
    const QString page = NameRoles::of(exactKeyOfPage(version.folder->images.first())).subject;
    return parent.size() > 2 && page.startsWith(parent + ' ');
}

/// Two siblings whose pages have just the same names. That is so with any two volumes, so it takes
/// a difference in quality and a hint in the names too. Returns the place to pass over, if any.
QString lesserOfNamesakes(QList<FolderVersion> pair)
{
    const bool isOfParent = hasPagesNamedAfterParent(pair[0]);
    if (!isOfParent && std::none_of(pair.cbegin(), pair.cend(), isNamedForQuality))
        return {};
    for (FolderVersion &version : pair)
        version.quality = typicalQualityOf(*version.folder);
    if (isLesserVersion(pair[0], pair[1]))
        pair.swapItemsAt(0, 1);
    const auto [narrow, wide] =
        std::minmax({pair[0].quality.size.width(), pair[1].quality.size.width()});
    if ((pair[0].quality.type == pair[1].quality.type && wide < narrow * 1.5) ||
        !takesOver(pair[0], pair[1]))
        return {};
    pair[0].folder->namesVersion = isOfParent || isNamedForQuality(pair[0]);
    return pair[1].place;
}

void passOverByPageNames(QMap<QString, ImageFolder> &folders)
{
    QHash<QStringList, QList<FolderVersion>> byPages;
    for (auto folder = folders.begin(); folder != folders.end(); ++folder) {
        QStringList names{folder.key().section('/', 0, -2)};
        std::transform(folder->images.cbegin(), folder->images.cend(), std::back_inserter(names),
                       exactKeyOfPage);
        byPages[names].append({folder.key(), {folder.key()}, &*folder});
    }
    for (const QList<FolderVersion> &siblings : std::as_const(byPages)) {
        if (siblings.size() == 2)
            folders.remove(lesserOfNamesakes(siblings));
    }
}

} // namespace

void passOverLesserVersions(QMap<QString, ImageFolder> &folders)
{
    passOverBySubject(folders);
    passOverByPageNames(folders);
}

} // namespace recto
