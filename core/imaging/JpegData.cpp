#include "core/imaging/JpegData.h"

#include <QtEndian>

#include <turbojpeg.h>

#include <algorithm>
#include <bitset>
#include <map>
#include <memory>
#include <vector>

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

struct JpegSegment {
    uchar marker = 0;
    QByteArrayView bytes; ///< From the marker on. A scan's include its coded data.

    QByteArrayView content() const { return bytes.sliced(4); }
    int byteAt(qsizetype index) const
    {
        return index < content().size() ? uchar(content()[index]) : 0;
    }
    bool isHuffmanFrame() const { return marker >= Baseline && marker <= Progressive; }
};

struct JpegSegments {
    std::vector<JpegSegment> list;
    bool hasEnd = false;
    bool runsOut = false; ///< The data stops within a segment, or just after one.
};

JpegSegments segmentsOf(const QByteArray &jpeg)
{
    JpegSegments segments;
    qsizetype offset = 2;
    while (offset + 1 < jpeg.size()) {
        const auto marker = uchar(jpeg[offset + 1]);
        segments.hasEnd = uchar(jpeg[offset]) == Fill && marker == EndOfImage;
        if (segments.hasEnd || uchar(jpeg[offset]) != Fill)
            return segments;
        if (marker == Fill) {
            ++offset;
            continue;
        }
        if (offset + 4 >= jpeg.size())
            break;
        qsizetype end = offset + 2 + qFromBigEndian<quint16>(jpeg.constData() + offset + 2);
        if (end > jpeg.size() || end < offset + 4)
            break;
        if (marker == StartOfScan)
            end = endOfScan(jpeg, end);
        segments.list.push_back({marker, QByteArrayView(jpeg).sliced(offset, end - offset)});
        offset = end;
    }
    segments.runsOut = true;
    return segments;
}

/// The coefficients to which a scan gives their last bit (ITU-T T.81, B.2.3).
std::bitset<64> finishedBy(const JpegSegment &scan, bool isProgressive)
{
    const int selection = 1 + 2 * scan.byteAt(0);
    std::bitset<64> finished;
    if (!isProgressive)
        return finished.set();
    const int last = std::min(scan.byteAt(selection + 1), 63);
    for (int index = scan.byteAt(selection); index <= last; ++index)
        finished[index] = scan.byteAt(selection + 2) % 16 == 0;
    return finished;
}

/// libjpeg does not miss the later scans of a progressive image, which is then only blurred.
bool hasEveryScan(const std::vector<JpegSegment> &segments)
{
    const auto frame = std::ranges::find_if(segments, &JpegSegment::isHuffmanFrame);
    if (frame == segments.end())
        return false; // Arithmetic coding gives no sign of where it stops.
    std::map<int, std::bitset<64>> byComponent;
    for (const JpegSegment &scan : segments) {
        for (int index = 0; scan.marker == StartOfScan && index < scan.byteAt(0); ++index)
            byComponent[scan.byteAt(1 + 2 * index)] |=
                finishedBy(scan, frame->marker == Progressive);
    }
    return std::ranges::count_if(byComponent, [](const auto &entry) {
               return entry.second.all();
           }) == frame->byteAt(5);
}

/// libvips would overlook a warning about the last rows.
bool decodesWithoutWarning(const QByteArray &jpeg)
{
    const std::unique_ptr<void, decltype(&tjDestroy)> handle(tjInitDecompress(), tjDestroy);
    const auto *bytes = reinterpret_cast<const uchar *>(jpeg.constData());
    int width = 0;
    int height = 0;
    int subsampling = 0;
    int space = 0;
    if (tjDecompressHeader3(handle.get(), bytes, jpeg.size(), &width, &height, &subsampling,
                            &space) != 0)
        return false;
    // An eighth of the size is quick, and still reads every byte.
    width = (width + 7) / 8;
    height = (height + 7) / 8;
    const TJPF format = space == TJCS_CMYK || space == TJCS_YCCK ? TJPF_CMYK : TJPF_RGB;
    std::vector<uchar> pixels(size_t(width) * height * tjPixelSize[format]);
    return tjDecompress2(handle.get(), bytes, jpeg.size(), pixels.data(), width, 0, height, format,
                         TJFLAG_STOPONWARNING) == 0;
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
    const JpegSegments segments = segmentsOf(jpeg);
    QByteArray bare = jpeg.left(2);
    bool isCommon = false;
    for (const JpegSegment &segment : segments.list) {
        if (segment.isHuffmanFrame())
            isCommon = segment.byteAt(0) == 8;
        if (isNeeded(segment.marker, segment.content()))
            bare.append(segment.bytes);
    }
    if (!isCommon || !segments.hasEnd)
        return std::nullopt;
    return bare.append(char(Fill)).append(char(EndOfImage));
}

bool lacksEndMarker(const QByteArray &jpeg)
{
    return segmentsOf(jpeg).runsOut;
}

bool isWholeJpeg(const QByteArray &jpeg)
{
    return hasEveryScan(segmentsOf(jpeg).list) && decodesWithoutWarning(jpeg);
}

} // namespace recto
