#include "core/decode/Ffmpeg.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"

#include <QDir>
#include <QProcess>

namespace recto::ffmpeg {
namespace {

QByteArray run(const QString &program, const QString &path, const QStringList &before,
               const QStringList &after, const std::stop_token &stop = {})
{
    const QStringList input{
        "-v",
        "error",
        "-protocol_whitelist",
        "file",
        "-format_whitelist",
        "mov,matroska,avi,wav,w64,mp3,flac,ogg,aiff,aac,asf,mpeg,mpegts,mxf,flv,dv,au,caf,amr",
        "-i",
        "file:" + path};
    QProcess process;
    process.setStandardInputFile(QProcess::nullDevice());
    platform::endWithThisProcess(process);
    process.start(program, before + input + after);
    if (!process.waitForStarted())
        throw Error(Tr::tr("%1 is sound or video, which needs ffmpeg. Install it (on Debian: sudo "
                           "apt install ffmpeg), and try again.")
                        .arg(QDir::toNativeSeparators(path)));
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(100)) {
        if (stop.stop_requested())
            process.kill();
    }
    if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0) {
        throw Error(
            Tr::tr("%1 cannot process %2: %3")
                .arg(
                    program, QDir::toNativeSeparators(path),
                    QString::fromUtf8(process.readAllStandardError()).trimmed().section('\n', -1)));
    }
    return process.readAllStandardOutput();
}

QSize displayedSizeOf(const QJsonValue &stream)
{
    const QStringList ratio = stream["sample_aspect_ratio"].toString().split(':');
    const double stretch = ratio.value(0).toDouble() > 0 && ratio.value(1).toDouble() > 0
                               ? ratio[0].toDouble() / ratio[1].toDouble()
                               : 1;
    const QSize size(qRound(stream["width"].toInt() * stretch), stream["height"].toInt());
    return stream["side_data_list"][0]["rotation"].toInt() % 180 == 0 ? size : size.transposed();
}

/// What a browser or a stream recorded does not state its length.
double lastPacketTimeIn(const QString &path)
{
    double last = 0;
    for (const QByteArray &line :
         run("ffprobe", path, {}, {"-of", "csv=p=0", "-show_entries", "packet=pts_time"})
             .split('\n'))
        last = std::max(last, line.split(',').first().toDouble());
    return last;
}

} // namespace

Recording probe(const QString &path)
{
    const QJsonObject report =
        jsonObject(run("ffprobe", path, {}, {"-of", "json", "-show_format", "-show_streams"}));
    Recording recording{report["format"]["duration"].toString().toDouble()};
    for (const QJsonValue stream : report["streams"].toArray()) {
        // An album's cover is stored as a video stream.
        if (stream["codec_type"] == "video" && stream["disposition"]["attached_pic"] != 1 &&
            recording.size.isEmpty())
            recording.size = displayedSizeOf(stream);
    }
    if (recording.duration <= 0)
        recording.duration = lastPacketTimeIn(path);
    if (recording.duration <= 0)
        throw Error(Tr::tr("%1 has no sound or video of any length. Copy or export it again.")
                        .arg(QDir::toNativeSeparators(path)));
    return recording;
}

void writePoster(const QString &path, const Recording &recording, const QString &target)
{
    const QString scale =
        QString("scale=%1:%2").arg(recording.size.width()).arg(recording.size.height());
    run("ffmpeg", path, {"-y", "-ss", QString::number(std::min(5.0, recording.duration / 10))},
        {"-frames:v", "1", "-vf", scale, "-q:v", "2", "-c:v", "mjpeg", "-f", "mjpeg",
         "file:" + target});
}

void transcode(const QString &path, const QString &format, const QString &target,
               const std::stop_token &stop)
{
    // H.264 wants even sides. Metadata is dropped, since a phone's says where it was.
    const QStringList video{"-vf",      "scale=trunc(iw*sar/2)*2:trunc(ih/2)*2,setsar=1",
                            "-c:v",     "libx264",
                            "-crf",     "20",
                            "-pix_fmt", "yuv420p",
                            "-c:a",     "aac"};
    const QHash<QString, QStringList> codings{
        {"mp3", {"-vn", "-c:a", "libmp3lame", "-q:a", "2", "-f", "mp3"}},
        {"mp4", video + QStringList{"-movflags", "+faststart", "-f", "mp4"}},
        {"mkv", video + QStringList{"-f", "matroska"}}};
    run("ffmpeg", path, {"-y"},
        codings[format] + QStringList{"-map_metadata", "-1", "file:" + target}, stop);
}

} // namespace recto::ffmpeg
