#include "core/decode/PageReader.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/decode/images/ImageReader.h"
#include "core/decode/pdf/PdfReader.h"
#include "core/imaging/Transform.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

/// libtiff and libpng remark on private tags and metadata, which say nothing of the pixels.
/// libvips counts libjpeg's warnings before it tells them. Recto reads the colour codes itself.
bool concernsPixels(const QString &warning)
{
    static const QRegularExpression harmless(
        "tag|field|exif|xmp|iptc|chunk|ExtraSamples|"
        "resolution|ASCII|legacy Deflate|^read gave|nclx|^(gAMA|cHRM|sRGB):",
        QRegularExpression::CaseInsensitiveOption);
    return warning.contains("VipsJpeg") || !warning.contains(harmless);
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
        DecodedPage page = type == FileType::Pdf ? pdfFor(request, scratch).read(request, scratch)
                                                 : readImage(request, type, scratch);
        const QStringList remarks = vipsWarnings.messages();
        const auto found = std::find_if(remarks.begin(), remarks.end(), concernsPixels);
        if (found != remarks.end())
            page.warnings.append(Tr::tr("The image may be damaged: %1").arg(*found));
        const Transform transform(request.transform, page.size);
        page.decodedSize = std::exchange(page.size, transform.size());
        page.raster.image = transform.applyTo(page.raster.image);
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

PageText PageReader::textLayerOf(const PageRequest &request, QSize size, const Scratch &scratch)
{
    if (fileTypeOf(request.path) != FileType::Pdf)
        return {};
    request.requireUnchanged();
    return pdfFor(request, scratch).textOf(request.frame, size);
}

PdfReader &PageReader::pdfFor(const PageRequest &request, const Scratch &scratch)
{
    const QStringList identity{request.path, request.stamp, request.password,
                               QString::number(int(request.encoding.box))};
    if (!m_pdf || identity != m_pdfIdentity) {
        m_pdf.reset();
        m_pdf = std::make_unique<PdfReader>(request, scratch);
        m_pdfIdentity = identity;
    }
    return *m_pdf;
}

} // namespace recto
