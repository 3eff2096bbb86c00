#include "core/base/Files.h"
#include "core/imaging/Encoders.h"
#include "core/imaging/OpenJpeg.h"
#include "core/imaging/PixelLoops.h"
#include "core/imaging/TileLayout.h"

namespace recto {
namespace {

/// OpenJPEG's estimate of its own error runs up to 1.5 dB high; the promise is 44 dB.
constexpr float targetDecibels = 47.5F;

/// Remembers why a write failed, which QFile forgets at the next seek.
class OutputFile : public QFile
{
public:
    using QFile::QFile;

    QString failure;

protected:
    qint64 writeData(const char *data, qint64 size) override
    {
        const qint64 written = QFile::writeData(data, size);
        if (written != size && failure.isEmpty())
            failure = qt_error_string();
        return written;
    }
};

opj_cparameters_t parametersFor(const VImage &image, Fidelity fidelity)
{
    opj_cparameters_t parameters;
    opj_set_default_encoder_parameters(&parameters);
    parameters.tile_size_on = OPJ_TRUE;
    parameters.cp_tdx = parameters.cp_tdy = layout::tileSide;
    parameters.cblockw_init = parameters.cblockh_init = layout::codeBlockSide;
    parameters.numresolution = layout::levelsFor(sizeOf(image)) + 1;
    parameters.prog_order = OPJ_RPCL;
    parameters.csty |= 1; // Precinct sizes follow.
    parameters.res_spec = parameters.numresolution;
    std::fill_n(parameters.prcw_init, parameters.res_spec, layout::precinctSide);
    std::fill_n(parameters.prch_init, parameters.res_spec, layout::precinctSide);
    parameters.tcp_mct = image.bands() == 3 ? 1 : 0;
    parameters.tcp_numlayers = 1;
    if (fidelity == Fidelity::Lossless) {
        parameters.cp_disto_alloc = 1;
    } else {
        parameters.irreversible = 1;
        parameters.cp_fixed_quality = 1;
        parameters.tcp_distoratio[0] = targetDecibels;
    }
    return parameters;
}

opj::Image headerFor(const VImage &image)
{
    opj_image_cmptparm_t component{};
    component.dx = component.dy = 1;
    component.w = image.width();
    component.h = image.height();
    component.prec = 8;
    std::array components{component, component, component};
    opj::Image header(opj_image_tile_create(image.bands(), components.data(),
                                            image.bands() == 3 ? OPJ_CLRSPC_SRGB : OPJ_CLRSPC_GRAY),
                      opj_image_destroy);
    if (!header)
        throw std::bad_alloc();
    header->x1 = component.w;
    header->y1 = component.h;
    return header;
}

} // namespace

void writeJp2(const VImage &image, Fidelity fidelity, const QString &path, int threads)
{
    OutputFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        throw WriteError(path, file.errorString());
    const opj::Stream stream = opj::streamOver(file);
    const opj::Image header = headerFor(image);
    const opj::Codec codec(opj_create_compress(OPJ_CODEC_JP2));
    const auto check = [&](OPJ_BOOL succeeded) {
        if (!file.failure.isEmpty())
            throw WriteError(path, file.failure);
        codec.check(succeeded);
    };

    opj_cparameters_t parameters = parametersFor(image, fidelity);
    check(opj_setup_encoder(codec.get(), &parameters, header.get()));
    const std::array<const char *, 3> indexMarkers{"PLT=YES", "TLM=YES", nullptr};
    check(opj_encoder_set_extra_options(codec.get(), indexMarkers.data()));
    if (threads > 1)
        opj_codec_set_threads(codec.get(), threads);
    check(opj_start_compress(codec.get(), header.get(), stream.get()));

    // Tile by tile, so that memory does not grow with the image.
    const int bands = image.bands();
    PixelWindow window(image);
    std::vector<uchar> planes(size_t(layout::tileSide) * layout::tileSide * bands);
    OPJ_UINT32 index = 0;
    for (const QRect &tile : tilesOf(sizeOf(image), layout::tileSide)) {
        window.moveTo(tile);
        uchar *next = planes.data();
        for (int band = 0; band < bands; ++band) {
            for (int y = 0; y < tile.height(); ++y, next += tile.width())
                pixels::takeBand(window.row(y), bands, band, next, tile.width());
        }
        check(opj_write_tile(codec.get(), index++, planes.data(), OPJ_UINT32(next - planes.data()),
                             stream.get()));
    }
    check(opj_end_compress(codec.get(), stream.get()));
}

} // namespace recto
