#pragma once

#include "core/model/Item.h"

namespace recto {

/// An hOCR or ALTO file that holds several pages.
class BookText
{
public:
    /// Nothing for any other file, or one that cannot be read.
    static std::optional<BookText> in(const QString &path);

    qsizetype pageCount() const { return m_pages.size(); }

    /// For each of these images its page, or -1: by the images that the pages name, or else in
    /// order if there are as many. Empty if neither ties them.
    QList<qsizetype> pagesFor(const QStringList &images) const;

    /// A file of the same kind with that page alone.
    QByteArray fileOf(qsizetype page) const;

private:
    struct Part {
        qsizetype start = 0;
        QString imageStem; ///< In lower case.
    };

    QByteArray m_markup;
    QList<Part> m_pages;
    qsizetype m_end = 0; ///< Of the last page.
};

/// Replaces each such file among the pages' sidecars by a file with just the page's part, which
/// `keep` stores and gives the path of. So no page has to read the whole book. Warns of a file that
/// does not fit.
void dealOutBookTexts(
    Item &item, const std::function<QString(const QString &name, const QByteArray &bytes)> &keep);

} // namespace recto
