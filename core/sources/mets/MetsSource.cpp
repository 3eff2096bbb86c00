#include "core/sources/mets/MetsSource.h"

#include "core/base/Digest.h"
#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/sources/Discovery.h"
#include "core/sources/Folders.h"
#include "core/sources/NamedFiles.h"
#include "core/sources/SourceFile.h"
#include "core/sources/mets/MetsLocations.h"

#include <QDir>
#include <QRegularExpression>
#include <QUrl>

namespace recto {
namespace {

using Whereabouts = MetsLocation::Kind;

struct LocatedFile {
    MetsFile file;
    MetsLocation location;
};

QRegularExpression groupsLike(const QString &pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

QString mediaTypeInRecord(const MetsFile &file)
{
    const QString name = file.locations.value(0).section('?', 0, 0);
    if (!file.mediaType.isEmpty() && file.mediaType != "application/octet-stream")
        return file.mediaType;
    return name.endsWith(".xml", Qt::CaseInsensitive) ? "text/xml"
                                                      : mediaTypeOf(fileTypeNamed(name));
}

bool isTextInRecord(const MetsFile &file)
{
    const QString type = mediaTypeInRecord(file);
    return (type.contains("xml") || type.contains("html")) && file.group != "MASTER";
}

/// Thumbnails, and what OCR-D makes on the way to a text, only stand in where there is no other.
bool isWholeImage(const MetsFile &file)
{
    static const auto lesser =
        groupsLike("THUMB|TEASER|ICON|^MIN$|BIN|CROP|DESKEW|DEWARP|DESPECK|DENOISE|SEG");
    return !file.group.contains(lesser);
}

auto imageRankOf(const MetsFile &file)
{
    static const std::array uses{
        groupsLike("DEFAULT|USER|ACCESS|REFERENCE"), groupsLike("MAX|HIGH"),
        groupsLike("OCR-D-IMG$|PRESENTATION|LOCAL"), groupsLike("MASTER|ORIGINAL|ARCHIV|PRESERV")};
    static const auto small = groupsLike("THUMB|TEASER|ICON");
    const QString type = mediaTypeInRecord(file);
    int use = 0;
    for (size_t index = 0; index < uses.size(); ++index)
        use = file.group.contains(uses.at(index)) ? int(index) + 1 : use;

    return std::tuple(type.startsWith("image/"), !file.group.contains(small), use,
                      type.contains("tif"), type.contains("jp2"), type.contains("png"),
                      -file.groupIndex);
}

/// OCR-D adds a group for each step, and names them all "OCR-D-…".
auto textRankOf(const LocatedFile &text)
{
    static const auto groundTruth = groupsLike("(^|-)GT(-|$)");
    static const auto finished = groupsLike("FULLTEXT|ALTO");
    return std::tuple(text.location.kind, text.file.group.contains(groundTruth),
                      text.file.group.contains(finished), text.file.groupIndex);
}

bool holdsWords(const QString &path)
{
    static const QRegularExpression word(R"(CONTENT\s*=|Unicode>\s*[^<\s]|ocrx_word)");
    static const QStringList kinds{"alto", "PcGts", "html"};
    constexpr qint64 longest = 64 << 20;
    return kinds.contains(rootElementOf(path)) && QFileInfo(path).size() < longest &&
           QString::fromLatin1(readFile(path).replace('\0', "")).contains(word);
}

class MetsPlanner
{
public:
    MetsPlanner(const QString &path, const ReadingContext &context)
        : m_path(path)
        , m_context(context)
        , m_record(readXml(path), path)
        , m_locations(m_record, path)
    {
    }

    Item plan()
    {
        const QFileInfo file(m_path);
        m_item = {.name = nameOfItem(file),
                  .kind = SourceKind::Assembled,
                  .source = m_path,
                  .files = {{"mets", {m_path, "application/xml"}}},
                  .description = m_record.description,
                  .delivery = m_record.access};
        QList<std::optional<LocatedFile>> images;
        for (const MetsPage &page : std::as_const(m_record.pages))
            images.append(bestImageOf(page));
        if (std::none_of(images.cbegin(), images.cend(),
                         [](const auto &image) { return image.has_value(); }))
            throw Error(Tr::tr("%1 is a METS record without pages, as that of a series is. Add the "
                               "records of its volumes.")
                            .arg(QDir::toNativeSeparators(m_path)));
        if (!m_needed.hosts.isEmpty() || !m_needed.outsidePaths.isEmpty()) {
            m_needed.hosts.removeDuplicates();
            throw ConsentError(m_path, m_needed);
        }
        QList<int> firstPositions{0}; // By the record's positions, and one more for its end.
        for (qsizetype index = 0; index < images.size(); ++index) {
            firstPositions.append(int(m_item.pages.size()) + 1);
            appendPage(m_record.pages[index], images[index]);
        }
        firstPositions.append(int(m_item.pages.size()) + 1);
        for (Bookmark entry : std::as_const(m_record.outline)) {
            entry.lastPosition =
                entry.position == 0 ? 0 : firstPositions[entry.lastPosition + 1] - 1;
            entry.position = firstPositions[entry.position];
            m_item.outline.append(entry);
        }
        m_item.description.thumbnailPosition =
            firstPositions.value(m_record.description.thumbnailPosition);
        markFailures();
        m_item.warnings.removeDuplicates();
        return m_item;
    }

private:
    /// "mets.xml" says nothing.
    static QString nameOfItem(const QFileInfo &file)
    {
        if (!QStringList{"mets", "meta"}.contains(file.completeBaseName(), Qt::CaseInsensitive))
            return nameOfSource(file);
        return nameOfFolder(file.path());
    }

    MetsLocation locate(const MetsFile &file) const
    {
        MetsLocation location = m_locations.of(file);
        if (location.kind == Whereabouts::Remote) {
            if (const QString copy = fetchedEarlier(location.place, m_path, m_context);
                !copy.isEmpty())
                return {Whereabouts::Local, copy};
        }
        return location;
    }

    bool isAllowed(const MetsLocation &location) const
    {
        if (location.kind == Whereabouts::Remote)
            return m_context.table.allowedHosts.contains(QUrl(location.place).host(),
                                                         Qt::CaseInsensitive);
        return location.kind != Whereabouts::Outside || m_context.table.allowsOutsidePaths;
    }

    std::optional<LocatedFile> bestImageOf(const MetsPage &page)
    {
        QList<LocatedFile> images;
        for (const MetsFile &file : page.files) {
            if (!isTextInRecord(file) && !file.locations.isEmpty() &&
                !(file.mediaType == "text/plain" && page.files.size() > 1))
                images.append({file, locate(file)});
        }
        if (images.isEmpty())
            return std::nullopt;
        const auto qualityOf = [](const LocatedFile &image) {
            return std::pair(isWholeImage(image.file), imageRankOf(image.file));
        };
        const auto rankOf = [](const LocatedFile &image) {
            return std::tuple(image.location.kind != Whereabouts::Missing,
                              isWholeImage(image.file) && std::get<0>(imageRankOf(image.file)),
                              image.location.kind, imageRankOf(image.file));
        };
        const LocatedFile finest = *std::max_element(images.cbegin(), images.cend(),
                                                     [&](const auto &left, const auto &right) {
                                                         return qualityOf(left) < qualityOf(right);
                                                     });
        LocatedFile best = *std::max_element(
            images.cbegin(), images.cend(),
            [&](const auto &left, const auto &right) { return rankOf(left) < rankOf(right); });
        if (best.location.kind == Whereabouts::Missing)
            throw Error(Tr::tr("%1 names the image %2, which is missing. Put the record beside the "
                               "folders with its images.")
                            .arg(QDir::toNativeSeparators(m_path), finest.location.place));
        if (finest.file.group != best.file.group && finest.location.place != best.location.place)
            m_item.warnings.append(
                Tr::tr("Images were taken from the group %1, since those of %2 are not here.")
                    .arg(best.file.group, finest.file.group));
        if (!isAllowed(best.location) && best.location.kind == Whereabouts::Remote)
            m_needed.hosts.append(QUrl(best.location.place).host());
        else if (!isAllowed(best.location))
            m_needed.outsidePaths.append(best.location.place);
        return best;
    }

    QString obtain(const LocatedFile &found)
    {
        QString path = found.location.kind == Whereabouts::Remote
                           ? fetched(found.location.place, m_path, m_context)
                           : found.location.place;
        const Checksum &given = found.file.checksum;
        if (given.value.isEmpty() || found.location.isRenamed)
            return path;
        if (const std::optional<QString> algorithm = digestAlgorithmNamed(given.algorithm))
            m_checksums.insert(path, {*algorithm, given.value, given.givenIn});
        else
            m_item.warnings.append(
                Tr::tr("Checksums of the kind “%1” were not verified.").arg(given.algorithm));
        return path;
    }

    QString textOf(const MetsPage &page)
    {
        QList<LocatedFile> texts;
        for (const MetsFile &file : page.files) {
            if (isTextInRecord(file))
                texts.append({file, locate(file)});
        }
        std::sort(texts.begin(), texts.end(), [](const auto &left, const auto &right) {
            return textRankOf(left) > textRankOf(right);
        });
        QString problem;
        for (const LocatedFile &text : std::as_const(texts)) {
            try {
                if (text.location.kind == Whereabouts::Missing || !isAllowed(text.location))
                    throw Error(Tr::tr("The text in the group %1 was not read: its files are "
                                       "missing, or lie where reading has not been allowed.")
                                    .arg(text.file.group));
                if (QString path = obtain(text); holdsWords(path))
                    return path;
            } catch (const Error &error) {
                problem = problem.isEmpty() ? error.message() : problem;
            }
        }
        if (!problem.isEmpty())
            m_item.warnings.append(problem);
        return {};
    }

    void appendPage(const MetsPage &page, const std::optional<LocatedFile> &image)
    {
        if (!image) {
            m_item.warnings.append(Tr::tr("The record has no image of page %1.").arg(page.label));
            return;
        }
        const qsizetype first = m_item.pages.size();
        const QString path = obtain(*image);
        if (fileTypeOf(path) == FileType::Unknown &&
            mediaTypeInRecord(image->file).startsWith("image/"))
            m_item.appendPage(
                {.file = path, .stamp = stampOf(QFileInfo(path))}); // It fails in its place.
        else
            appendPagesOf(m_item, path, m_context.password);
        for (qsizetype index = first; index < m_item.pages.size(); ++index) {
            m_item.pages[index].label =
                index == first ? page.label : page.label + '-' + QString::number(index - first + 1);
            m_item.pages[index].metadata = page.metadata;
        }
        if (const QString text = textOf(page); !text.isEmpty() && first < m_item.pages.size())
            m_item.pages[first].sidecars.append(text);
    }

    void markFailures()
    {
        const QHash<QString, QString> failures = failuresAmong(m_checksums, m_context.stop);
        for (Page &page : m_item.pages) {
            page.damage = failures.value(page.file);
            if (failures.contains(page.sidecars.value(0)))
                m_item.warnings.append(failures[page.sidecars.takeFirst()]);
        }
    }

    QString m_path;
    ReadingContext m_context;
    MetsRecord m_record;
    MetsLocations m_locations;
    Item m_item;
    Reach m_needed;
    QMultiHash<QString, Checksum> m_checksums;
};

} // namespace

Candidate metsCandidate(const QString &path, const ReadingContext &context)
{
    return {path, [path, context] { return MetsPlanner(path, context).plan(); }};
}

bool metsHasPages(const QString &path)
{
    try {
        const MetsRecord record(readXml(path), path);
        return std::any_of(record.pages.begin(), record.pages.end(),
                           [](const MetsPage &page) { return !page.files.isEmpty(); });
    } catch (const Error &) {
        return true;
    }
}

} // namespace recto
