#include "core/pdf/TextLayer.h"

#include "core/model/RightToLeft.h"
#include "core/pdf/BlankFont.h"

#include <qpdf/QPDF.hh>

namespace recto::pdf {
namespace {

constexpr int mostCodes = 0xfffe;

QByteArray hexOfCode(qsizetype code)
{
    return QByteArray::number(code, 16).rightJustified(4, '0');
}

/// Gives lines that do not say where they are a row each, and their words a share of it.
PageText laidOut(PageText text, QSize size)
{
    const QRect page({}, size);
    const int unplaced =
        int(std::count_if(text.cbegin(), text.cend(),
                          [&page](const TextLine &line) { return line.first().box == page; }));
    // Among lines that have their places, they keep to the foot of the page.
    const bool areAlone = unplaced == text.size();
    const int rowHeight = std::max(1, size.height() / std::max(unplaced + 2, areAlone ? 40 : 150));
    int top = areAlone ? 0 : size.height() - (unplaced + 1) * rowHeight;
    for (TextLine &line : text) {
        top += line.first().box == page ? rowHeight : 0;
        const QString words = textOfLine(line);
        const int width =
            int(std::min<qsizetype>(size.width() * 9 / 10, words.size() * rowHeight / 2));
        if (line.first().box == page)
            line = wordsAlong(words, {size.width() / 20, top, width, rowHeight});
        else if (line.size() > 1 && line.first().box == line.last().box)
            line = wordsAlong(words, line.first().box);
    }
    return text;
}

/// The way in which a line runs on the page: (1, 0) unless it is a column.
QPoint directionOfLine(const TextLine &line)
{
    const QRect bounds = boundsOfLine(line);
    const QPoint along = line.last().box.center() - line.first().box.center();
    const QString first = line.first().text;
    const bool isColumn =
        line.size() > 1
            ? std::abs(along.y()) > 2 * std::abs(along.x())
            : first.size() > (isWrittenWithoutSpaces(first.toUcs4().value(0)) ? 1 : 3) &&
                  2 * bounds.height() > 3 * bounds.width();
    return isColumn ? QPoint(0, along.y() < 0 ? -1 : 1) : QPoint(1, 0);
}

} // namespace

QByteArray TextLayer::codesOf(const QString &text)
{
    QByteArray hex;
    for (const char32_t character : text.toUcs4()) {
        if (!m_codes.contains(character) && m_characters.size() < mostCodes) {
            m_characters.append(character);
            m_codes.insert(character, int(m_characters.size()));
        }
        hex += hexOfCode(m_codes.value(character));
    }
    return '<' + hex + '>';
}

QByteArray TextLayer::contentOfLine(TextLine line, int pageHeight)
{
    const QPoint along = directionOfLine(line);
    const bool isColumn = along.x() == 0;
    const auto thicknessOf = [isColumn](const QRect &box) {
        return std::max(1, isColumn ? box.width() : box.height());
    };
    int size = 1;
    for (const Word &word : std::as_const(line))
        size = std::max(size, thicknessOf(word.box));
    // Readers take words for one line only if they share a baseline, which a slanted line's cannot.
    const QRect bounds = boundsOfLine(line);
    const bool isStraight = 2 * thicknessOf(bounds) < 3 * size;
    if (!isColumn && hasRightToLeftLetters(textOfLine(line)))
        std::stable_sort(line.begin(), line.end(), [](const Word &left, const Word &right) {
            return left.box.x() < right.box.x();
        });

    QByteArray content = "/Text " + QByteArray::number(size) + " Tf\n";
    for (const Word &word : std::as_const(line)) {
        const QList<uint> letters = word.text.toUcs4();
        const double length = std::max(1, isColumn ? word.box.height() : word.box.width());
        QPointF middle = QRectF(word.box).center();
        if (isStraight)
            (isColumn ? middle.rx() : middle.ry()) =
                isColumn ? QRectF(bounds).center().x() : QRectF(bounds).center().y();
        const QPointF below(-along.y(), along.x());
        const QPointF start = middle - QPointF(along) * length / 2 +
                              below * size * (0.5 - blankGlyphDescent / 1000.0);
        for (const double value : {double(along.x()), double(-along.y()), double(along.y()),
                                   double(along.x()), start.x(), pageHeight - start.y()})
            content += QByteArray::number(value, 'f', 1) + ' ';
        const double natural = double(letters.size()) * size * blankGlyphWidth / 1000;
        const bool endsInSpace = &word != &line.constLast() &&
                                 !isWrittenWithoutSpaces(letters.value(letters.size() - 1));
        content += "Tm " + QByteArray::number(100 * length / std::max(natural, 1.0), 'f', 2) +
                   " Tz " + codesOf(inVisualOrder(word.text) + (endsInSpace ? " " : "")) + " Tj\n";
    }
    return content;
}

QByteArray TextLayer::contentOf(const PageText &text, QSize size)
{
    QByteArray content;
    for (const TextLine &line : laidOut(text, size))
        content += contentOfLine(line, size.height());
    return content.isEmpty() ? content : "BT 3 Tr\n" + content + "ET\n";
}

QByteArray TextLayer::unicodeMap() const
{
    constexpr qsizetype mostInBlock = 100;
    QByteArray map = "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
                     "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
                     "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n"
                     "1 begincodespacerange <0000> <ffff> endcodespacerange\n";
    for (qsizetype first = 0; first < m_characters.size(); first += mostInBlock) {
        const qsizetype count = std::min(mostInBlock, m_characters.size() - first);
        map += QByteArray::number(count) + " beginbfchar\n";
        for (qsizetype index = first; index < first + count; ++index) {
            map += '<' + hexOfCode(index + 1) + "> <";
            for (const char16_t unit : QChar::fromUcs4(m_characters[index]))
                map += hexOfCode(unit);
            map += ">\n";
        }
        map += "endbfchar\n";
    }
    return map + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
}

QPDFObjectHandle TextLayer::makeFont(QPDF &document) const
{
    const auto streamOf = [&document](const QByteArray &bytes) {
        return QPDFObjectHandle::newStream(&document, bytes.toStdString());
    };
    const auto objectOf = [&document](const QString &text) {
        return document.makeIndirectObject(QPDFObjectHandle::parse(text.toStdString()));
    };
    const QByteArray program = blankTrueTypeFont();
    QPDFObjectHandle file = streamOf(program);
    file.getDict().replaceKey("/Length1", QPDFObjectHandle::newInteger(program.size()));
    QPDFObjectHandle descriptor =
        objectOf(QString("<< /Type /FontDescriptor /FontName /Blank /Flags 5 /FontBBox [0 -%3 %1 "
                         "%2] /ItalicAngle 0 "
                         "/Ascent %2 /Descent -%3 /CapHeight %2 /StemV 80 >>")
                     .arg(blankGlyphWidth)
                     .arg(blankGlyphAscent)
                     .arg(blankGlyphDescent));
    descriptor.replaceKey("/FontFile2", file);
    QPDFObjectHandle glyphs = objectOf(
        QString("<< /Type /Font /Subtype /CIDFontType2 /BaseFont /Blank /DW %1 "
                "/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> >>")
            .arg(blankGlyphWidth));
    glyphs.replaceKey("/FontDescriptor", descriptor);
    glyphs.replaceKey("/CIDToGIDMap",
                      streamOf(QByteArray("\0\1", 2).repeated(m_characters.size() + 1)));
    QPDFObjectHandle font =
        objectOf("<< /Type /Font /Subtype /Type0 /BaseFont /Blank /Encoding /Identity-H >>");
    font.replaceKey("/DescendantFonts", QPDFObjectHandle::newArray(std::vector{glyphs}));
    font.replaceKey("/ToUnicode", streamOf(unicodeMap()));
    return font;
}

} // namespace recto::pdf
