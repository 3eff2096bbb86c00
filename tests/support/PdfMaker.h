#pragma once

#include "core/imaging/Vips.h"

namespace recto::test {

/// Writes PDFs object by object, so that a test says exactly what is in one.
class PdfMaker
{
public:
    // Each returns a reference, as in "7 0 R".
    QByteArray object(const QByteArray &body);
    QByteArray stream(const QByteArray &entries, const QByteArray &data);
    QByteArray image(const VImage &pixels, const QByteArray &entries = {});
    QByteArray jpegImage(const QByteArray &jpeg, const QByteArray &entries = {});

    /// /F1 is Helvetica. `entries` go into the page's dictionary, and `resources` into its
    /// resources.
    QByteArray page(QSizeF size, const QByteArray &content, const QByteArray &resources = {},
                    const QByteArray &entries = {});

    /// A page that one image fills.
    QByteArray scanPage(QSizeF size, const QByteArray &image, const QByteArray &after = {},
                        const QByteArray &entries = {});

    /// Returns the path.
    QString save(const QString &path, const QByteArray &catalogEntries = {},
                 const QByteArray &infoEntries = {});

private:
    QByteArrayList m_objects{{}}; ///< The first is the page tree.
    QByteArrayList m_pages;
};

/// Content that paints quarters() over a rectangle.
QByteArray quartersContent(const QRectF &area);

/// Small pages of quarters, 600 × 750 at 300 dpi, each with the words "Page" and its number.
QString savePlainPdf(const QString &path, int pages);

/// The older cipher takes its password in Latin-1.
enum class Cipher { Aes128, Aes256 };
void encryptPdf(const QString &path, const QString &password, Cipher cipher = Cipher::Aes256);

} // namespace recto::test
