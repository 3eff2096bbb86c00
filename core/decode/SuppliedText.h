#pragma once

#include "core/model/PageText.h"

namespace recto {

/// What box a word gets where only its line has one. A guess could lie beside a redaction that
/// covers the word.
enum class LineSharing { ByLength, WholeLine };

/// The image that supplied text is for.
struct SuppliedPage {
    QSize size;
    LineSharing sharing = LineSharing::ByLength;
    int frame = 0;  ///< Which page to take of a file that has several.
    double dpi = 0; ///< For measures in millimetres or inches, if the file gives no page size.
};

struct SuppliedText {
    PageText words;
    bool isForAnotherShape = false; ///< As when the image was turned or cropped after its OCR.
    QString warning;
};

/// ALTO, hOCR and PAGE XML give boxes; plain text has none, so each word gets the whole page.
/// Throws Error.
SuppliedText readSuppliedText(const QString &path, const SuppliedPage &page);

/// The words of the first of a page's files. Throws Error.
PageText suppliedTextOf(const QStringList &sidecars, QSize size);

} // namespace recto
