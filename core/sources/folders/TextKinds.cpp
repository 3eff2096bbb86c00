#include "core/sources/folders/TextKinds.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/XmlTree.h"
#include "core/model/Limits.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace recto {
namespace {

/// The better first.
enum class TextKind { Alto, PageXml, Hocr, Plain, Wordless, Damaged, Other };

constexpr qint64 longestTextFile = qint64(limits::textFileMegabytes) << 20;

/// Only ASCII matters here, and dropping the nulls makes that of UTF-16.
QString asciiOf(QByteArray bytes)
{
    return QString::fromLatin1(bytes.replace('\0', ""));
}

TextKind textKindOf(const QString &path)
{
    static const QRegularExpression hocrClass(R"(ocrx?_(page|line|word)|ocr-system)");
    const QFileInfo info(path);
    QFile file(path);
    if (!info.isFile() || info.size() > longestTextFile || !file.open(QIODevice::ReadOnly))
        return info.isDir() ? TextKind::Other : TextKind::Damaged;
    const QString suffix = info.suffix().toLower();
    if (suffix == "txt")
        return TextKind::Plain;
    const QString root = rootElementOf(path);
    if (root == "alto")
        return TextKind::Alto;
    if (root == "PcGts")
        return TextKind::PageXml;
    if (!root.isEmpty() && asciiOf(file.read(256 << 10)).contains(hocrClass))
        return TextKind::Hocr;
    return root.isEmpty() || suffix == "hocr" ? TextKind::Damaged : TextKind::Other;
}

/// A file of layout alone must not hide a transcription beside it.
bool isWordless(const QString &path, TextKind kind)
{
    static const QRegularExpression word(R"(CONTENT\s*=|Unicode>\s*[^<\s]|ocrx_word|ocr_line)");
    try {
        return kind < TextKind::Plain && !asciiOf(readFile(path)).contains(word);
    } catch (const ReadError &) {
        return true;
    }
}

} // namespace

bool isNamedAsText(const QString &name)
{
    static const QStringList suffixes{"xml", "alto", "page", "hocr", "html", "htm", "xhtml", "txt"};
    return name.contains('.') && suffixes.contains(name.section('.', -1), Qt::CaseInsensitive);
}

SortedTexts SortedTexts::of(const QStringList &paths)
{
    SortedTexts sorted;
    QMap<TextKind, QStringList> byKind;
    for (const QString &path : paths) {
        const TextKind kind = textKindOf(path);
        byKind[paths.size() > 1 && isWordless(path, kind) ? TextKind::Wordless : kind].append(path);
    }
    byKind.remove(TextKind::Other);
    sorted.damaged = byKind.take(TextKind::Damaged);
    for (const QStringList &ofKind : std::as_const(byKind))
        sorted.usable += ofKind;
    for (const QString &path : std::as_const(sorted.damaged))
        sorted.warnings.append(
            Tr::tr("The text in %1 was not taken: the file is damaged, too large, or may not be "
                   "opened.")
                .arg(QFileInfo(path).fileName()));
    return sorted;
}

} // namespace recto
