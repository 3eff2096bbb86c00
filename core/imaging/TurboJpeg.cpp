#include "core/imaging/TurboJpeg.h"

#include "core/base/Error.h"
#include "core/imaging/TileLayout.h"

#include <turbojpeg.h>

#include <memory>

namespace recto::jpeg {
namespace {

using Handle = std::unique_ptr<void, decltype(&tjDestroy)>;

void check(const Handle &handle, int status)
{
    if (status != 0)
        throw Error(QString::fromUtf8(tjGetErrorStr2(handle.get())));
}

struct JpegHeader {
    QSize size;
    int space = 0;
};

JpegHeader headerOfJpeg(const Handle &handle, const QByteArray &data)
{
    JpegHeader header;
    int subsampling = 0;
    check(handle, tjDecompressHeader3(
                      handle.get(), reinterpret_cast<const uchar *>(data.constData()), data.size(),
                      &header.size.rwidth(), &header.size.rheight(), &subsampling, &header.space));
    return header;
}

} // namespace

QByteArray encode(const Pixels &pixels, int quality, Chroma chroma)
{
    const Handle handle(tjInitCompress(), tjDestroy);
    const bool isGrey = pixels.bands == 1;
    const TJSAMP colour = chroma == Chroma::Full ? TJSAMP_444 : TJSAMP_420;
    unsigned char *buffer = nullptr;
    unsigned long size = 0;
    const int status =
        tjCompress2(handle.get(), pixels.row(0), pixels.size.width(), 0, pixels.size.height(),
                    isGrey ? TJPF_GRAY : TJPF_RGB, &buffer, &size, isGrey ? TJSAMP_GRAY : colour,
                    quality, TJFLAG_ACCURATEDCT);
    const std::unique_ptr<unsigned char, decltype(&tjFree)> owner(buffer, tjFree);
    check(handle, status);
    return {reinterpret_cast<const char *>(buffer), qsizetype(size)};
}

Pixels decode(const QByteArray &data, int level)
{
    const Handle handle(tjInitDecompress(), tjDestroy);
    const auto *bytes = reinterpret_cast<const uchar *>(data.constData());
    const auto [size, space] = headerOfJpeg(handle, data);
    Pixels pixels = Pixels::allocate(reducedSize(size, level), space == TJCS_GRAY ? 1 : 3);
    check(handle, tjDecompress2(handle.get(), bytes, data.size(), pixels.row(0),
                                pixels.size.width(), int(pixels.rowBytes()), pixels.size.height(),
                                pixels.bands == 1 ? TJPF_GRAY : TJPF_RGB,
                                TJFLAG_ACCURATEDCT | TJFLAG_STOPONWARNING));
    return pixels;
}

QSize sizeOf(const QByteArray &data)
{
    return headerOfJpeg({tjInitDecompress(), tjDestroy}, data).size;
}

} // namespace recto::jpeg
