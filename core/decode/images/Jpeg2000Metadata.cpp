#include "core/decode/images/Jpeg2000Metadata.h"

#include "core/decode/images/Boxes.h"
#include "core/decode/images/Exif.h"

#include <QRegularExpression>

namespace recto {
namespace {

/// As an attribute or as an element; 0 if there is none.
int orientationInXmp(const QByteArray &xmp)
{
    static const QRegularExpression orientation(
        R"(\btiff:Orientation(?:\s*=\s*["']|(?:\s[^<>]*)?>)\s*([1-8])\s*["'<])");
    return orientation.match(QString::fromLatin1(xmp)).captured(1).toInt();
}

} // namespace

Orientation jpeg2000OrientationOf(const QString &path)
{
    constexpr int uuidBytes = 16;
    BoxReader reader(path);
    int inXmp = 0;
    for (const FileBox &box : reader.boxesIn(reader.wholeFile())) {
        if (box.type != "uuid" && box.type != "xml ")
            continue;
        // Programs use several UUIDs for EXIF, so it is known by its content.
        const QByteArray content = reader.contentOf(box).mid(box.type == "uuid" ? uuidBytes : 0);
        if (const int tag = Exif::in(content).orientation; tag != 0)
            return Orientation::fromExif(tag);
        if (inXmp == 0)
            inXmp = orientationInXmp(content);
    }
    return Orientation::fromExif(inXmp);
}

} // namespace recto
