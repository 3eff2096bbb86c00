#include "core/imaging/JpegData.h"

#include <QtEndian>

namespace recto {
namespace {

enum Marker : uchar {
    Baseline = 0xc0,
    Progressive = 0xc2,
    FirstRestart = 0xd0,
    LastRestart = 0xd7,
    EndOfImage = 0xd9,
    StartOfScan = 0xda,
    Jfif = 0xe0,
    Adobe = 0xee,
    Fill = 0xff,
};

/// Where the coded data that starts at `offset` ends.
qsizetype endOfScan(const QByteArray &jpeg, qsizetype offset)
{
    for (; (offset = jpeg.indexOf(char(Fill), offset)) >= 0 && offset + 1 < jpeg.size();
         offset += 2) {
        const auto next = uchar(jpeg[offset + 1]);
        if (next != 0 && (next < FirstRestart || next > LastRestart))
            return offset;
    }
    return jpeg.size();
}

/// JFIF and Adobe segments say which colour space the data is in.
bool isNeeded(uchar marker, QByteArrayView content)
{
    return marker < Jfif || marker == Adobe || (marker == Jfif && content.startsWith("JFIF"));
}

} // namespace

QByteArray completedJpeg(QByteArray jpeg, int height)
{
    for (qsizetype offset = 2; offset + 9 < jpeg.size() && uchar(jpeg.at(offset)) == Fill;
         offset += 2 + qFromBigEndian<quint16>(jpeg.constData() + offset + 2)) {
        if (const auto marker = uchar(jpeg.at(offset + 1));
            marker < Baseline || marker > Progressive)
            continue;
        if (const auto stated = qFromBigEndian<quint16>(jpeg.constData() + offset + 5);
            stated == 0 || stated == 0xffff)
            qToBigEndian(quint16(height), jpeg.data() + offset + 5);
        break;
    }
    const QByteArray end = QByteArray(1, char(Fill)) + char(EndOfImage);
    return jpeg.right(64).contains(end) ? jpeg : jpeg + end;
}

std::optional<QByteArray> bareJpeg(const QByteArray &jpeg)
{
    QByteArray bare = jpeg.left(2);
    bool isCommon = false;
    for (qsizetype offset = 2; offset + 1 < jpeg.size() && uchar(jpeg[offset]) == Fill;) {
        const auto marker = uchar(jpeg[offset + 1]);
        if (marker == EndOfImage)
            return isCommon ? std::optional(bare + jpeg.mid(offset, 2)) : std::nullopt;
        if (marker == Fill) {
            ++offset;
            continue;
        }
        if (offset + 4 >= jpeg.size())
            break;
        qsizetype end = offset + 2 + qFromBigEndian<quint16>(jpeg.constData() + offset + 2);
        if (end > jpeg.size() || end < offset + 4)
            break;
        if (marker >= Baseline && marker <= Progressive)
            isCommon = jpeg[offset + 4] == 8;
        if (marker == StartOfScan)
            end = endOfScan(jpeg, end);
        const QByteArrayView segment = QByteArrayView(jpeg).sliced(offset, end - offset);
        if (isNeeded(marker, segment.sliced(4)))
            bare.append(segment);
        offset = end;
    }
    return std::nullopt;
}

} // namespace recto
