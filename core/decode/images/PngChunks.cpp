#include "core/decode/images/PngChunks.h"

#include "core/imaging/Codestream.h"

#include <QFile>

namespace recto {

PngChunks::PngChunks(const QString &path)
{
    constexpr qint64 signatureBytes = 8;
    constexpr qint64 framingBytes = 12;
    constexpr qint64 mostBytesKept = 32;
    constexpr int mostChunks = 10'000;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return; // Loading it reports that.
    qint64 offset = signatureBytes;
    for (int count = 0; count < mostChunks && file.seek(offset); ++count) {
        const qint64 length = codestream::numberAt<quint32>(file.read(4), 0);
        const QByteArray type = file.read(4);
        if (type.size() < 4 || type == "IDAT")
            break;
        m_chunks.insert(type, file.read(std::min(length, mostBytesKept)));
        offset += framingBytes + length;
    }
}

double PngChunks::highestSample() const
{
    const int bits = codestream::numberAt<quint8>(m_chunks.value("sBIT"), 0);
    return bits <= 16 ? (1 << bits) - 1 : 0;
}

std::optional<Colorimetry> PngChunks::colorimetry() const
{
    const auto numberIn = [this](const char *type, size_t index) {
        return codestream::numberAt<quint32>(m_chunks.value(type), qsizetype(index) * 4) /
               100'000.0;
    };
    Colorimetry space;
    if (m_chunks.contains("sRGB"))
        return space;
    if (!m_chunks.contains("gAMA") && !m_chunks.contains("cHRM"))
        return std::nullopt;
    for (size_t index = 0; m_chunks.contains("cHRM") && index < space.chromaticities.size();
         ++index)
        space.chromaticities.at(index) = numberIn("cHRM", index);
    // Programs write a gamma of 1 / 2.2 for sRGB, which has no exact one.
    const double gamma = numberIn("gAMA", 0);
    const bool meansSrgb = std::abs(gamma - 1 / 2.2) < 0.006 &&
                           areSameChromaticities(space.chromaticities, srgbChromaticities);
    space.gamma = gamma == 0 || meansSrgb ? 0 : 1 / gamma;
    return space;
}

} // namespace recto
