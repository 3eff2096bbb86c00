#include "core/convert/Checks.h"

#include "core/base/Files.h"
#include "core/base/Parallel.h"
#include "core/base/Tr.h"
#include "core/convert/Acceptance.h"
#include "core/imaging/PictureReader.h"
#include "core/model/CorrectedText.h"
#include "core/model/Dates.h"
#include "core/model/HoldBack.h"
#include "core/sources/SourceAsset.h"
#include "core/sources/SourceFile.h"
#include "core/sources/Withheld.h"

#include <QDir>
#include <QLocale>
#include <QRegularExpression>
#include <QThread>

#include <filesystem>

namespace recto {
namespace {

struct ConvertedPage {
    const Page *page;
    const Master *master;
};

QList<ConvertedPage> convertedPagesOf(const Item &item)
{
    QList<ConvertedPage> pages;
    for (const Page &page : item.pages) {
        if (const Master *master = page.excluded ? nullptr : item.masterOf(page))
            pages.append({&page, master});
    }
    return pages;
}

void findPoorPages(const Item &item, const QList<ConvertedPage> &pages, QList<Finding> &findings)
{
    constexpr double lowestDpi = 150;
    constexpr int shortestLongSide = 1000;
    QHash<QString, int> firstWithBytes;
    for (const auto &[page, master] : pages) {
        for (const QString &warning : item.warningsOf(*page))
            findings.append({Finding::Kind::Warning, page->key, warning});
        if (master->isBlank)
            findings.append({Finding::Kind::Blank, page->key, Tr::tr("The page looks blank.")});
        else if (const int first = firstWithBytes.value(master->sha256); first > 0)
            findings.append({Finding::Kind::Duplicate, page->key,
                             Tr::tr("The page is the same as page %1.").arg(first)});
        else
            firstWithBytes.insert(master->sha256, int(page - item.pages.constData()) + 1);

        const QSize size = master->size;
        const int longSide = std::max(size.width(), size.height());
        if (familyOf(master->mediaType) != Family::Image)
            continue;
        if (master->dpi > 0 && master->dpi < lowestDpi && longSide < 2 * shortestLongSide)
            findings.append({Finding::Kind::LowResolution, page->key,
                             Tr::tr("The resolution is low: %1 dpi.").arg(master->dpi)});
        else if (master->dpi == 0 && longSide < shortestLongSide)
            findings.append({Finding::Kind::LowResolution, page->key,
                             Tr::tr("The resolution is low: %1 × %2 pixels.")
                                 .arg(size.width())
                                 .arg(size.height())});
    }
}

void findPoorText(const Item &item, const QList<ConvertedPage> &pages, QList<Finding> &findings)
{
    constexpr int mostDoubtfulPercent = 25;
    for (const auto &[page, master] : pages) {
        for (const LineCorrection &correction : page->corrections) {
            if (isHeldBack(correction, *page, master->decodedSize))
                findings.append(
                    {Finding::Kind::Warning, page->key,
                     Tr::tr("A corrected line is held back, since a redaction may cover part of "
                            "it. Release or retype it in the page's text (--release-line). It "
                            "read: %1")
                         .arg(textOfLine(correction.words))});
        }
        // A page that has been corrected has been looked at.
        if (item.sourceOfText(*page) != &ocrStage || !page->corrections.isEmpty())
            continue;
        if (const int doubtful =
                OcrSummary::fromText(item.resultOf(*page, ocrStage)->summary).doubtfulPercent;
            doubtful > mostDoubtfulPercent)
            findings.append({Finding::Kind::PoorText, page->key,
                             Tr::tr("The text is poorly recognised: %1% of its words are doubtful. "
                                    "Check the language, and that the page is upright.")
                                 .arg(doubtful)});
    }
}

/// Sides are compared long with long, since a plate printed sideways is no fault.
bool areAlike(QSize left, QSize right)
{
    const auto near = [](int one, int other) {
        return std::max(one, other) <= 1.4 * std::min(one, other);
    };
    return (near(left.width(), right.width()) && near(left.height(), right.height())) ||
           (near(left.width(), right.height()) && near(left.height(), right.width()));
}

/// A page is odd if it is unlike its nearest pages while they are like each other.
void findOddSizes(const QList<ConvertedPage> &pages, QList<Finding> &findings)
{
    for (qsizetype index = 0; pages.size() >= 3 && index < pages.size(); ++index) {
        const qsizetype first = std::clamp<qsizetype>(index - 1, 0, pages.size() - 3);
        const QSize one = pages[first == index ? first + 1 : first].master->size;
        const QSize other = pages[first + 2 == index ? first + 1 : first + 2].master->size;
        const QSize own = pages[index].master->size;
        if (!own.isEmpty() && !one.isEmpty() && areAlike(one, other) && !areAlike(own, one) &&
            !areAlike(own, other)) {
            findings.append({Finding::Kind::OddSize, pages[index].page->key,
                             Tr::tr("The size, %1 × %2, is unlike its neighbours' %3 × %4.")
                                 .arg(own.width())
                                 .arg(own.height())
                                 .arg(one.width())
                                 .arg(one.height())});
        }
    }
}

/// Files that share the text before their last number are a series, as are "12r" and "12v".
void findGaps(const Item &item, QList<Finding> &findings)
{
    static const QRegularExpression numbered(R"(^(.*?)([0-9]{1,9})([^0-9]*)$)");
    QList<Page> pages = item.pages;
    std::sort(pages.begin(), pages.end(),
              [](const Page &left, const Page &right) { return left.position < right.position; });
    QRegularExpressionMatch last;
    for (const Page &page : std::as_const(pages)) {
        if (item.kind != SourceKind::Folder &&
            (!item.isRegrouped() || page.provenance.origin != page.file.section('/', 0, -2)))
            continue;
        const QRegularExpressionMatch match =
            numbered.match(QFileInfo(page.file).completeBaseName());
        if (match.hasMatch() && last.hasMatch() && match.captured(1) == last.captured(1) &&
            !page.excluded) {
            const int step = match.captured(2).toInt() - last.captured(2).toInt();
            const QString sides = last.captured(3) + match.captured(3);
            if (step > 1 || (step == 1 && sides == "vv")) {
                findings.append({Finding::Kind::Gap, page.key,
                                 Tr::tr("A file may be missing between %1 and %2.")
                                     .arg(last.captured(), match.captured())});
            }
        }
        last = match;
    }
}

std::optional<QString> damageTo(const Master &master, PictureReader &reader)
{
    try {
        if (sha256OfFile(master.file) != master.sha256)
            return Tr::tr("The master %1 fails its checksum. Convert the page again.")
                .arg(QDir::toNativeSeparators(master.file));
        if (const std::optional<Picture> picture = master.picture())
            reader.thumbnail(*picture, 256);
    } catch (const Error &error) {
        return error.message();
    }
    return std::nullopt;
}

} // namespace

QString Finding::kindName() const
{
    static const QStringList names{"failed",           "unconverted",
                                   "warning",          "blank",
                                   "duplicate",        "gap",
                                   "low-resolution",   "odd-size",
                                   "bad-master",       "source-changed",
                                   "source-missing",   "slanted",
                                   "two-pages",        "sideways",
                                   "second-scan",      "doubtful",
                                   "poor-text",        "unchecked-redaction",
                                   "undecided-access", "revealing",
                                   "left-out",         "exported"};
    return names.at(int(kind));
}

QList<Finding> checkPages(const Item &item)
{
    QList<Finding> findings;
    for (const QString &warning : item.warnings)
        findings.append({Finding::Kind::Warning, {}, warning});
    if (const QString notice = dateNotice(item.description.date); !notice.isEmpty())
        findings.append({Finding::Kind::Warning, {}, notice});
    if (const QString reason = whyAccessIsUndecided(item); !reason.isEmpty())
        findings.append({Finding::Kind::UndecidedAccess, {}, reason});
    for (const Page &page : item.pages) {
        if (const Conversion *conversion = item.conversionOf(page);
            conversion && !conversion->master && !page.excluded)
            findings.append({Finding::Kind::Failed, page.key, conversion->error});
        if (page.needsRedactionCheck && !page.excluded)
            findings.append(
                {Finding::Kind::UncheckedRedaction, page.key,
                 Tr::tr("The page has changed under its redactions, so its item is held "
                        "back. Check that they still cover what they should, and "
                        "confirm them (--confirm-redactions).")});
    }
    const QList<ConvertedPage> pages = convertedPagesOf(item);
    findPoorPages(item, pages, findings);
    findPoorText(item, pages, findings);
    findOddSizes(pages, findings);
    findGaps(item, findings);
    if (item.offersSource() && !refusalOfSource(item).isEmpty())
        findings.append({Finding::Kind::Warning, {}, refusalOfSource(item)});
    return checkPreparation(item) + withoutAccepted(item, findings);
}

QList<Finding> unconvertedPages(const Item &item)
{
    QList<Finding> findings;
    for (const Page &page : item.pages) {
        if (item.isWaiting(page))
            findings.append({Finding::Kind::Unconverted, page.key,
                             item.waitsForOcrAlone(page)
                                 ? Tr::tr("The text has not been recognised yet.")
                                 : Tr::tr("The page has not been converted.")});
    }
    return findings;
}

QList<Finding> checkSources(const Item &item)
{
    const auto missing = [](const QString &path) {
        return Tr::tr("%1 has been moved or deleted. Relink the item to its new place.")
            .arg(QDir::toNativeSeparators(path));
    };
    if (item.kind == SourceKind::Folder && !QFile::exists(item.source))
        return {{Finding::Kind::SourceMissing, {}, missing(item.source)}};

    QList<Finding> findings;
    for (const QString &exposure : exposuresOf(item))
        findings += withoutAccepted(item, {{Finding::Kind::Warning, {}, exposure}});
    QSet<QString> seen;
    for (const Page &page : item.pages) {
        const QString path = item.pathOf(page);
        if (page.excluded || seen.contains(path))
            continue;
        seen.insert(path);
        const QFileInfo file(path);
        const PageKey key = page.file.isEmpty() ? PageKey() : page.key;
        if (!file.exists()) {
            findings.append({Finding::Kind::SourceMissing, key, missing(path)});
        } else if (!hasStamp(file, page.stamp)) {
            findings.append(
                {Finding::Kind::SourceChanged, key,
                 Tr::tr("%1 has changed since it was added. Add it again to take the new version.")
                     .arg(QDir::toNativeSeparators(path))});
        }
    }
    return findings;
}

QList<Finding> checkMasters(const Item &item, const std::stop_token &stop,
                            const std::function<void(int, int)> &onProgress)
{
    const QList<ConvertedPage> pages = convertedPagesOf(item);
    PictureReader reader(8 << 20);
    QMap<qsizetype, Finding> findings;
    std::mutex mutex;
    int done = 0;
    forEachInParallel(pages.size(), QThread::idealThreadCount(), [&](qsizetype index) {
        if (stop.stop_requested())
            return;
        const std::optional<QString> damage = damageTo(*pages[index].master, reader);
        const std::scoped_lock lock(mutex);
        if (damage)
            findings.insert(index, {Finding::Kind::BadMaster, pages[index].page->key, *damage});
        if (onProgress)
            onProgress(++done, int(pages.size()));
    });
    return findings.values();
}

DiskSpace diskSpaceOf(const Item &item)
{
    const QList<ConvertedPage> pages = convertedPagesOf(item);
    DiskSpace space;
    for (const ConvertedPage &page : pages)
        space.used += page.master->bytes;
    space.stillNeeded = pages.isEmpty() ? 0 : space.used / pages.size() * item.waitingCount();
    return space;
}

QList<Finding> checkRoom(const DiskSpace &space, const QString &folder)
{
    std::error_code unknown;
    const auto available =
        qint64(std::filesystem::space(QDir(folder).filesystemPath(), unknown).available);
    if (unknown || space.stillNeeded <= available)
        return {};
    const auto size = [](qint64 bytes) {
        return QLocale().formattedDataSize(bytes, 1, QLocale::DataSizeSIFormat);
    };
    return {{Finding::Kind::Unconverted,
             {},
             Tr::tr("The remaining pages need about %1, and the disk has %2 free.")
                 .arg(size(space.stillNeeded), size(available))}};
}

QList<PageKey> pagesOf(const QList<Finding> &findings)
{
    QList<PageKey> pages;
    for (const Finding &finding : findings)
        pages.append(finding.page);
    return pages;
}

} // namespace recto
