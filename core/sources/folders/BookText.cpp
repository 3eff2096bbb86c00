#include "core/sources/folders/BookText.h"

#include "core/base/Error.h"
#include "core/base/Markup.h"
#include "core/base/Tr.h"
#include "core/base/XmlTree.h"
#include "core/model/Limits.h"
#include "core/sources/folders/PageNames.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QUrl>

namespace recto {
namespace {

struct BookFormat {
    QString root;
    QByteArray sign;            ///< What each page's start tag holds.
    QRegularExpression pageTag; ///< That whole tag.
    QRegularExpression ending;  ///< The end tag of what holds the pages.
};

const BookFormat *bookFormatOf(const QString &path)
{
    static const std::array formats{
        BookFormat{"html", "ocr_page",
                   QRegularExpression(R"(\A<\w[^>]*\sclass\s*=\s*["']?[\w\s-]*\bocr_page\b[^>]*)"),
                   QRegularExpression("</(body|BODY|html|HTML)")},
        BookFormat{"alto", "Page", QRegularExpression(R"(\A<([\w.-]+:)?Page[\s/>][^>]*)"),
                   QRegularExpression(R"(</([\w.-]+:)?Layout)")}};
    const QString root =
        path.endsWith(".hocr", Qt::CaseInsensitive) ? "html" : rootElementOf(path).toLower();
    for (const BookFormat &format : formats) {
        if (format.root == root)
            return &format;
    }
    return nullptr;
}

QString imageStemOf(QString path)
{
    return pageStemOf(path.replace('\\', '/').section('/', -1)).toLower();
}

QString imageStemInTag(QString tag)
{
    static const QRegularExpression image(
        R"re([\s;"'](?:image|x_source)\s+(?|"([^"]*)"|'([^']*)'|([^;"']*)))re");
    tag.replace("&quot;", "\"").replace("&#34;", "\"").replace("&amp;", "&");
    return imageStemOf(QUrl::fromPercentEncoding(image.match(tag).captured(1).trimmed().toUtf8()));
}

} // namespace

std::optional<BookText> BookText::in(const QString &path)
{
    constexpr qsizetype longestTag = 4096;
    constexpr qsizetype longestFrame = 1 << 18; // Each page gets a copy of it.
    const BookFormat *format = bookFormatOf(path);
    if (!format)
        return std::nullopt;
    BookText book;
    try {
        book.m_markup = readMarkup(path, limitsOfStream);
    } catch (const Error &) {
        return std::nullopt; // Reading it as a page's text says why.
    }
    const QByteArray &markup = book.m_markup;
    for (qsizetype at = markup.indexOf(format->sign);
         at >= 0 && book.pageCount() <= limits::pagesPerItem;) {
        const qsizetype start = markup.lastIndexOf('<', at);
        const qsizetype next = markup.indexOf('<', at);
        const QRegularExpressionMatch tag = format->pageTag.match(
            QString::fromUtf8(markup.mid(start, std::min(next - start, longestTag))));
        if (tag.hasMatch())
            book.m_pages.append({start, imageStemInTag(tag.captured())});
        at = next < 0 ? next : markup.indexOf(format->sign, next);
    }
    if (book.pageCount() < 2 || book.m_pages.first().start > longestFrame)
        return std::nullopt;
    // In a file that is cut short, only the last page is damaged.
    const qsizetype tail = std::max(book.m_pages.last().start, markup.size() - longestFrame);
    const qsizetype ending = QString::fromLatin1(markup.mid(tail)).indexOf(format->ending);
    book.m_end = ending < 0 ? markup.size() : tail + ending;
    return book;
}

QList<qsizetype> BookText::pagesFor(const QStringList &images) const
{
    QMultiHash<QString, qsizetype> named;
    for (qsizetype page = 0; page < pageCount(); ++page)
        named.insert(m_pages[page].imageStem, page);
    QList<qsizetype> pages;
    for (const QString &image : images) {
        const QString stem = imageStemOf(image);
        pages.append(named.count(stem) == 1 ? named.value(stem) : -1);
    }
    if (pages.count(-1) < pages.size())
        return pages;
    std::iota(pages.begin(), pages.end(), 0);
    return images.size() == pageCount() ? pages : QList<qsizetype>();
}

QByteArray BookText::fileOf(qsizetype page) const
{
    const qsizetype start = m_pages[page].start;
    const qsizetype end = page + 1 < pageCount() ? m_pages[page + 1].start : m_end;
    // The byte-order mark overrules any other encoding that its head names.
    return "\xef\xbb\xbf" + m_markup.first(m_pages.first().start) +
           m_markup.sliced(start, end - start) + m_markup.sliced(m_end);
}

void dealOutBookTexts(
    Item &item, const std::function<QString(const QString &name, const QByteArray &bytes)> &keep)
{
    QMap<QString, QList<Page *>> pagesBySidecar;
    for (Page &page : item.pages) {
        for (const QString &sidecar : std::as_const(page.sidecars))
            pagesBySidecar[sidecar].append(&page);
    }
    for (const auto &[path, pages] : pagesBySidecar.asKeyValueRange()) {
        const std::optional<BookText> book = BookText::in(path);
        if (!book)
            continue;
        QStringList images;
        for (const Page *page : std::as_const(pages))
            images.append(item.pathOf(*page));
        const QList<qsizetype> parts = book->pagesFor(images);
        const QString name = QFileInfo(path).fileName();
        if (parts.isEmpty() && pages.size() == 1)
            continue; // It is named after that image, which then has the first page.
        if (parts.isEmpty())
            item.warnings.append(
                Tr::tr("The text in %3 was not taken: it has %1 pages for %2 images, and names "
                       "none of those.")
                    .arg(QString::number(book->pageCount()), QString::number(pages.size()), name));
        for (qsizetype index = 0; index < pages.size(); ++index) {
            QStringList &sidecars = pages[index]->sidecars;
            if (parts.value(index, -1) >= 0)
                sidecars[sidecars.indexOf(path)] = keep(name, book->fileOf(parts[index]));
            sidecars.removeAll(path);
        }
    }
}

} // namespace recto
