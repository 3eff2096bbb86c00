#pragma once

#include <QByteArray>
#include <QtEndian>

/// The little of JPEG 2000's syntax (ITU-T T.800, annexes A and I) that it takes to join tiles
/// into a file, and to take them out again.
namespace recto::codestream {

constexpr quint16 startOfCodestream = 0xff4f;
constexpr quint16 codingStyle = 0xff52;
constexpr quint16 tileLengths = 0xff55;
constexpr quint16 startOfTile = 0xff90;
constexpr quint16 endOfCodestream = 0xffd9;

/// Offsets within a main header, where the SIZ segment always comes first.
constexpr qsizetype imageWidthOffset = 8;
constexpr qsizetype imageHeightOffset = 12;
constexpr qsizetype imageLeftOffset = 16;
constexpr qsizetype imageTopOffset = 20;
constexpr qsizetype tileWidthOffset = 24;
constexpr qsizetype tileLeftOffset = 32;
constexpr qsizetype tileTopOffset = 36;
constexpr qsizetype firstDepthOffset = 42; ///< Each component has three bytes.

/// The offset of the number of wavelet levels within the COD segment.
constexpr qsizetype levelsOffset = 9;

/// Offsets within a tile's SOT segment.
constexpr qsizetype tileIndexOffset = 4;
constexpr qsizetype tileLengthOffset = 6;
constexpr qsizetype tileHeaderLength = 12;

template <typename Integer>
QByteArray bytesOf(Integer value)
{
    QByteArray bytes(sizeof value, Qt::Uninitialized);
    qToBigEndian(value, bytes.data());
    return bytes;
}

/// 0 past the end of the data.
template <typename Integer>
Integer numberAt(QByteArrayView data, qsizetype offset)
{
    if (offset < 0 || offset + qsizetype(sizeof(Integer)) > data.size())
        return 0;
    return qFromBigEndian<Integer>(data.data() + offset);
}

template <typename Integer>
void setNumber(QByteArray &data, qsizetype offset, Integer value)
{
    data.replace(offset, sizeof value, bytesOf(value));
}

/// Where the first tile starts in a codestream; -1 if there is none.
inline qsizetype mainHeaderLength(QByteArrayView data)
{
    qsizetype offset = sizeof startOfCodestream;
    while (offset < data.size() && numberAt<quint16>(data, offset) != startOfTile)
        offset += 2 + numberAt<quint16>(data, offset + 2);
    return offset < data.size() ? offset : -1;
}

} // namespace recto::codestream
