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

    /// Throws Error.
    DecodedPage read(const PageRequest &request, const Scratch &scratch);

private:
    DecodedPage decode(const PageRequest &request, FileType type, const Scratch &scratch);

    std::unique_ptr<PdfReader> m_pdf;
    QStringList m_pdfIdentity;
};

} // namespace recto
