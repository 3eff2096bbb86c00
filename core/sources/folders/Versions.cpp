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

} // namespace

void passOverLesserVersions(QMap<QString, ImageFolder> &folders)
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

} // namespace recto
