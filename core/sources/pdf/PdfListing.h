#pragma once

#include "core/model/Item.h"

namespace recto {

struct PdfListing {
    Item item;               ///< With the pages, title, author and outline.
    QStringList attachments; ///< The names of the files within it.
    bool isPortfolio = false;

    /// With a warning that those files are not added.
    Item itemAlone() const;
};

// These ask a PdfLister, and throw as it does.

PdfListing listPdf(const QString &path, const QString &password);

/// Its own pages, even if it is a portfolio.
Item planPdf(const QString &path, const QString &password);

/// As saveAttachments() does.
void unpackPdf(const QString &path, const QString &password, const QString &folder);

/// As fingerprintsOf() gives them.
QStringList listFingerprints(const QString &path, const QString &password);

/// The life of a PdfLister's child: answers from standard input until that closes.
void answerPdfQuestions();

} // namespace recto
