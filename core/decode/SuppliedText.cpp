#include "core/decode/SuppliedText.h"

#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"
#include "core/decode/text/TextFormats.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace recto {
namespace {

PageText wordsOfPlainText(const QString &path, const SuppliedPage &page)
{
    static const QRegularExpression lineEnd("[\r\n\u2028\u0085]");
    QStringList pages = decodeText(readFile(path), path).text.split('\f');
    if (pages.last().trimmed().isEmpty())
        pages.removeLast(); // Tesseract and pdftotext end each page with a form feed.
    PageText text;
    for (const QString &line : pages.value(pages.size() > 1 ? page.frame : 0).split(lineEnd)) {
        TextLine &words = text.emplace_back();
        for (const QString &word : line.simplified().split(' ', Qt::SkipEmptyParts))
            words.append({word, QRect({}, page.size)});
    }
    return text;
}

} // namespace

void TextPlacer::setMeasuredSize(QSizeF measured)
{
    if (measured.isEmpty())
        return;
    const double across = m_page.size.width() / measured.width();
    const double down = m_page.size.height() / measured.height();
    m_toImage = QTransform::fromScale(across, down);
    m_isForAnotherShape = std::max(across, down) > 1.1 * std::min(across, down);
}

TextLine TextPlacer::wordsIn(const QString &text, const QRectF &box, int confidence) const
{
    const QRect placed = box.isNull() ? QRect({}, m_page.size) : m_toImage.mapRect(box).toRect();
    TextLine words = wordsAlong(text, placed);
    for (Word &word : words) {
        word.confidence = confidence;
        if (m_page.sharing == LineSharing::WholeLine || box.isNull())
            word.box = placed;
    }
    return words;
}

int confidenceIn(const QString &share)
{
    bool isNumber = false;
    const double value = share.toDouble(&isNumber);
    if (!isNumber || !(value >= 0 && value <= 100))
        return -1;
    return qRound(value > 1 ? value : 100 * value); // Some programs write percentages.
}

SuppliedText readSuppliedText(const QString &path, const SuppliedPage &page)
{
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    const QString kind = rootElementOf(path);
    TextPlacer placer(page);
    PageText text;
    if (kind == "alto")
        text = wordsOfAlto(readXml(path), placer);
    else if (kind == "PcGts")
        text = wordsOfPageXml(readXml(path), placer);
    else if (kind.toLower() == "html" || suffix == "hocr" || suffix.contains("htm") ||
             file.baseName().toUpper() == "HOCR")
        text = wordsOfHocr(path, placer);
    else if (suffix == "xml" || suffix == "alto")
        throw Error(Tr::tr("%1 is neither ALTO, hOCR nor PAGE XML.").arg(file.fileName()));
    else
        text = wordsOfPlainText(path, page);
    text.removeAll(TextLine());
    return {text, placer.isForAnotherShape(), placer.warning()};
}

PageText suppliedTextOf(const QStringList &sidecars, QSize size)
{
    return sidecars.isEmpty() ? PageText() : readSuppliedText(sidecars.first(), {size}).words;
}

} // namespace recto
