#include "core/decode/text/TextFormats.h"

#include <QRegularExpression>
#include <QTransform>

namespace recto {
namespace {

QString allTextOf(const XmlElement &element)
{
    QString text = element.text;
    for (const XmlElement &child : element.children)
        text += allTextOf(child);
    return text.trimmed();
}

void gatherWords(const XmlElement &element, QSize size, QTransform toImage, PageText &text)
{
    static const QRegularExpression bbox(R"(bbox (\d{1,7}) (\d{1,7}) (\d{1,7}) (\d{1,7}))");
    const QRegularExpressionMatch match = bbox.match(element.attributes["title"]);
    const QRectF box(QPointF(match.captured(1).toInt(), match.captured(2).toInt()),
                     QPointF(match.captured(3).toInt(), match.captured(4).toInt()));
    const QString kind = element.attributes["class"];
    if (kind == "ocr_page" && !box.isEmpty())
        toImage = QTransform::fromScale(size.width() / box.width(), size.height() / box.height()) *
                  toImage;
    if (kind == "ocr_line" || text.isEmpty())
        text.emplace_back();
    if (kind.endsWith("_word") && !allTextOf(element).isEmpty())
        text.last().append({allTextOf(element), toImage.mapRect(box).toRect()});
    for (const XmlElement &child : element.children)
        gatherWords(child, size, toImage, text);
}

} // namespace

PageText wordsOfHocr(const XmlElement &root, QSize size)
{
    PageText text;
    gatherWords(root, size, {}, text);
    return text;
}

} // namespace recto
