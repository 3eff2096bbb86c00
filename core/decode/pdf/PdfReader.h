#pragma once

#include "core/decode/DecodedPage.h"
#include "core/decode/PageRequest.h"

namespace recto {

class PagePainter;
class PdfDocument;
class PdfStructure;
struct PageSurvey;

/// Turns the pages of one PDF into pixels: a scan's own where that is all a page shows, and
/// otherwise drawn. Throws vips::VError, or Error with a reason to follow "Cannot decode PAGE: ".
class PdfReader
{
public:
    PdfReader(const PageRequest &request, const Scratch &scratch);
    ~PdfReader();
    Q_DISABLE_COPY_MOVE(PdfReader)

    DecodedPage read(const PageRequest &request, const Scratch &scratch);

    /// The words of a page that was read at this size.
    PageText textOf(int index, QSize size) const;

private:
    PageSurvey survey(int index, QStringList &warnings);
    void openPainter(const PageRequest &request);
    void draw(const PageRequest &request, const PageSurvey &found, QSizeF inches,
              const Scratch &scratch, DecodedPage &page);

    std::unique_ptr<QTemporaryFile> m_uncropped;
    std::unique_ptr<PdfDocument> m_document;
    std::unique_ptr<PdfStructure> m_structure; ///< Null if qpdf cannot follow the file.
    std::unique_ptr<PagePainter> m_painter;    ///< Opened for the first page that is drawn.
};

} // namespace recto
