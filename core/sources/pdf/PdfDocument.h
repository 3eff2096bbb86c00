#pragma once

#include "core/imaging/Raster.h"
#include "core/model/Item.h"
#include "core/model/PageText.h"

namespace Poppler {
class Document;
class Page;
} // namespace Poppler

namespace recto {

/// A PDF as Poppler shows it. Throws Error.
class PdfDocument
{
public:
    /// Poppler holds each image whole, at the size it is drawn; lines and text cost no such memory.
    static constexpr double mostPixelsWithImages = 160e6;
    static constexpr double mostPixelsWithoutImages = 1000e6;

    /// Throws PasswordError if it stays locked.
    PdfDocument(const QString &path, const QString &password);
    explicit PdfDocument(const QByteArray &bytes);
    ~PdfDocument();
    Q_DISABLE_COPY_MOVE(PdfDocument)

    /// Fills in an item's pages, title, author and outline.
    void describe(Item &item) const;

    int pageCount() const;

    /// In PDF units, as displayed.
    QSizeF pageSize(int index) const;

    /// Draws a page to exactly this size.
    Raster draw(int index, QSize size, const Scratch &scratch) const;

    /// The words of a page that is drawn to `size` and then turned by `degrees`.
    PageText textOf(int index, QSize size, int degrees) const;

    /// What Poppler has complained of on this thread since the last call.
    static QStringList takeComplaints();

private:
    std::unique_ptr<Poppler::Page> page(int index) const;
    void configure();

    std::unique_ptr<Poppler::Document> m_document;
};

} // namespace recto
