#include "core/convert/Derivatives.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/Writing.h"
#include "core/decode/Ffmpeg.h"
#include "core/decode/PageReader.h"
#include "core/imaging/Encoders.h"
#include "core/imaging/PictureReader.h"
#include "core/imaging/TurboJpeg.h"
#include "core/workspace/ScratchFolder.h"
#include "core/workspace/Workspace.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonDocument>

namespace recto {
namespace {

NamedFile placeOf(const Master &master, const QString &name)
{
    static const QHash<QString, std::pair<QString, QString>> kinds{
        {"tn", {"jpg", "image/jpeg"}},       {"medium_size", {"jpg", "image/jpeg"}},
        {"jp2", {"jp2", "image/jp2"}},       {"techmd", {"json", "application/json"}},
        {"mp3", {"mp3", "audio/mpeg"}},      {"mp4", {"mp4", "video/mp4"}},
        {"mkv", {"mkv", "video/x-matroska"}}};
    return {master.derivativeFolder() + '/' + name + '.' + kinds[name].first, kinds[name].second};
}

QByteArray technicalMetadataOf(const Master &master)
{
    QJsonObject facts = master.toJson();
    for (const char *key : {"file", "preview", "warnings", "blank", "original", "bitonal"})
        facts.remove(key);
    facts["format"] = facts.take("mediaType");
    if (const std::optional<Picture> picture = master.picture(); picture && !master.isOriginal) {
        facts["colour"] = PictureReader().thumbnail(*picture, 16).bands == 1 ? "grey" : "sRGB";
        facts["bitsPerSample"] = 8;
    }
    QFile file(master.file);
    QCryptographicHash md5(QCryptographicHash::Md5);
    if (!file.open(QIODevice::ReadOnly) || !md5.addData(&file))
        throw ReadError(master.file, file.errorString());
    facts["md5"] = QString(md5.result().toHex());
    return QJsonDocument(facts).toJson();
}

/// When the disk fills, ffmpeg may name no cause, or even report success with a file cut short.
void transcodeWhole(const Master &master, const QString &format, const QString &path,
                    const std::stop_token &stop)
{
    const auto requireRoom = [&path] {
        if (const QString reason = whyCannotGrow(path); !reason.isEmpty())
            throw WriteError(path, reason);
    };
    try {
        ffmpeg::transcode(master.file, format, path, stop);
    } catch (const Error &) {
        requireRoom();
        throw;
    }
    requireRoom();
}

void make(const Master &master, const QString &name, const QString &scratch, const QString &path,
          const std::stop_token &stop)
{
    if (name == "techmd") {
        writeFile(path, technicalMetadataOf(master));
    } else if (name == "tn" || name == "medium_size") {
        writeFile(path, jpeg::encode(PictureReader().thumbnail(master.picture().value(),
                                                               name == "tn" ? 200 : 800),
                                     90));
    } else if (name == "jp2") {
        const DecodedPage page =
            PageReader().read({master.file, stampOf(QFileInfo(master.file))}, {scratch});
        writeMaster(page.raster, MasterFormat::Jp2, path, 1);
    } else {
        transcodeWhole(master, name, path, stop);
    }
}

} // namespace

QStringList derivativeNames()
{
    return {"tn", "medium_size", "jp2", "techmd", "mp3", "mp4", "mkv"};
}

QStringList derivativeNamesFor(const Master &master)
{
    QStringList names{"techmd"};
    if (master.picture())
        names << "tn"
              << "medium_size";
    if (familyOf(master.mediaType) == Family::Image)
        names << "jp2";
    if (familyOf(master.mediaType) == Family::Timebased)
        names += master.size.isEmpty() ? QStringList{"mp3"} : QStringList{"mp4", "mkv"};
    return names;
}

NamedFile derivativeOf(const Workspace &workspace, const Master &master, const QString &name,
                       const std::stop_token &stop)
{
    if (!derivativeNamesFor(master).contains(name))
        throw Error(Tr::tr("There is no derivative “%1” of %2.").arg(name, master.mediaType));
    QFile own(master.file);
    // HTJ2K has the same media type, and differs in its brand.
    if (name == "jp2" && !master.isOriginal && own.open(QIODevice::ReadOnly) &&
        own.read(24).endsWith("ftypjp2 "))
        return {master.file, master.mediaType};

    NamedFile derivative = placeOf(master, name);
    if (QFile::exists(derivative.path))
        return derivative;
    // A player asks for several ranges at once, and they must all come from one transcoding.
    static SharedCache<QString, bool> underWay(0, [](const bool &) -> qsizetype { return 1; });
    underWay.get(derivative.path, [&] {
        const ScratchFolder scratch(workspace.folder());
        try {
            make(master, name, scratch.path(), scratch.path() + "/derivative", stop);
        } catch (const vips::VError &error) {
            throw Error(reasonOf(error));
        }
        moveIntoPlace(scratch.path() + "/derivative", derivative.path);
        return true;
    });
    return derivative;
}

void discardDerivative(const Master &master, const QString &name)
{
    QFile::remove(placeOf(master, name).path);
}

} // namespace recto
