#pragma once

#include "core/decode/DecodedPage.h"
#include "core/decode/PageRequest.h"
#include "core/sources/SourceFile.h"

namespace recto {

class PdfReader;

/// Reads pages of any source, and keeps the last PDF open for the next page. A bad file can crash
/// or hang the libraries underneath, so this belongs in a worker process.
class PageReader
{
public:
    PageReader();
    ~PageReader();
    Q_DISABLE_COPY_MOVE(PageReader)

    /// Decodes the page, and then transforms it. Throws Error.
    DecodedPage read(const PageRequest &request, const Scratch &scratch);

    /// The words that the file itself holds, on the page as decoded at `size`. Throws Error.
    PageText textLayerOf(const PageRequest &request, QSize size, const Scratch &scratch);

private:
    PdfReader &pdfFor(const PageRequest &request, const Scratch &scratch);

    std::unique_ptr<PdfReader> m_pdf;
    QStringList m_pdfIdentity;
};

} // namespace recto
