#include "core/sources/folders/TextKinds.h"

#include "core/base/Markup.h"
#include "core/base/Tr.h"
#include "core/base/XmlTree.h"
#include "core/model/Limits.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace recto {
namespace {

/// The better first.
enum class TextKind { Alto, PageXml, Hocr, Plain, Wordless, Damaged, Foreign, Other };

constexpr qint64 longestTextFile = qint64(limits::textFileMegabytes) << 20;

/// The name of a format for text that Recto does not read; else empty.
QString foreignFormatOf(const QString &path)
{
    static const QHash<QString, QString> formats{{"document", "FineReader XML"},
                                                 {"DjVuXML", "DjVu XML"},
                                                 {"ocr", "MiniOCR"},
                                                 {"TEI", "TEI"}};
    const QString root = rootElementOf(path);
    return root == "document" && !asciiHeadOf(path).contains("abbyy") ? QString()
                                                                      : formats.value(root);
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
    if (!root.isEmpty() && asciiHeadOf(path, 256 << 10).contains(hocrClass))
        return TextKind::Hocr;
    if (!foreignFormatOf(path).isEmpty())
        return TextKind::Foreign;
    return root.isEmpty() || suffix == "hocr" ? TextKind::Damaged : TextKind::Other;
}

/// A file of layout alone must not hide a transcription beside it.
bool isWordless(const QString &path, TextKind kind)
{
    static const QRegularExpression word(R"(CONTENT\s*=|Unicode>\s*[^<\s]|ocrx_word|ocr_line)");
    return kind < TextKind::Plain && !asciiHeadOf(path, QFileInfo(path).size()).contains(word);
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
    const QStringList foreign = byKind.take(TextKind::Foreign);
    for (const QStringList &ofKind : std::as_const(byKind))
        sorted.usable += ofKind;
    for (const QString &path : std::as_const(sorted.damaged))
        sorted.warnings.append(
            Tr::tr("The text in %1 was not taken: the file is damaged, too large, or may not be "
                   "opened.")
                .arg(QFileInfo(path).fileName()));
    for (const QString &path : sorted.usable.isEmpty() ? foreign : QStringList()) {
        sorted.damaged.append(path);
        sorted.warnings.append(Tr::tr("The text in %1 was not taken: Recto does not read %2. "
                                      "Export it as ALTO, hOCR or PAGE XML.")
                                   .arg(QFileInfo(path).fileName(), foreignFormatOf(path)));
    }
    return sorted;
}

} // namespace recto
