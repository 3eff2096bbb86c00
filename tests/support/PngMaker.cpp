#include "tests/support/PngMaker.h"

#include "core/imaging/Codestream.h"

namespace recto::test {
namespace {

quint32 pngChecksumOf(const QByteArray &bytes)
{
    quint32 sum = ~0U;
    for (const char byte : bytes) {
        sum ^= uchar(byte);
        for (int bit = 0; bit < 8; ++bit)
            sum = (sum >> 1) ^ (sum % 2 * 0xedb88320);
    }
    return ~sum;
}

} // namespace

QByteArray pngWith(const VImage &image, const QMap<QByteArray, QByteArray> &chunks)
{
    constexpr qsizetype endOfHeader = 33;
    QByteArray png = encoded(image, ".png");
    for (auto chunk = chunks.cbegin(); chunk != chunks.cend(); ++chunk) {
        const QByteArray body = chunk.key() + *chunk;
        png.insert(endOfHeader, codestream::bytesOf(quint32(chunk->size())) + body +
                                    codestream::bytesOf(pngChecksumOf(body)));
    }
    return png;
}

} // namespace recto::test
