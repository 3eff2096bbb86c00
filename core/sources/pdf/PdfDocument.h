#pragma once

#include "core/model/Item.h"

#include <QSizeF>

#include <memory>

namespace Poppler {
class Document;
class EmbeddedFile;
class Page;
} // namespace Poppler

namespace recto {

/// A PDF as Poppler shows it. Throws Error.
class PdfDocument
{
public:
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

    std::unique_ptr<Poppler::Page> page(int index) const;

    /// They live as long as this does.
    QList<Poppler::EmbeddedFile *> attachments() const;

    /// What Poppler has complained of on this thread since the last call.
    static QStringList takeComplaints();

private:
    void configure();

    std::unique_ptr<Poppler::Document> m_document;
};

} // namespace recto
