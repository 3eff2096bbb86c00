#include "core/decode/images/JpegSource.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/imaging/JpegData.h"

#include <QFile>

namespace recto {
namespace {

/// Spares nearly every file a reading of all its bytes.
bool endsInMarker(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.seek(file.size() - 2) &&
           file.read(2) == "\xff\xd9";
}

} // namespace

JpegSource::JpegSource(const QString &path, QStringList &warnings)
    : m_path(path)
{
    if (endsInMarker(path))
        return;
    const QByteArray jpeg = readFile(path);
    if (!lacksEndMarker(jpeg))
        return;
    if (const QByteArray mended = jpeg + "\xff\xd9"; isWholeJpeg(mended))
        m_mended = mended;
    else // Decoding fails, unless something has filled the file up.
        warnings.append(Tr::tr("The file has no end marker, and may have been cut short. Check "
                               "the bottom of the page."));
}

VImage JpegSource::load(int shrink) const
{
    vips::VOption *options = VImage::option()
                                 ->set("access", VIPS_ACCESS_SEQUENTIAL)
                                 ->set("fail_on", VIPS_FAIL_ON_ERROR)
                                 ->set("shrink", shrink);
    if (m_mended.isEmpty())
        return VImage::jpegload(qUtf8Printable(m_path), options);
    VImage image = VImage::new_from_buffer(m_mended.constData(), m_mended.size(), "", options);
    keepAlive(image, std::make_shared<QByteArray>(m_mended));
    return image;
}

QByteArray JpegSource::bytes() const
{
    return m_mended.isEmpty() ? readFile(m_path) : m_mended;
}

} // namespace recto
