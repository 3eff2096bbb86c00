#pragma once

#include "core/base/XmlTree.h"
#include "core/decode/SuppliedText.h"

namespace recto {

// A page's text as its file gives it, in the file's own unit. A box that it lacks is null.

struct FileWord {
    QString text; ///< It may be several words, which then share the box.
    QRectF box;
    int confidence = -1;
};

struct FileLine {
    QList<FileWord> words;
    QRectF box;
    QRectF baseline; ///< The box around it.
    QRectF block;    ///< That of the block or region that the line is in.
};

struct FilePage {
    QSizeF size;           ///< Empty if the unit is the image's pixel.
    QList<FileLine> lines; ///< In reading order.
    QString warning;
};

FilePage pageOfAlto(const XmlElement &root, const SuppliedPage &image);
FilePage pageOfPageXml(const XmlElement &root);

/// Throws Error.
FilePage pageOfHocr(const QString &path, int frame);

/// Gives every word a box on the image. One that has none lies between its neighbours, or else
/// within its line, its block or the page.
SuppliedText placedOn(const SuppliedPage &image, FilePage page);

QString textOfWords(const QList<FileWord> &words);

/// The box around points such as "1,2 3,4" or "1 2 3 4".
QRectF boxAroundPoints(const QString &points);

/// Within what any page could measure; 0 if it is no number.
double measureIn(QStringView text);

/// In percent, from a number up to 1; -1 if it is none.
int confidenceIn(const QString &share);

/// Throws Error if a page has more than the limit.
void requireFewWords(qsizetype count);

} // namespace recto
