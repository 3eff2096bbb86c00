#include "core/base/Files.h"
#include "core/imaging/Blocks.h"
#include "core/imaging/Codestream.h"
#include "core/imaging/Encoders.h"
#include "core/imaging/OpenJpeg.h"
#include "core/imaging/PixelLoops.h"
#include "core/imaging/Pyramid.h"
#include "core/imaging/TileLayout.h"

namespace recto {
namespace {

/// OpenJPEG has no setting for its quantisation steps, and codes a fine bit-plane only to throw it
/// away. To double them it is given samples of half the contrast, and the header then says that the
/// steps are twice as large. Any decoder restores the contrast by that.
enum class Steps { None, Fine, Doubled };

// OpenJPEG's estimate of its own error runs up to 1.5 dB high; the promise is 44 dB.
constexpr float fineDecibels = 47.5F;
constexpr float halvedDecibels = 54.5F; ///< Halved samples have 6 dB less error than the image.

/// In the QCD segment (ITU-T T.800, A.6.4). A guard bit more keeps the number of bit-planes.
void doubleSteps(QByteArray &header)
{
    using namespace codestream;
    constexpr int oneGuardBit = 1 << 5;
    constexpr int oneInExponent = 1 << 11;
    const auto endOf = [&header](qsizetype segment) {
        return segment + 2 + numberAt<quint16>(header, segment + 2);
    };
    qsizetype segment = header.indexOf("jp2c" + bytesOf(startOfCodestream)) + 6;
    while (segment < header.size() && numberAt<quint16>(header, segment) != quantisation)
        segment = endOf(segment);
    if (endOf(segment) > header.size())
        throw Error("OpenJPEG wrote no QCD segment");
    setNumber<quint8>(header, segment + 4, numberAt<quint8>(header, segment + 4) + oneGuardBit);
    for (qsizetype step = segment + 5; step < endOf(segment); step += 2)
        setNumber<quint16>(header, step, numberAt<quint16>(header, step) - oneInExponent);
}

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

opj_cparameters_t parametersFor(const VImage &image, Steps steps)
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
    if (steps == Steps::None) {
        parameters.cp_disto_alloc = 1;
    } else {
        parameters.irreversible = 1;
        parameters.cp_fixed_quality = 1;
        parameters.tcp_distoratio[0] = steps == Steps::Fine ? fineDecibels : halvedDecibels;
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

void encodeJp2(const VImage &image, Steps steps, const QString &path, int threads)
{
    OutputFile file(path);
    if (!file.open(QIODevice::ReadWrite | QIODevice::Truncate | QIODevice::Unbuffered))
        throw WriteError(path, file.errorString());
    const opj::Stream stream = opj::streamOver(file);
    const opj::Image header = headerFor(image);
    const opj::Codec codec(opj_create_compress(OPJ_CODEC_JP2));
    const auto check = [&](OPJ_BOOL succeeded) {
        if (!file.failure.isEmpty())
            throw WriteError(path, file.failure);
        codec.check(succeeded);
    };

    opj_cparameters_t parameters = parametersFor(image, steps);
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
            for (int y = 0; y < tile.height(); ++y, next += tile.width()) {
                pixels::takeBand(window.row(y), bands, band, next, tile.width());
                if (steps == Steps::Doubled)
                    pixels::halveContrast(next, y, tile.width());
            }
        }
        check(opj_write_tile(codec.get(), index++, planes.data(), OPJ_UINT32(next - planes.data()),
                             stream.get()));
    }
    check(opj_end_compress(codec.get(), stream.get()));
    if (steps != Steps::Doubled)
        return;
    file.seek(0);
    QByteArray start = file.read(1024);
    doubleSteps(start);
    check(file.seek(0) && file.write(start) == start.size());
}

/// Patches from all over an image, side by side.
Pixels patchworkOf(const VImage &image)
{
    constexpr int side = 64;
    constexpr int across = 5;
    const auto startOf = [](int index, int length) {
        return (length - side) * (2 * index + 1) / (2 * across);
    };
    Pixels patchwork = Pixels::allocate({across * side, across * side}, image.bands());
    const qsizetype patchBytes = qsizetype(side) * image.bands();
    PixelWindow window(image);
    for (int row = 0; row < across; ++row) {
        for (int column = 0; column < across; ++column) {
            window.moveTo(
                {startOf(column, image.width()), startOf(row, image.height()), side, side});
            for (int y = 0; y < side; ++y)
                std::copy_n(window.row(y), patchBytes,
                            patchwork.row(row * side + y) + column * patchBytes);
        }
    }
    return patchwork;
}

/// Coloured grain falls to 42 dB with doubled steps, so they are tried on a sample first.
bool bearsDoubledSteps(const VImage &image, const QString &path)
{
    constexpr int leastSide = 700; // Below it, trying takes as long as it saves.
    constexpr double wantedDecibels = 44.7;
    if (std::min(image.width(), image.height()) < leastSide)
        return false;
    const Pixels sample = patchworkOf(image);
    encodeJp2(imageOver(sample), Steps::Doubled, path, 1);
    const Pixels decoded = openJp2Pyramid({path, sample.size})->decode(0, {{}, sample.size});
    return decibelsBetween(sample, decoded) >= wantedDecibels;
}

} // namespace

void writeJp2(const VImage &image, Fidelity fidelity, const QString &path, int threads)
{
    if (fidelity == Fidelity::Lossless)
        encodeJp2(image, Steps::None, path, threads);
    else
        encodeJp2(image, bearsDoubledSteps(image, path) ? Steps::Doubled : Steps::Fine, path,
                  threads);
}

} // namespace recto
