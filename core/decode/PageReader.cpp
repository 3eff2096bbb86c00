#include "core/decode/PageReader.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/decode/SuppliedText.h"
#include "core/decode/images/ImageReader.h"
#include "core/decode/pdf/PdfReader.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

/// libtiff and libpng remark on private tags and metadata, which say nothing of the pixels.
bool concernsPixels(const QString &warning)
{
    static const QRegularExpression harmless(
        "tag|field|exif|xmp|iptc|chunk|ExtraSamples|resolution|ASCII|legacy Deflate",
        QRegularExpression::CaseInsensitiveOption);
    return !warning.contains(harmless);
}

void addSuppliedText(const PageRequest &request, DecodedPage &page)
{
    if (request.sidecars.isEmpty())
        return;
    try {
        page.text = suppliedTextOf(request.sidecars,
                                   request.rotation % 180 == 0 ? page.size : page.size.transposed(),
                                   request.rotation);
    } catch (const Error &error) {
        page.warnings.append(
            Tr::tr("The supplied OCR is kept, but cannot be searched: %1").arg(error.message()));
    }
}

} // namespace

PageReader::PageReader() = default;
PageReader::~PageReader() = default;

DecodedPage PageReader::read(const PageRequest &request, const Scratch &scratch)
{
    const FileType type = fileTypeOf(request.path);
    if (type == FileType::Unknown)
        throw unreadableType(request.path);
    request.requireUnchanged();

    startVips();
    vips_error_clear(); // A loader may leave complaints there even when it succeeds.
    const VipsWarnings vipsWarnings;
    QString reason;
    try {
        DecodedPage page = decode(request, type, scratch);
        const QStringList remarks = vipsWarnings.messages();
        const auto found = std::find_if(remarks.begin(), remarks.end(), concernsPixels);
        if (found != remarks.end())
            page.warnings.append(Tr::tr("The image may be damaged: %1").arg(*found));
        addSuppliedText(request, page);
        return page;
    } catch (const WriteError &) {
        throw;
    } catch (const PasswordError &) {
        throw;
    } catch (const vips::VError &error) {
        reason = reasonOf(error);
    } catch (const std::runtime_error &error) {
        reason = QString::fromUtf8(error.what());
    }
    const QString shownPath = QDir::toNativeSeparators(request.path);
    const QString where =
        type == FileType::Pdf || request.frame > 0
            ? Tr::tr("page %1 of %2").arg(QString::number(request.frame + 1), shownPath)
            : shownPath;
    throw Error(Tr::tr("Cannot decode %1: %2. Scan or export it again, or leave the page out.")
                    .arg(where, reason));
}

DecodedPage PageReader::decode(const PageRequest &request, FileType type, const Scratch &scratch)
{
    if (type != FileType::Pdf)
        return readImage(request, type, scratch);

    const QStringList identity{request.path, request.stamp, request.password,
                               QString::number(int(request.encoding.box))};
    if (!m_pdf || identity != m_pdfIdentity) {
        m_pdf.reset();
        m_pdf = std::make_unique<PdfReader>(request, scratch);
        m_pdfIdentity = identity;
    }
    return m_pdf->read(request, scratch);
}

} // namespace recto
