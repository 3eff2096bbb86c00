#include "core/decode/SuppliedText.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"
#include "core/decode/text/TextFormats.h"
#include "core/model/Limits.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace recto {
namespace {

void requireFewCharacters(qsizetype count)
{
    if (count > limits::textLength)
        throw Error(
            Tr::tr("The page's text has more than %L1 characters.").arg(limits::textLength));
}

FilePage pageOfPlainText(const QString &path, int frame)
{
    static const QRegularExpression lineForm("[^\r\n\u2028\u0085]+");
    const QString whole = decodeText(readFileUpTo(path, limits::textFileMegabytes), path).text;
    // Tesseract and pdftotext end each page with a form feed.
    int skipped = QStringView(whole).trimmed().contains('\f') || whole.count('\f') > 1 ? frame : 0;
    FilePage page;
    for (const QStringView text : qTokenize(whole, u'\f')) {
        if (skipped-- > 0)
            continue;
        requireFewCharacters(text.size());
        for (const QRegularExpressionMatch &line : lineForm.globalMatch(text.toString()))
            page.lines.append({{{line.captured()}}});
        break;
    }
    return page;
}

FilePage pageOfFile(const QString &path, const SuppliedPage &image)
{
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    const QString kind = rootElementOf(path);
    if (kind == "alto")
        return pageOfAlto(readXml(path), image);
    if (kind == "PcGts")
        return pageOfPageXml(readXml(path));
    if (kind.toLower() == "html" || suffix == "hocr" || suffix.contains("htm") ||
        file.baseName().toUpper() == "HOCR")
        return pageOfHocr(path, image.frame);
    if (suffix == "xml" || suffix == "alto")
        throw Error(Tr::tr("%1 is neither ALTO, hOCR nor PAGE XML.").arg(file.fileName()));
    return pageOfPlainText(path, image.frame);
}

} // namespace

void requireFewWords(qsizetype count)
{
    if (count > limits::wordsPerPage)
        throw Error(Tr::tr("The page's text has more than %L1 words.").arg(limits::wordsPerPage));
}

SuppliedText readSuppliedText(const QString &path, const SuppliedPage &page)
{
    FilePage given = pageOfFile(path, page);
    qsizetype words = 0;
    qsizetype characters = 0;
    for (const FileLine &line : std::as_const(given.lines)) {
        for (const FileWord &word : line.words) {
            requireFewWords(words += QStringView(word.text).trimmed().isEmpty() ? 0 : 1);
            requireFewCharacters(characters += word.text.size());
        }
    }
    return placedOn(page, std::move(given));
}

PageText suppliedTextOf(const QStringList &sidecars, QSize size)
{
    return sidecars.isEmpty() ? PageText() : readSuppliedText(sidecars.first(), {size}).words;
}

} // namespace recto
