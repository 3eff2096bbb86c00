#include "core/base/Files.h"
#include "core/base/Text.h"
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

bool hasHocrClass(const xmlNode *node, const QStringList &classes)
{
    const QStringList own = attributeOfNode(node, "class").simplified().split(' ');
    return std::any_of(own.begin(), own.end(),
                       [&](const QString &each) { return classes.contains(each); });
}

/// The outermost ones below a node.
void gatherHocrParts(const xmlNode *parent, const QStringList &classes,
                     QList<const xmlNode *> &parts)
{
    for (const xmlNode *node = parent->children; node; node = node->next) {
        if (node->type != XML_ELEMENT_NODE)
            continue;
        if (hasHocrClass(node, classes))
            parts.append(node);
        else
            gatherHocrParts(node, classes, parts);
    }
}

QRectF hocrBoxOf(const xmlNode *node)
{
    static const QRegularExpression bbox(
        R"(\bbbox\s+(-?[\d.]{1,9})\s+(-?[\d.]{1,9})\s+(-?[\d.]{1,9})\s+(-?[\d.]{1,9}))");
    const QRegularExpressionMatch match = bbox.match(attributeOfNode(node, "title"));
    return {QPointF(match.captured(1).toDouble(), match.captured(2).toDouble()),
            QPointF(match.captured(3).toDouble(), match.captured(4).toDouble())};
}

TextLine hocrWordOf(const xmlNode *word, const TextPlacer &placer)
{
    static const QRegularExpression confidence(R"(x_wconf\s+(\d{1,3}))");
    const QRegularExpressionMatch match = confidence.match(attributeOfNode(word, "title"));
    QList<const xmlNode *> letters; // Tesseract can give each on a line of its own.
    gatherHocrParts(word, {"ocrx_cinfo"}, letters);
    QString text = takenFromLibxml(xmlNodeGetContent(word)).simplified();
    return placer.wordsIn(letters.isEmpty() ? text : text.remove(' '), hocrBoxOf(word),
                          match.hasMatch() ? std::min(100, match.captured(1).toInt()) : -1);
}

void gatherHocrLines(const xmlNode *parent, const TextPlacer &placer, PageText &text)
{
    static const QStringList wordClasses{"ocrx_word", "ocr_word"};
    static const QStringList lineClasses{"ocr_line", "ocrx_line"};
    text.emplace_back(); // Headings and captions hold words too, so any element ends a line.
    for (const xmlNode *node = parent->children; node; node = node->next) {
        if (node->type != XML_ELEMENT_NODE)
            continue;
        if (hasHocrClass(node, wordClasses)) {
            text.last() += hocrWordOf(node, placer);
        } else if (hasHocrClass(node, lineClasses)) {
            QList<const xmlNode *> words;
            gatherHocrParts(node, wordClasses, words);
            const bool isPlaced = !words.isEmpty() && !hocrBoxOf(words.first()).isNull();
            TextLine line = isPlaced ? TextLine()
                                     : placer.wordsIn(takenFromLibxml(xmlNodeGetContent(node)),
                                                      hocrBoxOf(node));
            for (const xmlNode *word : isPlaced ? words : QList<const xmlNode *>())
                line += hocrWordOf(word, placer);
            text << line << TextLine();
        } else {
            gatherHocrLines(node, placer, text);
        }
    }
    text.emplace_back();
}

/// The parser goes on past broken markup, which may have swallowed words.
std::shared_ptr<xmlDoc> parsedHtml(const QByteArray &utf8, bool &isBroken)
{
    xmlSetStructuredErrorFunc(&isBroken, [](void *flag, auto *error) {
        *static_cast<bool *>(flag) |=
            error->code == XML_ERR_NAME_REQUIRED || error->code == XML_ERR_GT_REQUIRED;
    });
    xmlDoc *document =
        htmlReadMemory(utf8.constData(), int(std::min<qsizetype>(utf8.size(), INT_MAX)), nullptr,
                       "UTF-8", HTML_PARSE_RECOVER | HTML_PARSE_NONET | HTML_PARSE_IGNORE_ENC);
    xmlSetStructuredErrorFunc(nullptr, nullptr);
    return {document, xmlFreeDoc};
}

} // namespace

PageText wordsOfHocr(const QString &path, TextPlacer &placer)
{
    static const QRegularExpression declared(
        R"((?:encoding|charset)\s*=\s*["']?(?!utf-16)([\w-]+))",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression closing(R"(</(html|body)\s*>)",
                                            QRegularExpression::CaseInsensitiveOption);
    const QString name = QFileInfo(path).fileName();
    const QByteArray bytes = readFile(path);
    const QString html =
        decodeText(bytes, path, declared.match(QString::fromLatin1(bytes.left(1024))).captured(1))
            .text;
    // hOCR need not be XML. An HTML parser takes anything, so it would not notice a lost end.
    if (!html.contains(closing) && html.contains("<body", Qt::CaseInsensitive))
        throw Error(Tr::tr("%1 ends early.").arg(name));
    bool isBroken = false;
    const std::shared_ptr<xmlDoc> document = parsedHtml(html.toUtf8(), isBroken);
    const xmlNode *root = document ? xmlDocGetRootElement(document.get()) : nullptr;
    if (!root || !(html.contains("ocr_") || html.contains("ocrx_")))
        throw Error(Tr::tr("%1 is neither ALTO, hOCR nor PAGE XML.").arg(name));

    QList<const xmlNode *> pages;
    gatherHocrParts(root, {"ocr_page"}, pages);
    const xmlNode *page =
        pages.isEmpty() ? root : pages.value(pages.size() > 1 ? placer.page().frame : 0);
    PageText text;
    if (page) {
        placer.setMeasuredSize({hocrBoxOf(page).right(), hocrBoxOf(page).bottom()});
        gatherHocrLines(page, placer, text);
    }
    if (isBroken && text.count(TextLine()) == text.size())
        throw Error(Tr::tr("The markup of %1 is broken, so words may be missing.").arg(name));
    if (isBroken)
        placer.warn(Tr::tr("The markup of %1 is broken, so words may be missing.").arg(name));
    return text;
}

} // namespace recto
