#include "core/base/Error.h"
#include "core/base/Markup.h"
#include "core/base/Tr.h"
#include "core/decode/text/TextFormats.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <libxml/HTMLparser.h>

namespace recto {
namespace {

QString takenFromLibxml(xmlChar *text)
{
    const std::unique_ptr<xmlChar, xmlFreeFunc> owned(text, xmlFree);
    return QString::fromUtf8(reinterpret_cast<const char *>(text));
}

QString attributeOfNode(const xmlNode *node, const char *name)
{
    return takenFromLibxml(xmlGetProp(node, reinterpret_cast<const xmlChar *>(name)));
}

const QStringList hocrWordClasses{"ocrx_word", "ocr_word"};
const QStringList hocrLineClasses{"ocr_line", "ocrx_line"};
const QStringList hocrLetterClasses{"ocrx_cinfo", "ocr_cinfo", "ocr_glyph"};

bool hasHocrClass(const xmlNode *node, const QStringList &classes)
{
    if (node->type != XML_ELEMENT_NODE || !node->properties)
        return false;
    const QStringList own = attributeOfNode(node, "class").simplified().split(' ');
    return std::any_of(own.begin(), own.end(),
                       [&](const QString &each) { return classes.contains(each); });
}

bool isTagged(const xmlNode *node, const char *name)
{
    return node->type == XML_ELEMENT_NODE &&
           qstrcmp(reinterpret_cast<const char *>(node->name), name) == 0;
}

/// The outermost ones below a node.
QList<const xmlNode *> hocrPartsOf(const xmlNode *parent, const QStringList &classes)
{
    QList<const xmlNode *> parts;
    for (const xmlNode *node = parent->children; node; node = node->next) {
        if (hasHocrClass(node, classes))
            parts.append(node);
        else if (node->type == XML_ELEMENT_NODE)
            parts += hocrPartsOf(node, classes);
    }
    return parts;
}

/// What the reader weighed and did not choose: of alternatives all but the one in `ins`, and
/// Tesseract's lists of choices for each letter.
void dropRejectedReadings(xmlNode *parent)
{
    const bool offersAlternatives = hasHocrClass(parent, {"alternatives"});
    bool hasChosen = false;
    for (xmlNode *next = parent->children; next;) {
        xmlNode *node = std::exchange(next, next->next);
        const bool isChosen =
            offersAlternatives && !hasChosen && !isTagged(node, "del") && xmlIsBlankNode(node) == 0;
        hasChosen |= isChosen;
        if ((offersAlternatives && !isChosen) ||
            (isTagged(node, "del") && hasHocrClass(node, {"alt"})) ||
            hasHocrClass(node, {"ocr_symbol"}) ||
            (hasHocrClass(node, {"ocrx_cinfo"}) &&
             !hocrPartsOf(node, hocrLetterClasses).isEmpty())) {
            xmlUnlinkNode(node);
            xmlFreeNode(node);
        } else if (node->type == XML_ELEMENT_NODE) {
            dropRejectedReadings(node);
        }
    }
}

QString hocrPropertyOf(const xmlNode *node, const QString &name)
{
    static const QRegularExpression property(R"(\b(bbox|poly|x_wconf)\s+(-?\d[-\d.\s]*))");
    for (const QRegularExpressionMatch &match :
         property.globalMatch(attributeOfNode(node, "title"))) {
        if (match.capturedView(1) == name)
            return match.captured(2);
    }
    return {};
}

QRectF hocrBoxOf(const xmlNode *node)
{
    const QString corners = hocrPropertyOf(node, "bbox");
    return boxAroundPoints(corners.isEmpty() ? hocrPropertyOf(node, "poly") : corners);
}

FileWord hocrWordOf(const xmlNode *word)
{
    const QString confidence = hocrPropertyOf(word, "x_wconf");
    QString text = takenFromLibxml(xmlNodeGetContent(word)).simplified();
    // Tesseract can give each letter on a line of its own.
    return {hocrPartsOf(word, hocrLetterClasses).isEmpty() ? text : text.remove(' '),
            hocrBoxOf(word), confidence.isEmpty() ? -1 : std::min(100, int(measureIn(confidence)))};
}

void gatherHocrWords(const xmlNode *parent, QList<FileWord> &words)
{
    for (const xmlNode *node = parent->children; node; node = node->next) {
        const QString loose =
            node->type == XML_TEXT_NODE ? takenFromLibxml(xmlNodeGetContent(node)) : QString();
        if (hasHocrClass(node, hocrWordClasses))
            words.append(hocrWordOf(node));
        else if (node->type == XML_ELEMENT_NODE)
            gatherHocrWords(node, words);
        else if (!words.isEmpty() && loose.trimmed().size() == 1 && !loose.front().isSpace())
            words.last().text += loose.trimmed(); // A hyphen or a comma, just after its word.
        else if (!loose.trimmed().isEmpty())
            words.append({loose});
    }
}

/// Headings and captions hold words as lines do, and any part may hold bare text.
void gatherHocrLines(const xmlNode *parent, QList<FileLine> &lines)
{
    static const QStringList textClasses{"ocr_par",       "ocr_carea",  "ocrx_block",
                                         "ocr_header",    "ocr_footer", "ocr_caption",
                                         "ocr_textfloat", "ocr_pageno"};
    static const QStringList allClasses = hocrWordClasses + hocrLineClasses + textClasses;
    const FileLine unmarked{.block = hocrBoxOf(parent)};
    const auto startLine = [&lines](const FileLine &line) -> FileLine & {
        return lines.isEmpty() || !lines.last().words.isEmpty() ? lines.emplace_back(line)
                                                                : lines.last() = line;
    };
    startLine(unmarked);
    for (const xmlNode *node = parent->children; node; node = node->next) {
        if (hasHocrClass(node, hocrWordClasses)) {
            lines.last().words.append(hocrWordOf(node));
            continue;
        }
        if (node->type != XML_ELEMENT_NODE || !node->children)
            continue;
        if (hasHocrClass(node, hocrLineClasses) ||
            (hasHocrClass(node, textClasses) && hocrPartsOf(node, allClasses).isEmpty())) {
            FileLine &line = startLine({.box = hocrBoxOf(node), .block = unmarked.block});
            if (hocrPartsOf(node, hocrWordClasses).isEmpty())
                line.words.append({takenFromLibxml(xmlNodeGetContent(node))});
            else
                gatherHocrWords(node, line.words);
        } else {
            gatherHocrLines(node, lines);
        }
        startLine(unmarked);
    }
}

/// The parser goes on past broken markup, which may have swallowed words.
std::shared_ptr<xmlDoc> parsedHtml(const QByteArray &utf8, bool &isBroken)
{
    xmlSetStructuredErrorFunc(&isBroken, [](void *flag, auto *error) {
        *static_cast<bool *>(flag) |=
            error->code == XML_ERR_NAME_REQUIRED || error->code == XML_ERR_GT_REQUIRED ||
            error->code == XML_ERR_COMMENT_NOT_FINISHED || error->level == XML_ERR_FATAL;
    });
    xmlDoc *document = htmlReadMemory(
        utf8.constData(), int(std::min<qsizetype>(utf8.size(), INT_MAX)), nullptr, "UTF-8",
        HTML_PARSE_RECOVER | HTML_PARSE_NONET | HTML_PARSE_COMPACT | HTML_PARSE_IGNORE_ENC);
    xmlSetStructuredErrorFunc(nullptr, nullptr);
    return {document, xmlFreeDoc};
}

} // namespace

FilePage pageOfHocr(const QString &path, int frame)
{
    const QString name = QFileInfo(path).fileName();
    const QByteArray html = readMarkup(path, limitsOfTree);
    const auto hasTag = [&html](const QByteArray &start) {
        return html.contains(start) || html.contains(start.toUpper());
    };
    // hOCR need not be XML. An HTML parser takes anything, so it would not notice a lost end.
    if (hasTag("<body") && !hasTag("</body") && !hasTag("</html"))
        throw Error(Tr::tr("%1 ends early.").arg(name));
    requireFewWords(html.count("ocrx_word") - 1); // Its head may name the class too.
    bool isBroken = false;
    const std::shared_ptr<xmlDoc> document = parsedHtml(html, isBroken);
    xmlNode *root = document ? xmlDocGetRootElement(document.get()) : nullptr;
    if (!root || !(html.contains("ocr_") || html.contains("ocrx_")))
        throw Error(Tr::tr("%1 is neither ALTO, hOCR nor PAGE XML.").arg(name));

    dropRejectedReadings(root);
    const QList<const xmlNode *> pages = hocrPartsOf(root, {"ocr_page"});
    FilePage given;
    if (const xmlNode *page = pages.isEmpty() ? root : pages.value(pages.size() > 1 ? frame : 0)) {
        given.size = {hocrBoxOf(page).right(), hocrBoxOf(page).bottom()};
        gatherHocrLines(page, given.lines);
    }
    given.lines.removeIf([](const FileLine &line) { return textOfWords(line.words).isEmpty(); });
    if (isBroken)
        given.warning = Tr::tr("The markup of %1 is broken, so words may be missing.").arg(name);
    if (isBroken && given.lines.isEmpty())
        throw Error(given.warning);
    return given;
}

} // namespace recto
