#include "core/publish/site/SiteSize.h"

#include "core/base/Tr.h"
#include "core/pdf/OfferedPdf.h"
#include "core/site/Tiles.h"
#include "core/workspace/Workspace.h"

#include <QDirIterator>
#include <QLocale>

#include <set>

namespace recto {
namespace {

struct HostLimit {
    qint64 SiteSize::*measure;
    qint64 most;
    QString domain; ///< Under which the host serves sites that have no domain of their own.
    QString warning;

    bool isPassedBy(const SiteSize &size) const { return size.*measure > most; }
    bool isNearedBy(const SiteSize &size) const { return size.*measure >= most / 5 * 4; }
};

bool isHostedAt(const SiteSettings &site, const QString &domain)
{
    return !domain.isEmpty() && QUrl(site.url).host().endsWith('.' + domain);
}

/// Those of the host which the address names, or else those of any host that it might be.
QList<HostLimit> limitsFor(const SiteSettings &site)
{
    if (site.url.isEmpty() || site.store() == SiteSettings::Store::S3)
        return {};
    const QList<HostLimit> ofPagesHosts{
        {&SiteSize::files, 20'000, "pages.dev",
         Tr::tr("The site nears or passes 20,000 files, the most that Cloudflare Pages takes on "
                "its free plan.")},
        {&SiteSize::bytes, 1'000'000'000, "github.io",
         Tr::tr("The site nears or passes 1 GB, the most that GitHub Pages takes.")}};
    QList<HostLimit> ofSharedHosts{
        {&SiteSize::entries,
         100'000,
         {},
         Tr::tr("The site nears or passes 100,000 files and folders, the most that some shared web "
                "hosts allow. Ask yours for its limit on inodes.")},
        {&SiteSize::entries,
         250'000,
         {},
         Tr::tr("The site nears or passes 250,000 files and folders, the most that many shared web "
                "hosts allow. Ask yours for its limit on inodes.")}};
    if (site.store() == SiteSettings::Store::Sftp)
        return ofSharedHosts;
    // Any site may have one large file, so only those known to be there are told of this.
    const HostLimit ofOneFile{
        &SiteSize::largestFile, 25 << 20, "pages.dev",
        Tr::tr("A file of the site nears or passes 25 MiB, the most that Cloudflare Pages takes.")};
    QList<HostLimit> ofNamedHost = ofPagesHosts + QList{ofOneFile};
    ofNamedHost.removeIf(
        [&site](const HostLimit &limit) { return !isHostedAt(site, limit.domain); });
    return ofNamedHost.isEmpty() ? ofPagesHosts + ofSharedHosts : ofNamedHost;
}

SiteSize sizeOfOneFile(qint64 bytes)
{
    return {1, 1, bytes, bytes};
}

/// Adds up pictures' tiles. A book's pages have nearly one size, and listing tiles takes a while.
class TileTally
{
public:
    SiteSize of(QSize image)
    {
        constexpr int step = 64; // A tile's side is a multiple of it.
        const QSize rounded((image.width() + step - 1) / step * step,
                            (image.height() + step - 1) / step * step);
        if (!m_known.contains(rounded))
            m_known.insert(rounded, SiteSize::ofTiles(rounded));
        return m_known[rounded];
    }

private:
    QHash<QSize, SiteSize> m_known;
};

std::set<std::pair<ItemKey, QString>> assetsAlreadyThere(const SubmissionPlan &plan)
{
    std::set<std::pair<ItemKey, QString>> there;
    for (const PlannedAsset &asset : plan.assets) {
        if (asset.action == PlannedAsset::Action::None ||
            asset.action == PlannedAsset::Action::Update)
            there.emplace(asset.entry.item, asset.id());
    }
    return there;
}

/// A page that is not converted yet is taken to be like the one before.
SiteSize sizeOfPagesToAdd(const Item &item, bool hasImages,
                          const std::set<std::pair<ItemKey, QString>> &there, TileTally &tiles)
{
    constexpr qint64 bytesOfAlto = 30'000;
    constexpr QSize a4At300Dpi(2480, 3508);
    SiteSize size;
    QSize image = a4At300Dpi;
    for (const Asset &asset : assetsOf(item)) {
        if (hasImages && there.contains({item.key, asset.id()}))
            continue;
        const std::optional<Picture> picture =
            asset.master ? asset.master->picture() : std::nullopt;
        image = picture ? picture->size : image;
        if (!asset.textDigest.isEmpty())
            size += sizeOfOneFile(bytesOfAlto);
        if (!hasImages)
            continue;
        size += asset.master && !picture ? sizeOfOneFile(asset.master->bytes) : tiles.of(image);
    }
    return size;
}

/// What the plan's items send.
SiteSize sizeToAdd(const SubmissionPlan &plan, const QSet<ItemKey> &written, bool hasImages)
{
    const auto there = assetsAlreadyThere(plan);
    TileTally tiles;
    SiteSize size;
    for (const Item &item : plan.items) {
        if (written.contains(item.key))
            size += sizeOfPagesToAdd(item, hasImages, there, tiles);
    }
    return size;
}

/// The PDFs that are offered as downloads, which planning has made by now.
SiteSize sizeOfPdfsToAdd(const SubmissionPlan &plan, const Workspace &workspace)
{
    QSet<QString> toSend;
    for (const PlannedAsset &asset : plan.assets) {
        if (asset.entry.isStatic && asset.action == PlannedAsset::Action::Send)
            toSend.insert(asset.id());
    }
    SiteSize size;
    for (const Item &item : plan.items) {
        if (const std::optional<QString> id = item.sourceAssetId(); id && toSend.contains(*id))
            size += sizeOfOneFile(
                offeredPdfOf(workspace, item).value_or(Asset()).master.value_or(Master()).bytes);
    }
    return size;
}

/// With whatever else is there, but for hidden folders such as .git. It stops once it `isEnough`.
SiteSize sizeOfFolder(const QString &root, const QSet<QString> &leftOut,
                      const std::function<bool(const SiteSize &)> &isEnough)
{
    SiteSize size;
    for (QStringList folders{root}; !folders.isEmpty() && !isEnough(size);) {
        QDirIterator entries(folders.takeLast(),
                             QDir::AllEntries | QDir::NoDotAndDotDot | QDir::NoSymLinks);
        while (entries.hasNext()) {
            const QFileInfo entry = entries.nextFileInfo();
            if (leftOut.contains(entry.filePath().mid(root.size() + 1)))
                continue;
            size += entry.isDir() ? SiteSize{.entries = 1} : sizeOfOneFile(entry.size());
            if (entry.isDir())
                folders.append(entry.filePath());
        }
    }
    return size;
}

/// Listing a server's folders would take a request for each tile, so the journal answers for it.
SiteSize sizeInJournal(const BookJournal &journal, QSet<QString> leftOut)
{
    TileTally tiles;
    SiteSize size;
    for (const PublishedBook &book : journal.books()) {
        for (const PublishedFile &file : journal.filesOf(book.item)) {
            if (!file.isObsolete && !leftOut.contains(file.place))
                size += file.tiledSize.isEmpty() ? sizeOfOneFile(0) : tiles.of(file.tiledSize);
            leftOut.insert(file.place);
        }
    }
    return size;
}

qint64 toTwoDigits(qint64 number)
{
    qint64 unit = 1;
    while (number / unit >= 100)
        unit *= 10;
    return (number + unit / 2) / unit * unit;
}

} // namespace

SiteSize &SiteSize::operator+=(const SiteSize &other)
{
    files += other.files;
    entries += other.entries;
    bytes += other.bytes;
    largestFile = std::max(largestFile, other.largestFile);
    return *this;
}

SiteSize SiteSize::ofTiles(QSize image)
{
    constexpr double bytesPerPixel = 0.6; // Of scanned print, with all its levels and whole sizes.
    const QStringList paths = site::tilePathsOf(image) << "info.json";
    QSet<QString> folders{QString()};
    for (const QString &path : paths) {
        for (int depth = 0; depth < path.count('/'); ++depth)
            folders.insert(path.section('/', 0, depth));
    }
    return {paths.size(), paths.size() + folders.size(),
            qint64(bytesPerPixel * image.width() * image.height())};
}

void warnOfHostLimits(SubmissionPlan &plan, const QString &workspaceFolder,
                      const Destination &destination)
{
    const SiteSettings &site = destination.site;
    const QList<HostLimit> limits = site.isSet() ? limitsFor(site) : QList<HostLimit>();
    if (limits.isEmpty())
        return;
    const BookJournal journal(workspaceFolder, site.identity());
    QSet<ItemKey> written;
    QSet<QString> replaced;
    for (const PlannedBook &book : std::as_const(plan.books)) {
        if (book.host != site.identity() || book.action != PlannedBook::Action::Write)
            continue;
        written.insert(book.item);
        for (const PublishedFile &file : journal.filesOf(book.item)) {
            if (!book.present.contains(file.place))
                replaced.insert(file.place);
        }
    }
    SiteSize size = sizeToAdd(plan, written, !destination.hasDlcs());
    size += sizeOfPdfsToAdd(plan, Workspace::ofThisThread(workspaceFolder));
    if (size.files == 0)
        return;
    const auto passesAll = [&limits](const SiteSize &each) {
        return std::ranges::all_of(limits,
                                   [&](const auto &limit) { return limit.isPassedBy(each); });
    };
    const SiteSize staying =
        site.store() == SiteSettings::Store::Folder
            ? sizeOfFolder(absoluteLocation(site.location), replaced, passesAll)
            : sizeInJournal(journal, replaced);
    size += staying;
    const qsizetype warningsBefore = plan.warnings.size();
    for (const HostLimit &limit : limits) {
        // A site that is past a limit already is not on that host, unless its address says so.
        if (limit.isNearedBy(size) &&
            (!limit.isPassedBy(staying) || isHostedAt(site, limit.domain)))
            plan.warnings.append(limit.warning);
    }
    // Apart from the warnings, which would count as new whenever an estimate changed.
    if (plan.warnings.size() > warningsBefore && !passesAll(staying)) {
        const QLocale locale;
        QString remark =
            Tr::tr("The whole site will have about %1 files, or %2 with their folders.")
                .arg(locale.toString(toTwoDigits(size.files)),
                     locale.toString(toTwoDigits(size.entries)));
        if (site.store() == SiteSettings::Store::Folder)
            remark += ' ' + Tr::tr("They will take about %1.")
                                .arg(locale.formattedDataSize(toTwoDigits(size.bytes), 1,
                                                              QLocale::DataSizeSIFormat));
        plan.remarks.append(remark);
    }
}

} // namespace recto
