#include "core/imaging/TiffDecoding.h"

#include "core/base/Tr.h"
#include "core/imaging/BlockImage.h"
#include "core/imaging/Raster.h"

#include <QFloat16>
#include <QtEndian>

#include <array>

namespace recto {
namespace {

/// A tile's size, or a strip's.
QSize chunkSizeOf(const TiffFile &tiff)
{
    requireWorkableSize(tiff.size());
    const quint32 rows =
        std::min<quint32>(tiff.tag<quint32>(TIFFTAG_ROWSPERSTRIP), tiff.size().height());
    const QSize size = TIFFIsTiled(tiff.get()) ? QSize(int(tiff.tag<quint32>(TIFFTAG_TILEWIDTH)),
                                                       int(tiff.tag<quint32>(TIFFTAG_TILELENGTH)))
                                               : QSize(tiff.size().width(), int(rows));
    requireWorkableSize(size);
    return size;
}

/// A codec that fills in for lost data only warns. That is told as libvips would tell it.
void passOnRemarks(TiffFile &tiff)
{
    for (const QString &remark : tiff.takeRemarks()) {
        if (!remark.contains("old-style", Qt::CaseInsensitive))
            g_log("VIPS", G_LOG_LEVEL_WARNING, "%s", qUtf8Printable(remark));
    }
}

/// libjpeg turns these into RGB.
bool isJpegYcc(const TiffFile &tiff)
{
    return tiff.tag<quint16>(TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_YCBCR &&
           tiff.tag<quint16>(TIFFTAG_COMPRESSION) == COMPRESSION_JPEG &&
           tiff.tag<quint16>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_CONTIG;
}

/// 0 if the samples are not plain.
int plainColoursOf(const TiffFile &tiff)
{
    quint16 photometric = 0;
    // Where the tag is missing, libtiff's RGBA reader would show the first sample as grey.
    if (!TIFFGetField(tiff.get(), TIFFTAG_PHOTOMETRIC, &photometric))
        return tiff.tag<quint16>(TIFFTAG_SAMPLESPERPIXEL) == 3 ? 3 : 0;
    if (photometric == PHOTOMETRIC_RGB || isJpegYcc(tiff))
        return 3;
    if (photometric == PHOTOMETRIC_SEPARATED)
        return tiff.tag<quint16>(TIFFTAG_INKSET) == INKSET_CMYK ? 4 : 0;
    return photometric <= PHOTOMETRIC_MINISBLACK ? 1 : 0;
}

VipsBandFormat bandFormatOf(const TiffFile &tiff)
{
    const int bits = tiff.tag<quint16>(TIFFTAG_BITSPERSAMPLE);
    const int kind = tiff.tag<quint16>(TIFFTAG_SAMPLEFORMAT);
    if (kind == SAMPLEFORMAT_IEEEFP && (bits == 16 || bits == 32 || bits == 64))
        return VIPS_FORMAT_FLOAT;
    if ((kind == SAMPLEFORMAT_UINT || kind == SAMPLEFORMAT_VOID) && bits >= 1 && bits <= 16)
        return bits <= 8 ? VIPS_FORMAT_UCHAR : VIPS_FORMAT_USHORT;
    throw Error(Tr::tr("its %1-bit samples are of a kind that has no agreed look").arg(bits));
}

/// libtiff has put whole bytes in this machine's order. Other depths are packed from the top bit.
template <typename Sample>
Sample sampleAt(const uchar *row, qsizetype index, int bits)
{
    if (bits == 8 * sizeof(Sample))
        return qFromUnaligned<Sample>(row + index * qsizetype(sizeof(Sample)));
    if constexpr (std::is_floating_point_v<Sample>) {
        return bits == 16 ? float(qFromUnaligned<qfloat16>(row + index * 2))
                          : float(qFromUnaligned<double>(row + index * 8));
    } else {
        const qsizetype first = index * bits;
        const quint32 highest = (1U << bits) - 1;
        const quint32 value =
            (qFromBigEndian<quint32>(row + first / 8) >> (32 - bits - first % 8)) & highest;
        return Sample((value * std::numeric_limits<Sample>::max() + highest / 2) / highest);
    }
}

/// Gathers the strips or tiles of every plane into rows of pixels.
template <typename Sample>
class ChunkGatherer
{
public:
    ChunkGatherer(const std::shared_ptr<TiffFile> &tiff, int bands)
        : m_tiff(tiff)
        , m_width(tiff->size().width())
        , m_chunkWidth(chunkSizeOf(*tiff).width())
        , m_bands(bands)
        , m_bits(tiff->tag<quint16>(TIFFTAG_BITSPERSAMPLE))
        , m_isPlanar(tiff->tag<quint16>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE)
        , m_step(m_isPlanar ? 1 : tiff->tag<quint16>(TIFFTAG_SAMPLESPERPIXEL))
        , m_rowBytes((qsizetype(m_chunkWidth) * m_step * m_bits + 7) / 8)
    {
    }

    void operator()(int top, int count, void *samples) const
    {
        // sampleAt() may look three bytes past the end.
        std::vector<uchar> chunk(m_rowBytes * count + 3);
        for (int plane = 0; plane < (m_isPlanar ? m_bands : 1); ++plane) {
            for (int left = 0; left < m_width; left += m_chunkWidth) {
                read({left, top}, plane, chunk.data(), m_rowBytes * count);
                for (qsizetype y = 0; y < count; ++y) {
                    spread(chunk.data() + y * m_rowBytes, std::min(m_chunkWidth, m_width - left),
                           static_cast<Sample *>(samples) + (y * m_width + left) * m_bands + plane);
                }
            }
        }
        passOnRemarks(*m_tiff);
    }

private:
    void read(QPoint corner, quint16 plane, uchar *chunk, qsizetype size) const
    {
        TIFF *tiff = m_tiff->get();
        const tmsize_t count =
            TIFFIsTiled(tiff)
                ? TIFFReadEncodedTile(tiff, TIFFComputeTile(tiff, corner.x(), corner.y(), 0, plane),
                                      chunk, size)
                : TIFFReadEncodedStrip(tiff, TIFFComputeStrip(tiff, corner.y(), plane), chunk,
                                       size);
        if (count != size)
            throw Error(m_tiff->error().isEmpty() ? Tr::tr("the file is cut short")
                                                  : m_tiff->error());
    }

    void spread(const uchar *row, int width, Sample *pixels) const
    {
        const int bands = m_isPlanar ? 1 : m_bands;
        for (qsizetype x = 0; x < width; ++x) {
            for (int band = 0; band < bands; ++band)
                pixels[x * m_bands + band] = sampleAt<Sample>(row, x * m_step + band, m_bits);
        }
    }

    std::shared_ptr<TiffFile> m_tiff;
    int m_width;
    int m_chunkWidth;
    int m_bands;
    int m_bits;
    bool m_isPlanar;
    int m_step; ///< The samples of one pixel in a chunk.
    qsizetype m_rowBytes;
};

BlockDecoder gathererFor(const std::shared_ptr<TiffFile> &tiff, const BlockLayout &layout)
{
    if (layout.format == VIPS_FORMAT_UCHAR)
        return ChunkGatherer<uchar>(tiff, layout.bands);
    if (layout.format == VIPS_FORMAT_USHORT)
        return ChunkGatherer<quint16>(tiff, layout.bands);
    return ChunkGatherer<float>(tiff, layout.bands);
}

/// As libvips names them, which takes floating-point RGB for linear light.
VipsInterpretation interpretationOf(int colours, VipsBandFormat format)
{
    const bool isDeep = format == VIPS_FORMAT_USHORT;
    if (colours == 1)
        return isDeep ? VIPS_INTERPRETATION_GREY16 : VIPS_INTERPRETATION_B_W;
    if (colours == 4)
        return VIPS_INTERPRETATION_CMYK;
    if (format == VIPS_FORMAT_FLOAT)
        return VIPS_INTERPRETATION_scRGB;
    return isDeep ? VIPS_INTERPRETATION_RGB16 : VIPS_INTERPRETATION_sRGB;
}

/// Owns libtiff's reader of any layout as RGBA.
class RgbaReader
{
public:
    explicit RgbaReader(const std::shared_ptr<TiffFile> &tiff)
        : m_tiff(tiff)
    {
        std::array<char, 1024> reason{};
        if (!TIFFRGBAImageBegin(&m_state, tiff->get(), 1, reason.data()))
            throw Error(QString::fromUtf8(reason.data()));
        m_state.req_orientation = m_state.orientation; // So that it is not turned.
    }
    ~RgbaReader() { TIFFRGBAImageEnd(&m_state); }
    Q_DISABLE_COPY_MOVE(RgbaReader)

    void read(int top, int count, void *samples)
    {
        m_state.row_offset = top;
        if (!TIFFRGBAImageGet(&m_state, static_cast<quint32 *>(samples), m_state.width, count))
            throw Error(m_tiff->error());
        qToLittleEndian<quint32>(samples, qsizetype(m_state.width) * count, samples);
        passOnRemarks(*m_tiff);
    }

private:
    std::shared_ptr<TiffFile> m_tiff;
    TIFFRGBAImage m_state{};
};

} // namespace

bool hasPlainSamples(const TiffFile &tiff)
{
    const int colours = plainColoursOf(tiff);
    return colours > 0 && colours <= tiff.tag<quint16>(TIFFTAG_SAMPLESPERPIXEL);
}

VImage storedSamplesOf(const std::shared_ptr<TiffFile> &tiff)
{
    if (isJpegYcc(*tiff))
        TIFFSetField(tiff->get(), TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB);
    const int colours = plainColoursOf(*tiff);
    const bool hasAlpha =
        tiff->tag<quint16>(TIFFTAG_SAMPLESPERPIXEL) > colours &&
        tiff->extraSamples().value(0, EXTRASAMPLE_UNASSALPHA) != EXTRASAMPLE_UNSPECIFIED;
    const BlockLayout layout{tiff->size(), colours + int(hasAlpha), bandFormatOf(*tiff),
                             chunkSizeOf(*tiff).height()};
    tiff->takeRemarks(); // Those so far are about tags.
    return imageOfBlocks(layout, gathererFor(tiff, layout))
        .copy(VImage::option()->set("interpretation", interpretationOf(colours, layout.format)));
}

VImage rgbOf(const std::shared_ptr<TiffFile> &tiff)
{
    const BlockLayout layout{tiff->size(), 4, VIPS_FORMAT_UCHAR, chunkSizeOf(*tiff).height()};
    const auto reader = std::make_shared<RgbaReader>(tiff);
    tiff->takeRemarks(); // Those so far are about tags.
    return imageOfBlocks(layout, std::bind_front(&RgbaReader::read, reader))
        .extract_band(0, VImage::option()->set("n", 3))
        .copy(VImage::option()->set("interpretation", VIPS_INTERPRETATION_sRGB));
}

} // namespace recto
