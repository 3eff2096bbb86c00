#pragma once

#include "core/imaging/Codestream.h"
#include "core/imaging/Vips.h"

namespace recto {

/// The boxes of a JP2 or JPH file (ITU-T T.800, annex I; T.814, annex D), up to the start of its
/// codestream. A `codestreamLength` of 0 stands for the rest of the file.
inline QByteArray boxesBeforeCodestream(const VImage &image, const QByteArray &brand,
                                        qint64 codestreamLength = 0)
{
    using codestream::bytesOf;
    constexpr int boxHeaderLength = 8;
    const auto box = [](const char *type, const QByteArray &content) {
        return QByteArray(bytesOf(quint32(content.size() + boxHeaderLength)) + type + content);
    };
    constexpr quint32 srgb = 16;
    constexpr quint32 greyscale = 17;
    const QByteArray header = bytesOf<quint32>(image.height()) + bytesOf<quint32>(image.width()) +
                              bytesOf<quint16>(image.bands()) + QByteArray::fromHex("07070000");
    const QByteArray colour =
        QByteArray::fromHex("010000") + bytesOf(image.bands() == 3 ? srgb : greyscale);
    const qint64 length = codestreamLength + boxHeaderLength;
    const bool isStated = codestreamLength > 0 && length <= std::numeric_limits<quint32>::max();
    return box("jP  ", "\r\n\x87\n") + box("ftyp", brand + bytesOf<quint32>(0) + brand) +
           box("jp2h", box("ihdr", header) + box("colr", colour)) +
           bytesOf(quint32(isStated ? length : 0)) + "jp2c";
}

} // namespace recto
