#include "core/sources/SourceFile.h"

#include "core/base/Files.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"
#include "core/model/Channels.h"

#include <QDir>
#include <QHash>
#include <QMimeDatabase>

namespace recto {

FileType fileTypeOf(const QString &path)
{
    // Opening a pipe or a device could wait for ever.
    if (const QFileInfo info(path); info.exists() && !info.isFile())
        return FileType::Unknown;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        throw ReadError(path, path.contains(QChar::ReplacementCharacter) ||
                                      platform::hasUndecodedBytes(path)
                                  ? Tr::tr("its name is in an old encoding; rename it")
                                  : file.errorString());
    const QByteArray head = file.read(1024);
    const auto has = [&head](const char *hex) { return head.startsWith(QByteArray::fromHex(hex)); };

    if (has("49492a00") || has("4d4d002a") || has("49492b00") || has("4d4d002b"))
        return FileType::Tiff;
    if (has("ffd8ff"))
        return FileType::Jpeg;
    if (has("89504e470d0a1a0a"))
        return FileType::Png;
    if (has("0000000c6a502020") || has("ff4fff51"))
        return FileType::Jpeg2000;
    if (head.startsWith("RIFF") && head.mid(8, 4) == "WEBP")
        return FileType::WebP;
    if (head.startsWith("GIF87a") || head.startsWith("GIF89a"))
        return FileType::Gif;
    static const QByteArrayList heifBrands{"heic", "heix", "heim", "heis", "mif1", "avif"};
    if (head.mid(4, 4) == "ftyp" && heifBrands.contains(head.mid(8, 4)))
        return FileType::Heif;
    // Two letters could start any text; the high bytes of the header's length could not.
    if (head.startsWith("BM") && head.mid(15, 3) == QByteArray(3, 0))
        return FileType::Bmp;
    // Readers allow something before a PDF's header, and mail gateways put things there.
    return head.contains("%PDF-") && !head.startsWith("PK\x03\x04") ? FileType::Pdf
                                                                    : FileType::Unknown;
}

FileType fileTypeNamed(const QString &name)
{
    static const QHash<QString, FileType> types{
        {"pdf", FileType::Pdf},      {"tif", FileType::Tiff},     {"tiff", FileType::Tiff},
        {"jpg", FileType::Jpeg},     {"jpeg", FileType::Jpeg},    {"png", FileType::Png},
        {"jp2", FileType::Jpeg2000}, {"jpf", FileType::Jpeg2000}, {"jpx", FileType::Jpeg2000},
        {"webp", FileType::WebP},    {"gif", FileType::Gif},      {"heic", FileType::Heif},
        {"heif", FileType::Heif},    {"avif", FileType::Heif},    {"bmp", FileType::Bmp}};
    return types.value(QFileInfo(name).suffix().toLower(), FileType::Unknown);
}

QString mediaTypeOf(FileType type)
{
    static const QStringList types{"application/octet-stream",
                                   "application/pdf",
                                   "image/tiff",
                                   "image/jpeg",
                                   "image/png",
                                   "image/jp2",
                                   "image/webp",
                                   "image/gif",
                                   "image/heic",
                                   "image/bmp"};
    return types.at(qsizetype(type));
}

Error unreadableType(const QString &path)
{
    const QString shown = QDir::toNativeSeparators(path);
    if (QFileInfo(path).size() == 0)
        return Error(Tr::tr("%1 is empty. Copy or export it again.").arg(shown));
    if (fileTypeNamed(path) != FileType::Unknown) {
        return Error(Tr::tr("%1 is damaged, or is not what its name says. Copy or export it again.")
                         .arg(shown));
    }
    return Error(Tr::tr("%1 is not a PDF or an image that Recto reads. Save it as PDF, TIFF, JPEG, "
                        "PNG, JPEG 2000, WebP, GIF, HEIC or BMP.")
                     .arg(shown));
}

QString otherMediaTypeOf(const QString &path)
{
    const QMimeType type = QMimeDatabase().mimeTypeForFile(path);
    if (type.name() == "application/mxf")
        return "video/mxf";
    // Playlists are of the audio type, but hold no sound.
    const bool isPlaylist =
        type.inherits("text/plain") && familyOf(type.name()) == Family::Timebased;
    return isPlaylist || !QFileInfo(path).isFile() ? "application/octet-stream" : type.name();
}

QString canonicalSourcePath(const QString &path)
{
    const QFileInfo given(path);
    if (!given.exists())
        return path;
    return given.isDir() ? given.canonicalFilePath()
                         : QDir(given.dir().canonicalPath()).filePath(given.fileName());
}

QString nameOfSource(const QFileInfo &source)
{
    const bool hasExtension = !source.isDir() && !source.completeBaseName().remove('.').isEmpty();
    return (hasExtension ? source.completeBaseName() : source.fileName())
        .normalized(QString::NormalizationForm_C);
}

PasswordError::PasswordError(const QString &path, bool wasGiven)
    : Error((wasGiven ? Tr::tr("%1 is encrypted, and the password does not open it.")
                      : Tr::tr("%1 is encrypted and needs a password."))
                .arg(QDir::toNativeSeparators(path)))
{
}

} // namespace recto
