#include "core/decode/images/Exif.h"

#include "core/imaging/Colour.h"

#include <QBuffer>
#include <QDataStream>

#include <tiff.h>

#include <map>

namespace recto {
namespace {

using ExifTags = std::map<int, QList<double>>;

constexpr int interoperabilityDirectory = 0xa005;
constexpr int interoperabilityIndex = 1;

/// Reads the tags that are a few numbers or letters, from a TIFF or a BigTIFF structure.
class ExifReader
{
public:
    explicit ExifReader(QIODevice &device)
        : m_stream(&device)
    {
        seek(0);
        m_stream.setByteOrder(device.read(2) == "II" ? QDataStream::LittleEndian
                                                     : QDataStream::BigEndian);
        const auto version = next<quint16>();
        m_isBig = version == TIFF_VERSION_BIG;
        seek(offsetBytes());
        m_first = m_isBig || version == TIFF_VERSION_CLASSIC ? nextOffset() : 0;
    }

    quint64 firstDirectory() const { return m_first; }

    ExifTags directoryAt(quint64 offset)
    {
        constexpr quint64 mostTags = 1000;
        ExifTags tags;
        if (offset == 0 || !seek(offset))
            return tags;
        const quint64 count = std::min(m_isBig ? next<quint64>() : next<quint16>(), mostTags);
        const quint64 start = m_stream.device()->pos();
        for (quint64 index = 0; index < count && seek(start + index * (4 + 2 * offsetBytes()));
             ++index) {
            const int number = next<quint16>();
            tags[number] = nextValues();
        }
        return tags;
    }

private:
    quint64 offsetBytes() const { return m_isBig ? 8 : 4; }
    quint64 nextOffset() { return m_isBig ? next<quint64>() : next<quint32>(); }

    bool seek(quint64 offset)
    {
        m_stream.resetStatus();
        return offset < quint64(m_stream.device()->size()) &&
               m_stream.device()->seek(qint64(offset));
    }

    template <typename Integer>
    Integer next()
    {
        Integer value = 0;
        m_stream >> value;
        return value;
    }

    QList<double> nextValues()
    {
        static const std::map<int, quint64> sizes{
            {TIFF_BYTE, 1}, {TIFF_ASCII, 1}, {TIFF_UNDEFINED, 1}, {TIFF_SHORT, 2},   {TIFF_LONG, 4},
            {TIFF_IFD, 4},  {TIFF_LONG8, 8}, {TIFF_IFD8, 8},      {TIFF_RATIONAL, 8}};
        constexpr quint64 mostValues = 6;
        const auto size = sizes.find(next<quint16>());
        const quint64 count = nextOffset();
        QList<double> values;
        if (size == sizes.end() || count > mostValues ||
            (count * size->second > offsetBytes() && !seek(nextOffset())))
            return values;
        for (quint64 index = 0; index < count; ++index)
            values.append(size->first == TIFF_RATIONAL ? nextRational()
                                                       : nextInteger(size->second));
        return values;
    }

    double nextRational()
    {
        const double numerator = next<quint32>();
        return numerator / std::max(next<quint32>(), 1U);
    }

    double nextInteger(quint64 size)
    {
        if (size <= 2)
            return size == 1 ? next<quint8>() : next<quint16>();
        return size == 4 ? next<quint32>() : double(std::min(next<quint64>(), quint64(1) << 53));
    }

    QDataStream m_stream;
    bool m_isBig = false;
    quint64 m_first = 0;
};

/// Cameras mark Adobe RGB as "uncalibrated", with the index R03 or its chromaticities (DCF 2.0).
/// A few use the colour space 2.
Colorimetry colorimetryIn(ExifTags &image, ExifTags &exif, ExifTags &interoperability)
{
    constexpr int srgb = 1;
    constexpr int adobeRgb = 2;
    constexpr int uncalibrated = 0xffff;
    constexpr Colorimetry adobe{adobeChromaticities, 563 / 256.0};
    const double space = exif[EXIFTAG_COLORSPACE].value(0);
    if (space == srgb)
        return {};
    if (space == adobeRgb ||
        interoperability[interoperabilityIndex].mid(0, 3) == QList<double>{'R', '0', '3'})
        return adobe;

    const QList<double> numbers = image[TIFFTAG_WHITEPOINT] + image[TIFFTAG_PRIMARYCHROMATICITIES];
    Chromaticities stated{};
    if (numbers.size() != std::ssize(stated))
        return {};
    std::ranges::copy(numbers, stated.begin());
    if (areSameChromaticities(stated, adobeChromaticities))
        return adobe;
    if (space != uncalibrated || areSameChromaticities(stated, srgbChromaticities))
        return {};
    return {stated, exif[EXIFTAG_GAMMA].value(0)};
}

} // namespace

Exif Exif::in(QIODevice &tiff, quint64 directory)
{
    ExifReader reader(tiff);
    ExifTags image = reader.directoryAt(directory == 0 ? reader.firstDirectory() : directory);
    ExifTags exif = reader.directoryAt(quint64(image[TIFFTAG_EXIFIFD].value(0)));
    ExifTags interoperability =
        reader.directoryAt(quint64(exif[interoperabilityDirectory].value(0)));
    return {int(std::min(image[TIFFTAG_ORIENTATION].value(0), 9.0)),
            colorimetryIn(image, exif, interoperability)};
}

Exif Exif::in(const QByteArray &data)
{
    QBuffer buffer;
    buffer.setData(data.startsWith("Exif") ? data.mid(6) : data);
    buffer.open(QIODevice::ReadOnly);
    return in(buffer);
}

Exif Exif::of(const VImage &image)
{
    if (image.get_typeof(VIPS_META_EXIF_NAME) == 0)
        return {};
    size_t size = 0;
    const void *data = image.get_blob(VIPS_META_EXIF_NAME, &size);
    return in(QByteArray(static_cast<const char *>(data), qsizetype(size)));
}

VImage Exif::applyColoursTo(const VImage &image, QStringList &warnings) const
{
    return colourBandsOf(image) == 3 ? withColorimetry(image, colorimetry, warnings) : image;
}

} // namespace recto
