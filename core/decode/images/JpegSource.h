#pragma once

#include "core/imaging/Vips.h"

namespace recto {

/// A JPEG file, with its end marker supplied if that is all that it lacks. Throws Error or
/// vips::VError.
class JpegSource
{
public:
    JpegSource(const QString &path, QStringList &warnings);

    /// To be read from top to bottom, at the size divided by 1, 2, 4 or 8.
    VImage load(int shrink = 1) const;
    QByteArray bytes() const;

private:
    QString m_path;
    QByteArray m_mended; ///< Empty if the file is read as it is.
};

} // namespace recto
