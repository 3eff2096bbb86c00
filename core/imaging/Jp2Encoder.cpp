#include "core/base/Files.h"
#include "core/base/Writing.h"
#include "core/imaging/Blocks.h"
#include "core/imaging/Codestream.h"
#include "core/imaging/Encoders.h"
#include "core/imaging/Jp2Boxes.h"
#include "core/imaging/OpenJpeg.h"
#include "core/imaging/PixelLoops.h"
#include "core/imaging/Pyramid.h"
#include "core/imaging/TileLayout.h"

#include <span>

namespace recto {
namespace {

/// OpenJPEG has no setting for its quantisation steps, and codes fine bit-planes only to throw them
/// away. But it chooses the steps for the depth that it is set up with, so each bit less that it is
/// told of then doubles them. Coarse steps are twice as large for brightness, and four times for
/// colour.
enum class Steps { None, Fine, Coarse };

constexpr OPJ_UINT32 sampleDepth = 8;

/// OpenJPEG's estimate of its own error runs high, the more so with coarse steps. The promise is 44
/// dB.
float aimedDecibels(Steps steps, int bands)
{
    if (steps == Steps::Fine)
        return 47.5F;
    return bands == 3 ? 51.5F : 48.5F;
}

/// The part of a file after its boxes. It remembers why a write failed, which QFile forgets at the
/// next seek.
class CodestreamOutput : public QIODevice
{
public:
    CodestreamOutput(QFile &file, qint64 start)
        : m_file(file)
        , m_start(start)
    {
        QIODevice::open(WriteOnly | Unbuffered);
    }

    QString failure;

protected:
    qint64 readData(char *, qint64) override { return -1; }
    qint64 writeData(const char *data, qint64 size) override
    {
        const qint64 written = m_file.seek(m_start + pos()) ? m_file.write(data, size) : -1;
        if (written != size && failure.isEmpty())
            failure = qt_error_string();
        return written;
    }

private:
    QFile &m_file;
    qint64 m_start;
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
        parameters.tcp_distoratio[0] = aimedDecibels(steps, image.bands());
    }
    return parameters;
}

/// Signed, since OpenJPEG would centre unsigned samples by the depth that it is set up with.
opj::Image headerFor(const VImage &image)
{
    opj_image_cmptparm_t component{};
    component.dx = component.dy = 1;
    component.w = image.width();
    component.h = image.height();
    component.prec = sampleDepth;
    component.sgnd = 1;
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

OPJ_BOOL setUp(const opj::Codec &codec, opj_cparameters_t parameters, opj_image_t &header,
               Steps steps)
{
    const std::span components(header.comps, header.numcomps);
    if (steps == Steps::Coarse) {
        for (opj_image_comp_t &component : components)
            component.prec = sampleDepth - (&component == &components.front() ? 1 : 2);
    }
    const OPJ_BOOL isSetUp = opj_setup_encoder(codec.get(), &parameters, &header);
    for (opj_image_comp_t &component : components)
        component.prec = sampleDepth;
    return isSetUp;
}

/// Writes the boxes, and calls the samples unsigned, so that decoders add back what was taken off.
void finishJp2(QFile &file, const VImage &image, qint64 start)
{
    const auto writeAt = [&file](qint64 position, const QByteArray &bytes) {
        if (!file.seek(position))
            throw WriteError(file.fileName(), file.errorString());
        writeAll(file, bytes);
    };
    writeAt(0, boxesBeforeCodestream(image, "jp2 ", file.size() - start));
    for (qint64 band = 0; band < image.bands(); ++band)
        writeAt(start + codestream::firstDepthOffset + 3 * band, QByteArray(1, sampleDepth - 1));
}

void encodeJp2(const VImage &image, Steps steps, const QString &path, int threads)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        throw WriteError(path, file.errorString());
    const qint64 start = boxesBeforeCodestream(image, "jp2 ").size();
    CodestreamOutput output(file, start);
    const opj::Stream stream = opj::streamOver(output);
    const opj::Image header = headerFor(image);
    const opj::Codec codec(opj_create_compress(OPJ_CODEC_J2K));
    const auto check = [&](OPJ_BOOL succeeded) {
        if (!output.failure.isEmpty())
            throw WriteError(path, output.failure);
        codec.check(succeeded);
    };

    check(setUp(codec, parametersFor(image, steps), *header, steps));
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
                pixels::takeCentredBand(window.row(y), bands, band, next, tile.width());
        }
        check(opj_write_tile(codec.get(), index++, planes.data(), OPJ_UINT32(next - planes.data()),
                             stream.get()));
    }
    check(opj_end_compress(codec.get(), stream.get()));
    finishJp2(file, image, start);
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

/// Coloured grain falls to 40 dB with coarse steps, so they are tried on a sample first.
bool bearsCoarseSteps(const VImage &image, const QString &path)
{
    constexpr int leastSide = 700; // Below it, trying takes as long as it saves.
    constexpr double wantedDecibels = 44.7;
    if (std::min(image.width(), image.height()) < leastSide)
        return false;
    const Pixels sample = patchworkOf(image);
    encodeJp2(imageOver(sample), Steps::Coarse, path, 1);
    const Pixels decoded = openJp2Pyramid({path, sample.size})->decode(0, {{}, sample.size});
    return decibelsBetween(sample, decoded) >= wantedDecibels;
}

} // namespace

void writeJp2(const VImage &image, Fidelity fidelity, const QString &path, int threads)
{
    if (fidelity == Fidelity::Lossless)
        encodeJp2(image, Steps::None, path, threads);
    else
        encodeJp2(image, bearsCoarseSteps(image, path) ? Steps::Coarse : Steps::Fine, path,
                  threads);
}

} // namespace recto
