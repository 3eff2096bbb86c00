#pragma once

#include "core/model/Item.h"

namespace recto {

// These ask a PdfLister, and throw as it does.

/// A PDF's pages, title, author and outline.
Item planPdf(const QString &path, const QString &password);

/// As fingerprintsOf() gives them.
QStringList listFingerprints(const QString &path, const QString &password);

/// The life of a PdfLister's child: answers from standard input until that closes.
void answerPdfQuestions();

} // namespace recto
