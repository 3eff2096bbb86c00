#pragma once

#include "core/imaging/Vips.h"

#include <QMap>

namespace recto::test {

/// A page for saveTiff(), in layouts that libvips does not write.
struct TiffPage {
    VImage samples;          ///< Their format is the file's.
    QMap<quint32, int> tags; ///< With a tile width, it is tiled. Floats may have 16 bits.
    double highestFloat = 0; ///< SMaxSampleValue, if set.
};

/// Returns the path.
QString saveTiffPages(const QString &path, const QList<TiffPage> &pages);

/// Writes the structure of a TIFF or of EXIF data tag by tag.
class TagWriter
{
public:
    enum class Type : quint16 { Text = 2, Short = 3, Long = 4, Rational = 5 };
    struct Tag {
        quint16 number;
        Type type;
        QList<double> values;
    };

    explicit TagWriter(bool isBigEndian = false);

    // Each returns an offset, for a tag to hold.
    double data(const QByteArray &bytes);
    double directory(const QList<Tag> &tags);

    /// With the last directory as the file's first.
    QByteArray bytes() const;

private:
    QByteArray number(double value, int size) const;
    QByteArray valuesOf(const Tag &tag) const;

    bool m_isBigEndian;
    QByteArray m_body;
    double m_lastDirectory = 0;
};

} // namespace recto::test
