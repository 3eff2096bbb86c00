#include "core/imaging/Raster.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/Writing.h"
#include "core/imaging/PixelLoops.h"
#include "core/model/Limits.h"

#include <QImage>
#include <QTemporaryFile>

#include <atomic>
#include <numeric>

namespace recto {
namespace {

constexpr qint64 mostBytesInMemory = 160 << 20;

/// Prime, so that the sample does not fall in step with ruled lines or halftones.
constexpr int surveyedRowStep = 7;

const quint32 *wordsOf(const QImage &image, int y)
{
    return reinterpret_cast<const quint32 *>(image.constScanLine(y));
}

/// The same image, noting any failure to compute it. libvips 8.14 gives its verdict before its
/// threads have finished, and so may lose a failure in the last rows. Both must outlive it.
VImage watchedForFailure(const VImage &image, std::atomic_bool &hasFailed)
{
    const VipsGenerateFn passOn = [](VipsRegion *out, void *input, void *, void *flag, gboolean *) {
        auto *in = static_cast<VipsRegion *>(input);
        const VipsRect area = out->valid;
        if (vips_region_prepare(in, &area) == 0 &&
            vips_region_region(out, in, &area, area.left, area.top) == 0)
            return 0;
        *static_cast<std::atomic_bool *>(flag) = true;
        return -1;
    };
    VImage watched(vips_image_new());
    VipsImage *source = image.get_image();
    if (vips_image_pio_input(source) != 0 ||
        vips_image_pipelinev(watched.get_image(), VIPS_DEMAND_STYLE_THINSTRIP, source, nullptr) !=
            0 ||
        vips_image_generate(watched.get_image(), vips_start_one, passOn, vips_stop_one, source,
                            &hasFailed) != 0)
        throw vips::VError();
    return watched;
}

} // namespace

void requireWorkableSize(QSize size)
{
    if (size.isEmpty() || std::max(size.width(), size.height()) > limits::pixelsPerSide ||
        qint64(size.width()) * size.height() > limits::pixelsPerPage) {
        throw Error(
            Tr::tr("it has %1 × %2 pixels, and the limits are %3 a side and %4 million in all")
                .arg(size.width())
                .arg(size.height())
                .arg(limits::pixelsPerSide)
                .arg(limits::pixelsPerPage / 1'000'000));
    }
}

RasterWriter::RasterWriter(QSize size, int bands, const Scratch &scratch)
    : m_size(size)
    , m_bands(bands)
    , m_rowBytes(qsizetype(size.width()) * bands)
{
    requireWorkableSize(size);
    if (scratch.onSize)
        scratch.onSize(size);
    if (m_rowBytes * size.height() <= mostBytesInMemory) {
        m_pixels.resize(m_rowBytes * size.height());
        return;
    }
    m_spool = std::make_shared<QTemporaryFile>(scratch.folder + "/pixels-XXXXXX");
    if (!m_spool->open())
        throw WriteError(scratch.folder, m_spool->errorString());
}

RasterWriter::~RasterWriter() = default;

void RasterWriter::append(const uchar *row)
{
    if (rowsMissing() == 0)
        return;
    if (m_bands == 3 && m_isGrey)
        m_isGrey = pixels::isGrey(row, m_size.width());
    if (m_rows % surveyedRowStep == 0)
        survey(row);
    if (!m_spool)
        std::copy_n(row, m_rowBytes,
                    reinterpret_cast<uchar *>(m_pixels.data()) + m_rows * m_rowBytes);
    else
        writeAll(*m_spool, {row, m_rowBytes});
    ++m_rows;
}

void RasterWriter::append(const QImage &rows)
{
    std::vector<uchar> row(m_rowBytes);
    for (int y = 0; y < rows.height(); ++y) {
        if (m_bands == 1)
            pixels::toGrey(wordsOf(rows, y), row.data(), m_size.width());
        else
            pixels::toRgb(wordsOf(rows, y), row.data(), m_size.width());
        append(row.data());
    }
}

void RasterWriter::append(const VImage &rows)
{
    struct Sink {
        RasterWriter *writer;
        std::exception_ptr error;
    } sink{this, {}};

    const VipsRegionWrite appendArea = [](VipsRegion *region, VipsRect *area, void *context) {
        auto *target = static_cast<Sink *>(context);
        try {
            for (int y = area->top; y < area->top + area->height; ++y)
                target->writer->append(region->data +
                                       qsizetype(y - region->valid.top) * region->bpl);
        } catch (...) {
            target->error = std::current_exception();
        }
        return target->error ? -1 : 0;
    };
    std::atomic_bool hasFailed = false;
    const int status =
        vips_sink_disc(watchedForFailure(rows, hasFailed).get_image(), appendArea, &sink);
    if (sink.error)
        std::rethrow_exception(sink.error);
    if (status != 0 || hasFailed)
        throw vips::VError();
}

void RasterWriter::survey(const uchar *row)
{
    // The margins are left out: a scanner's dark border is not content.
    const QSize margin = m_size / 20;
    if (m_rows < margin.height() || m_rows >= m_size.height() - margin.height())
        return;
    const uchar *green = row + m_bands / 2;
    const int end = m_size.width() - margin.width();
    for (int x = margin.width(); x < end;) {
        const int start = x;
        const uchar level = green[qsizetype(x) * m_bands];
        while (++x < end && green[qsizetype(x) * m_bands] == level) {
        }
        m_histogram.at(level) += x - start;
        m_repeats += x - start - 1;
    }
    m_surveyed += end - margin.width();
}

bool RasterWriter::isBlank() const
{
    constexpr std::ptrdiff_t paperTolerance = 32;
    const auto *paper = std::max_element(m_histogram.begin(), m_histogram.end());
    const qint64 nearPaper =
        std::accumulate(paper - std::min(paperTolerance, paper - m_histogram.begin()),
                        paper + std::min(paperTolerance, m_histogram.end() - paper), qint64(0));
    return (m_surveyed - nearPaper) * 10'000 < m_surveyed;
}

Raster RasterWriter::finish()
{
    if (rowsMissing() > 0)
        throw Error(Tr::tr("its data ends %n row(s) early", nullptr, rowsMissing()));

    startVips();
    VImage image;
    if (!m_spool) {
        image = imageOver({m_size, m_bands, std::exchange(m_pixels, {})});
    } else {
        VipsImage *mapped = vips_image_new_from_file_raw(
            qUtf8Printable(m_spool->fileName()), m_size.width(), m_size.height(), m_bands, 0);
        if (!mapped)
            throw vips::VError();
        image = VImage(mapped);
        keepAlive(image, m_spool);
    }
    if (m_bands == 3 && m_isGrey)
        image = image[0];
    image = image.copy(VImage::option()->set(
        "interpretation", m_isGrey ? VIPS_INTERPRETATION_B_W : VIPS_INTERPRETATION_sRGB));
    const bool isBitonal =
        m_isGrey && m_surveyed > 0 && m_histogram.front() + m_histogram.back() == m_surveyed;
    return {image, m_repeats * 5 > m_surveyed * 4, isBlank(), isBitonal};
}

Raster rasterOf(const VImage &image, const Scratch &scratch)
{
    RasterWriter writer(sizeOf(image), image.bands(), scratch);
    writer.append(image);
    return writer.finish();
}

Raster rasterOf(const QImage &image, const Scratch &scratch)
{
    bool isGrey = true;
    for (int y = 0; y < image.height() && isGrey; ++y)
        isGrey = pixels::isGrey(wordsOf(image, y), image.width());
    RasterWriter writer(image.size(), isGrey ? 1 : 3, scratch);
    writer.append(image);
    return writer.finish();
}

} // namespace recto
