#include "core/decode/pdf/PdfReader.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/decode/pdf/PagePainter.h"
#include "core/decode/pdf/PagePlan.h"
#include "core/decode/pdf/PdfDrawing.h"
#include "core/decode/pdf/PdfImage.h"
#include "core/sources/pdf/PdfDocument.h"
#include "core/sources/pdf/PdfFingerprints.h"
#include "core/sources/pdf/PdfStructure.h"

#include <QTemporaryFile>

namespace recto {
namespace {

bool decodeScan(const WholePageScan &scan, const PageRequest &request, const Scratch &scratch,
                DecodedPage &page)
{
    page.dpi = scan.dpi;
    if (request.mayKeepJpeg() && scan.orientation == Orientation() && scan.pieces.size() == 1 &&
        page.keepJpeg(selfContainedJpegOf(scan.pieces[0].image), scratch))
        return true;
    const std::optional<Raster> raster = decodePieces(scan.pieces, scratch, page.warnings);
    if (raster)
        page.setRaster(*raster, scan.orientation);
    return raster.has_value();
}

/// False if the page must be drawn. A reader shows what it can of a damaged image, and so does
/// that.
bool takeScan(const WholePageScan &scan, const PageRequest &request, const Scratch &scratch,
              DecodedPage &page)
{
    QString reason;
    try {
        return decodeScan(scan, request, scratch, page);
    } catch (const WriteError &) {
        throw;
    } catch (const vips::VError &error) {
        reason = reasonOf(error);
    } catch (const std::runtime_error &error) {
        reason = QString::fromUtf8(error.what());
    }
    page.warnings.append(Tr::tr("Part of the page may be missing or wrong: %1").arg(reason));
    return false;
}

} // namespace

PdfReader::PdfReader(const PageRequest &request, const Scratch &scratch)
    : m_document(std::make_unique<PdfDocument>(request.path, request.password))
{
    try {
        m_structure = std::make_unique<PdfStructure>(request.path, request.password);
        // Each library mends a broken page tree in its own way, and they must mean the same page.
        if (m_structure->pageCount() != m_document->pageCount())
            m_structure.reset();
    } catch (const std::runtime_error &) {
        m_structure.reset();
    }

    // Poppler's Qt interface draws only the crop box.
    if (request.encoding.box == PageBox::Media) {
        if (!m_structure)
            throw Error(Tr::tr("the file is too damaged to remove its cropping"));
        m_uncropped = std::make_unique<QTemporaryFile>(scratch.folder + "/uncropped-XXXXXX");
        if (!m_uncropped->open())
            throw WriteError(scratch.folder, m_uncropped->errorString());
        m_structure->uncropInto(m_uncropped->fileName());
        m_document = std::make_unique<PdfDocument>(m_uncropped->fileName(), request.password);
    }
}

PdfReader::~PdfReader() = default;

DecodedPage PdfReader::read(const PageRequest &request, const Scratch &scratch)
{
    PdfDocument::takeComplaints();
    DecodedPage page;
    const PageSurvey found = survey(request.frame, page.warnings);
    const QSizeF inches = m_document->pageSize(request.frame) * found.userUnit / 72;
    if (inches.isEmpty())
        throw Error(Tr::tr("the page has no size"));

    const auto scan = wholePageScan(found, inches, request.encoding.dpi);
    QStringList complaints;
    if (!scan || !takeScan(*scan, request, scratch, page)) {
        complaints = PdfDocument::takeComplaints();
        openPainter(request);
        draw(request, found, inches, scratch, page);
    }
    complaints += PdfDocument::takeComplaints();
    complaints.removeDuplicates();
    if (!complaints.isEmpty()) {
        page.warnings.append(Tr::tr("Part of the page may be missing or wrong: %1")
                                 .arg(complaints.mid(0, 3).join("; ")));
    }
    if (m_structure)
        page.fingerprint = fingerprintOf(*m_structure, request.frame);
    return page;
}

PageText PdfReader::textOf(int index, QSize size) const
{
    return textOfPdfPage(*m_document, index, size);
}

PageSurvey PdfReader::survey(int index, QStringList &warnings)
{
    try {
        if (m_structure) {
            if (m_structure->isXfaOnly()) {
                warnings.append(Tr::tr("This is an XFA form, and the page is only its placeholder. "
                                       "Print it to PDF from Adobe Reader and add that."));
            }
            return surveyPage(m_structure->page(index));
        }
    } catch (const std::runtime_error &) {
        // Poppler may still draw it.
    }
    warnings.append(Tr::tr("The PDF is damaged, so the page was drawn without knowing the "
                           "resolution of any scan on it. Check that it is whole."));
    return {};
}

void PdfReader::openPainter(const PageRequest &request)
{
    if (m_painter)
        return;
    m_painter =
        PagePainter::open(m_uncropped ? m_uncropped->fileName() : request.path, request.password);
    PdfDocument::takeComplaints(); // They are of the file, and no fault of this page.
}

void PdfReader::draw(const PageRequest &request, const PageSurvey &found, QSizeF inches,
                     const Scratch &scratch, DecodedPage &page)
{
    const DrawingPlan plan = drawingPlan(found, inches, request.encoding.dpi);
    page.dpi = plan.dpi;
    page.setRaster(drawPdfPage(*m_document, request.frame, plan.size, scratch, m_painter.get()),
                   {});
    if (plan.dpi < plan.wantedDpi) {
        page.warnings.append(
            Tr::tr("The page is too large to draw at %1 dpi, so the resolution was "
                   "lowered to %2 dpi.")
                .arg(qRound(plan.wantedDpi))
                .arg(qRound(plan.dpi)));
    }
    if (!found.missingFonts.isEmpty()) {
        page.warnings.append(
            Tr::tr("The PDF does not hold these fonts, so others were substituted: %1")
                .arg(found.missingFonts.join(", ")));
    }
}

} // namespace recto
