#pragma once

#include "core/model/Master.h"

namespace recto {
class PictureReader;
}

namespace recto::pdf {

/// A page's picture as a PDF holds it: in JPEG, or in CCITT Group 4 if it is bitonal.
struct PageImage {
    QString file;
    QSize size;
    int bands = 1;
    bool isBitonal = false;
};

/// In points. A master that gives no believable resolution is taken to have 300 dpi.
QSizeF paperSizeOf(const Master &master);

/// Sized for reading. The master must have a picture. Throws Error.
PageImage writePageImage(const Master &master, PictureReader &reader, const QString &file);

} // namespace recto::pdf
