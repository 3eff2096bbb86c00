#include "core/sources/folders/ImageQuality.h"

#include "core/imaging/Tiff.h"
#include "core/sources/folders/PageNames.h"
#include "core/sources/images/TiffFrames.h"

#include <QFileInfo>
#include <QImageReader>
#include <QtEndian>

namespace recto {
namespace {

QSize sizeInJpeg2000Header(const QString &path)
{
    QFile file(path);
    const QByteArray head = file.open(QIODevice::ReadOnly) ? file.read(64 << 10) : QByteArray();
    const auto numberAt = [&head](qsizetype offset) {
        return offset + 4 <= head.size() ? qFromBigEndian<qint32>(head.constData() + offset) : 0;
    };
    if (head.startsWith("\xff\x4f"))
        return {numberAt(8), numberAt(12)};
    const qsizetype box = head.indexOf("ihdr");
    return box < 0 ? QSize() : QSize(numberAt(box + 8), numberAt(box + 4));
}

void readImageHeader(const QString &path, ImageQuality &quality)
{
    quality.type = fileTypeOf(path);
    if (quality.type == FileType::Tiff) {
        const QList<int> frames = tiffPagesOf(path).frames;
        const TiffFile tiff(path);
        TIFFSetDirectory(tiff.get(), frames.value(0));
        quality.pages = frames.size();
        quality.size = tiff.size();
    } else if (quality.type == FileType::Jpeg2000) {
        quality.size = sizeInJpeg2000Header(path);
    } else if (isImage(quality.type)) {
        quality.size = QImageReader(path, mediaTypeOf(quality.type).mid(6).toLatin1()).size();
    }
}

/// Those that masters are usually kept in come last.
qsizetype rankOfFormat(FileType type)
{
    using enum FileType;
    return QList{Gif, WebP, Heif, Jpeg, Jpeg2000, Bmp, Png, Tiff}.indexOf(type);
}

double areaOfHeader(QSize size)
{
    return size.isEmpty() ? 0 : double(size.width()) * size.height();
}

} // namespace

ImageQuality ImageQuality::of(const QFileInfo &file)
{
    const QString name = withoutBackupSuffix(file.fileName());
    if (isNamedAsRaw(name))
        return {};
    ImageQuality quality{.standing = name == file.fileName() ? Standing::Picture : Standing::Backup,
                         .bytes = file.size()};
    try {
        readImageHeader(file.filePath(), quality);
    } catch (const Error &) {
        // Without a size, it loses to any sound file.
    }
    return quality;
}

bool ImageQuality::isWorseThan(const ImageQuality &other) const
{
    if (standing != other.standing || pages != other.pages)
        return std::pair(standing, pages) < std::pair(other.standing, other.pages);
    const auto hidesSize = [](const ImageQuality &each) {
        return each.size.isEmpty() && (each.type == FileType::WebP || each.type == FileType::Heif);
    };
    if (hidesSize(*this) || hidesSize(other))
        return bytes < other.bytes;
    constexpr double margin = 1.25;
    const double own = areaOfHeader(size);
    const double others = areaOfHeader(other.size);
    if (own * margin < others || others * margin < own)
        return own < others;
    return std::pair(rankOfFormat(type), bytes) < std::pair(rankOfFormat(other.type), other.bytes);
}

bool ImageQuality::isShapedLike(const ImageQuality &other) const
{
    constexpr int thumbnailSide = 400;
    const auto [ownShort, ownLong] = std::minmax({size.width(), size.height()});
    const auto [otherShort, otherLong] = std::minmax({other.size.width(), other.size.height()});
    if (size.isEmpty() || other.size.isEmpty() || std::min(ownLong, otherLong) <= thumbnailSide)
        return true;
    const double ratio = double(ownLong) / ownShort * otherShort / otherLong;
    return std::max(ratio, 1 / ratio) < 1.3;
}

} // namespace recto
