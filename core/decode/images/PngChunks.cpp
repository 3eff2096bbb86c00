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

} // namespace recto
