#pragma once

#include <QSize>
#include <QString>

#include <stop_token>

/// Sound and video, through the ffmpeg and ffprobe programs. They may open only the one file, and
/// only in a container that refers to no others. These throw Error, which says what to install if
/// a program is missing.
namespace recto::ffmpeg {

struct Recording {
    double duration = 0;
    QSize size{0, 0}; ///< As displayed; empty for sound.
};

Recording probe(const QString &path);

/// A frame from early in a video, as JPEG.
void writePoster(const QString &path, const Recording &recording, const QString &target);

/// `format` is mp3, mp4 or mkv.
void transcode(const QString &path, const QString &format, const QString &target,
               const std::stop_token &stop = {});

} // namespace recto::ffmpeg
