#pragma once

#include <QFile>

#include <openjpeg.h>

#include <memory>

/// Owners for OpenJPEG's objects.
namespace recto::opj {

using Image = std::unique_ptr<opj_image_t, decltype(&opj_image_destroy)>;
using Stream = std::unique_ptr<opj_stream_t, decltype(&opj_stream_destroy)>;

/// A stream over an open device, which must outlive it.
Stream streamOver(QIODevice &device);

/// A codec and the first error that it reported.
class Codec
{
public:
    explicit Codec(opj_codec_t *codec);
    Q_DISABLE_COPY_MOVE(Codec)
    ~Codec() = default;

    opj_codec_t *get() const { return m_codec.get(); }

    /// Throws Error unless a call to OpenJPEG succeeded.
    void check(OPJ_BOOL succeeded) const;

private:
    QString m_error;
    std::unique_ptr<opj_codec_t, decltype(&opj_destroy_codec)> m_codec;
};

/// Readies a decoder that leaves out the finest `reduction` levels. Throws Error.
Image readHeader(const Codec &codec, const Stream &stream, int reduction);

} // namespace recto::opj
