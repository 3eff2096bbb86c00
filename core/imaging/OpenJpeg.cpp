#include "core/imaging/OpenJpeg.h"

#include "core/base/Error.h"

namespace recto::opj {
namespace {

constexpr auto failed = OPJ_SIZE_T(-1);

QIODevice &deviceOf(void *context)
{
    return *static_cast<QIODevice *>(context);
}

} // namespace

Stream streamOver(QIODevice &device)
{
    Stream stream(opj_stream_create(64 << 10, device.isWritable() ? OPJ_FALSE : OPJ_TRUE),
                  opj_stream_destroy);
    if (!stream)
        throw std::bad_alloc();
    opj_stream_set_user_data(stream.get(), &device, nullptr);
    opj_stream_set_user_data_length(stream.get(), device.size());
    opj_stream_set_read_function(stream.get(), [](void *buffer, OPJ_SIZE_T size, void *context) {
        const qint64 count = deviceOf(context).read(static_cast<char *>(buffer), qint64(size));
        return count > 0 ? OPJ_SIZE_T(count) : failed;
    });
    opj_stream_set_write_function(stream.get(), [](void *buffer, OPJ_SIZE_T size, void *context) {
        const qint64 count = deviceOf(context).write(static_cast<char *>(buffer), qint64(size));
        return count == qint64(size) ? size : failed;
    });
    opj_stream_set_skip_function(stream.get(), [](OPJ_OFF_T count, void *context) {
        return deviceOf(context).seek(deviceOf(context).pos() + count) ? count : OPJ_OFF_T(-1);
    });
    opj_stream_set_seek_function(stream.get(), [](OPJ_OFF_T position, void *context) {
        return OPJ_BOOL(deviceOf(context).seek(position));
    });
    return stream;
}

Codec::Codec(opj_codec_t *codec)
    : m_codec(codec, opj_destroy_codec)
{
    if (!codec)
        throw std::bad_alloc();
    opj_set_error_handler(
        codec,
        [](const char *message, void *context) {
            if (auto &error = *static_cast<QString *>(context); error.isEmpty())
                error = QString::fromUtf8(message).simplified();
        },
        &m_error);
}

void Codec::check(OPJ_BOOL succeeded) const
{
    if (!succeeded)
        throw Error("OpenJPEG: " + m_error);
}

Image readHeader(const Codec &codec, const Stream &stream, int reduction)
{
    opj_dparameters_t parameters;
    opj_set_default_decoder_parameters(&parameters);
    parameters.cp_reduce = reduction;
    codec.check(opj_setup_decoder(codec.get(), &parameters));
    opj_image_t *header = nullptr;
    const OPJ_BOOL isRead = opj_read_header(stream.get(), codec.get(), &header);
    Image image(header, opj_image_destroy);
    codec.check(isRead);
    return image;
}

} // namespace recto::opj
