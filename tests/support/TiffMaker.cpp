#include "tests/support/TiffMaker.h"

#include "core/imaging/Tiff.h"

#include <QFloat16>

namespace recto::test {
namespace {

/// From the top bit, with each row starting on a byte.
QByteArray packedSamples(const QByteArray &words, qsizetype rowSamples, int bits)
{
    const auto *samples = reinterpret_cast<const quint16 *>(words.constData());
    const qsizetype rowBytes = (rowSamples * bits + 7) / 8;
    QByteArray packed(words.size() / 2 / rowSamples * rowBytes, 0);
    for (qsizetype index = 0; index < words.size() / 2; ++index) {
        for (int bit = 0; bit < bits; ++bit) {
            const qsizetype at =
                index / rowSamples * rowBytes * 8 + index % rowSamples * bits + bit;
            const int value = (samples[index] >> (bits - 1 - bit)) & 1;
            packed[at / 8] = char(packed[at / 8] | value << (7 - at % 8));
        }
    }
    return packed;
}

QByteArray chunkBytesOf(const VImage &chunk, int bits)
{
    size_t size = 0;
    const std::unique_ptr<void, void (*)(gpointer)> memory(chunk.write_to_memory(&size), g_free);
    QByteArray bytes(static_cast<const char *>(memory.get()), qsizetype(size));
    if (chunk.format() == VIPS_FORMAT_USHORT && bits < 16)
        return packedSamples(bytes, qsizetype(chunk.width()) * chunk.bands(), bits);
    if (chunk.format() == VIPS_FORMAT_FLOAT && bits == 16) {
        bytes.truncate(bytes.size() / 2);
        qFloatToFloat16(reinterpret_cast<qfloat16 *>(bytes.data()),
                        static_cast<const float *>(memory.get()), bytes.size() / 2);
    }
    return bytes;
}

void setTiffTags(TIFF *tiff, const TiffPage &page)
{
    const VImage &image = page.samples;
    QMap<quint32, int> tags{
        {TIFFTAG_IMAGEWIDTH, image.width()},
        {TIFFTAG_IMAGELENGTH, image.height()},
        {TIFFTAG_BITSPERSAMPLE, int(vips_format_sizeof(image.format())) * 8},
        {TIFFTAG_SAMPLESPERPIXEL, image.bands()},
        {TIFFTAG_PHOTOMETRIC, image.bands() < 3 ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_RGB},
        {TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG},
        {TIFFTAG_SAMPLEFORMAT,
         vips_band_format_isfloat(image.format()) ? SAMPLEFORMAT_IEEEFP : SAMPLEFORMAT_UINT}};
    tags.insert(page.tags);
    tags.insert(tags.contains(TIFFTAG_TILEWIDTH) ? TIFFTAG_TILELENGTH : TIFFTAG_ROWSPERSTRIP, 16);
    for (auto tag = tags.cbegin(); tag != tags.cend(); ++tag) {
        if (const auto kind = quint16(*tag); tag.key() == TIFFTAG_EXTRASAMPLES)
            TIFFSetField(tiff, tag.key(), 1, &kind);
        else
            TIFFSetField(tiff, tag.key(), *tag);
    }
    if (page.highestFloat > 0)
        TIFFSetField(tiff, TIFFTAG_SMAXSAMPLEVALUE, page.highestFloat);
}

void writeTiffPlane(const TiffFile &tiff, const VImage &plane, quint32 &number)
{
    const bool isTiled = TIFFIsTiled(tiff.get());
    const int width = isTiled ? int(tiff.tag<quint32>(TIFFTAG_TILEWIDTH)) : plane.width();
    for (int y = 0; y < plane.height(); y += 16) {
        const int height = isTiled ? 16 : std::min(16, plane.height() - y);
        for (int x = 0; x < plane.width(); x += width) {
            QByteArray bytes =
                chunkBytesOf(plane.embed(-x, -y, width, height,
                                         VImage::option()->set("extend", VIPS_EXTEND_COPY)),
                             tiff.tag<quint16>(TIFFTAG_BITSPERSAMPLE));
            const auto write = isTiled ? TIFFWriteEncodedTile : TIFFWriteEncodedStrip;
            if (write(tiff.get(), number++, bytes.data(), bytes.size()) < 0)
                throw Error(tiff.error());
        }
    }
}

} // namespace

QString saveTiffPages(const QString &path, const QList<TiffPage> &pages)
{
    const TiffFile tiff(path, "w");
    for (const TiffPage &page : pages) {
        setTiffTags(tiff.get(), page);
        const VImage samples = page.samples.copy_memory();
        const bool isPlanar = page.tags.value(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
        quint32 number = 0;
        for (int plane = 0; plane < (isPlanar ? samples.bands() : 1); ++plane)
            writeTiffPlane(tiff, isPlanar ? samples[plane] : samples, number);
        TIFFWriteDirectory(tiff.get());
    }
    return path;
}

TagWriter::TagWriter(bool isBigEndian)
    : m_isBigEndian(isBigEndian)
{
}

double TagWriter::data(const QByteArray &bytes)
{
    constexpr int headerSize = 8;
    const auto offset = double(headerSize + m_body.size());
    m_body += bytes + QByteArray(bytes.size() % 2, 0);
    return offset;
}

double TagWriter::directory(const QList<Tag> &tags)
{
    QByteArray entries = number(double(tags.size()), 2);
    for (const Tag &tag : tags) {
        const QByteArray values = valuesOf(tag);
        entries += number(tag.number, 2) + number(int(tag.type), 2) +
                   number(double(tag.values.size()), 4) +
                   (values.size() > 4 ? number(data(values), 4) : values.leftJustified(4, 0));
    }
    m_lastDirectory = data(entries + number(0, 4));
    return m_lastDirectory;
}

QByteArray TagWriter::bytes() const
{
    return (m_isBigEndian ? "MM" : "II") + number(42, 2) + number(m_lastDirectory, 4) + m_body;
}

QByteArray TagWriter::number(double value, int size) const
{
    QByteArray bytes;
    for (int index = 0; index < size; ++index)
        bytes.insert(m_isBigEndian ? 0 : index, char(qRound64(value) >> 8 * index));
    return bytes;
}

QByteArray TagWriter::valuesOf(const Tag &tag) const
{
    QByteArray bytes;
    for (const double value : tag.values) {
        if (tag.type == Type::Rational)
            bytes += number(value * 10'000, 4) + number(10'000, 4);
        else
            bytes += number(value, 1 << (int(tag.type) - int(Type::Text)));
    }
    return bytes;
}

} // namespace recto::test
