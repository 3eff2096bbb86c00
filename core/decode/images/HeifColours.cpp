// The boxes are those of ISO/IEC 23008-12, and the codes those of ITU-T H.273.

#include "core/decode/images/HeifColours.h"

#include "core/base/Tr.h"
#include "core/decode/images/Boxes.h"
#include "core/imaging/Codestream.h"

#include <QMap>

namespace recto {
namespace {

using codestream::numberAt;

constexpr int versionBytes = 4;
constexpr int unspecifiedCode = 2;

/// An item's properties, counted from 1.
QList<int> propertiesOfItem(quint32 item, const QByteArray &associations)
{
    const bool hasLongIds = numberAt<quint8>(associations, 0) > 0;
    const qsizetype indexBytes = 1 + numberAt<quint8>(associations, 3) % 2;
    QList<int> properties;
    for (qsizetype offset = versionBytes + 4; offset < associations.size();) {
        const quint32 id = hasLongIds ? numberAt<quint32>(associations, offset)
                                      : numberAt<quint16>(associations, offset);
        offset += hasLongIds ? 4 : 2;
        for (int left = numberAt<quint8>(associations, offset++); left > 0;
             --left, offset += indexBytes) {
            // The top bit says whether the property is essential.
            if (id == item)
                properties.append(indexBytes == 1
                                      ? numberAt<quint8>(associations, offset) & 0x7f
                                      : numberAt<quint16>(associations, offset) & 0x7fff);
        }
    }
    return properties;
}

/// The main picture's. A thumbnail or a depth map may have another.
QByteArray nclxIn(BoxReader &reader)
{
    const FileBox meta = reader.find("meta", reader.wholeFile());
    const QByteArray primary = reader.contentOf(reader.find("pitm", meta, versionBytes));
    const quint32 item = numberAt<quint8>(primary, 0) > 0
                             ? numberAt<quint32>(primary, versionBytes)
                             : numberAt<quint16>(primary, versionBytes);
    const FileBox holder = reader.find("iprp", meta, versionBytes);
    const QList<FileBox> properties = reader.boxesIn(reader.find("ipco", holder));
    for (const int index : propertiesOfItem(item, reader.contentOf(reader.find("ipma", holder)))) {
        const FileBox box = properties.value(index - 1);
        if (const QByteArray content = box.type == "colr" ? reader.contentOf(box) : QByteArray();
            content.startsWith("nclx"))
            return content.mid(4);
    }
    return {};
}

const QMap<int, Chromaticities> &chromaticitiesByCode()
{
    constexpr Chromaticities smpte170{0.3127, 0.329, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07};
    static const QMap<int, Chromaticities> table{
        {1, srgbChromaticities},
        {unspecifiedCode, srgbChromaticities},
        {4, {0.31, 0.316, 0.67, 0.33, 0.21, 0.71, 0.14, 0.08}},  // NTSC
        {5, {0.3127, 0.329, 0.64, 0.33, 0.29, 0.6, 0.15, 0.06}}, // PAL
        {6, smpte170},
        {7, smpte170},
        {9, {0.3127, 0.329, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046}}, // BT.2020
        {11, {0.314, 0.351, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06}},     // DCI-P3
        {12, {0.3127, 0.329, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06}}};   // Display P3
    return table;
}

/// Browsers show video's curves (1, 6, 14 and 15) as sRGB's (13).
const QMap<int, double> &gammasByCode()
{
    static const QMap<int, double> table{
        {1, 0}, {unspecifiedCode, 0}, {4, 2.2}, {5, 2.8}, {6, 0}, {8, 1}, {13, 0}, {14, 0},
        {15, 0}};
    return table;
}

} // namespace

std::optional<Colorimetry> heifColorimetryOf(const QString &path, QStringList &warnings)
{
    BoxReader reader(path);
    const QByteArray nclx = nclxIn(reader);
    const int primaries = numberAt<quint16>(nclx, 0);
    const int curve = numberAt<quint16>(nclx, 2);
    if (nclx.isEmpty() || (primaries == unspecifiedCode && curve == unspecifiedCode))
        return std::nullopt;
    if (!chromaticitiesByCode().contains(primaries) || !gammasByCode().contains(curve)) {
        warnings.append(
            Tr::tr("The image is HDR, or in a colour space that Recto does not convert. "
                   "Check the colours."));
    }
    return Colorimetry{chromaticitiesByCode().value(primaries, srgbChromaticities),
                       gammasByCode().value(curve)};
}

} // namespace recto
