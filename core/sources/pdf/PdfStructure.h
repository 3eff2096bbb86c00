#pragma once

#include "core/sources/pdf/PdfObjects.h"

#include <QString>

#include <qpdf/QPDF.hh>

namespace recto {

/// A PDF's objects, through qpdf, for what Poppler does not tell. Throws std::runtime_error.
class PdfStructure
{
public:
    PdfStructure(const QString &path, const QString &password);

    int pageCount();
    PdfObject page(int index);

    /// Whether a page's crop box leaves out more of its media box than rounding would.
    bool isCropped(int index);

    /// Whether the pages are a placeholder for a form that only Adobe's readers can lay out.
    bool isXfaOnly();

    /// Whether it is marked as a portfolio.
    bool isCollection();

    /// Drops the crop boxes, and writes the result for Poppler, encrypted as the original is.
    void uncropInto(const QString &path);

private:
    QByteArray m_bytes;
    std::unique_ptr<QPDF> m_pdf;
};

} // namespace recto
