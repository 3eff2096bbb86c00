#include "core/sources/pdf/PdfDocument.h"

#include "core/base/Tr.h"
#include "core/model/Limits.h"
#include "core/sources/SourceFile.h"

#include <QDir>
#include <QRegularExpression>

#include <poppler-qt6.h>

#include <mutex>

namespace recto {
namespace {

thread_local QStringList popplerComplaints;

void listenToPoppler()
{
    static std::once_flag once;
    std::call_once(once, [] {
        Poppler::setDebugErrorFunction(
            [](const QString &message, const QVariant &) {
                static const QRegularExpression prefix(R"(^Error( \(\d+\))?: )");
                if (popplerComplaints.size() < 20)
                    popplerComplaints.append(QString(message).remove(prefix).simplified());
            },
            {});
    });
}

void appendBookmarks(const QList<Poppler::OutlineItem> &entries, int depth, Item &item)
{
    constexpr int deepest = 16;
    for (const Poppler::OutlineItem &entry : entries) {
        if (depth > deepest || item.outline.size() >= limits::pagesPerItem)
            return;
        const auto destination = entry.destination();
        const bool isLocal = destination && entry.externalFileName().isEmpty();
        item.outline.append(
            {entry.name().simplified(), isLocal ? destination->pageNumber() : 0, depth});
        appendBookmarks(entry.children(), depth + 1, item);
    }
}

/// Authoring programs leave such titles, and the file's name says more.
bool isPlaceholderTitle(const QString &title)
{
    static const QRegularExpression pattern(
        R"(^(untitled\W*\d*|Microsoft \w+ - .*|.*\.(docx?|odt|indd|qxd|dvi|tiff?|jpe?g|png|pdf))$)",
        QRegularExpression::CaseInsensitiveOption);
    return pattern.match(title).hasMatch();
}

} // namespace

PdfDocument::PdfDocument(const QString &path, const QString &password)
{
    listenToPoppler();
    takeComplaints();
    m_document = Poppler::Document::load(path);
    // Older encryption takes the password in Latin-1, newer in UTF-8.
    for (const QByteArray &bytes : {password.toUtf8(), password.toLatin1()}) {
        if (m_document && m_document->isLocked() && !bytes.isEmpty())
            m_document = Poppler::Document::load(path, bytes, bytes);
    }
    if (m_document && m_document->isLocked())
        throw PasswordError(path, !password.isEmpty());
    if (!m_document || m_document->numPages() < 1) {
        throw Error(
            Tr::tr("%1 is damaged: %2. Copy or export it again.")
                .arg(
                    QDir::toNativeSeparators(path),
                    m_document
                        ? Tr::tr("it has no pages")
                        : Tr::tr("its list of pages cannot be read, as when a copy is cut short")));
    }
    configure();
}

PdfDocument::PdfDocument(const QByteArray &bytes)
{
    listenToPoppler();
    m_document = Poppler::Document::loadFromData(bytes);
    if (!m_document)
        throw Error(takeComplaints().join("; "));
    configure();
}

PdfDocument::~PdfDocument() = default;

void PdfDocument::configure()
{
    m_document->setRenderHint(Poppler::Document::Antialiasing);
    m_document->setRenderHint(Poppler::Document::TextAntialiasing);
}

std::unique_ptr<Poppler::Page> PdfDocument::page(int index) const
{
    std::unique_ptr<Poppler::Page> found = m_document->page(index);
    if (!found)
        throw Error(Tr::tr("the page is missing from the file"));
    return found;
}

void PdfDocument::describe(Item &item) const
{
    const QString stamp = stampOf(QFileInfo(item.source));
    for (int index = 0; index < std::min(m_document->numPages(), limits::pagesPerItem + 1);
         ++index) {
        const std::unique_ptr<Poppler::Page> found = m_document->page(index);
        const QString label = found ? found->label().remove(QChar::Null).simplified() : QString();
        item.appendPage({.frame = index,
                         .label = label.isEmpty() ? QString::number(index + 1) : label,
                         .stamp = stamp});
    }
    if (const QString title = m_document->title().remove(QChar::Null).simplified();
        !isPlaceholderTitle(title))
        item.description.label = title;
    if (const QString author = m_document->author().remove(QChar::Null).simplified();
        !author.isEmpty())
        item.description.metadata.append({Tr::tr("Author"), author});
    appendBookmarks(m_document->outline(), 0, item);
}

int PdfDocument::pageCount() const
{
    return m_document->numPages();
}

QSizeF PdfDocument::pageSize(int index) const
{
    return page(index)->pageSizeF();
}

QList<Poppler::EmbeddedFile *> PdfDocument::attachments() const
{
    return m_document->embeddedFiles();
}

QStringList PdfDocument::takeComplaints()
{
    popplerComplaints.removeDuplicates();
    return std::exchange(popplerComplaints, {});
}

} // namespace recto
