#include "core/decode/SuppliedText.h"

#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/base/XmlTree.h"

#include <QFileInfo>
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

PageText suppliedTextOf(const QStringList &sidecars, QSize size)
{
    const QString path = sidecars.value(0);
    PageText text;
    if (QFileInfo(path).baseName().toUpper() == "HOCR") {
        gatherWords(readXml(path), size, {}, text);
    } else if (!path.isEmpty()) {
        for (const QString &line : decodeText(readFile(path), path).text.split('\n')) {
            TextLine &words = text.emplace_back();
            for (const QString &word : line.simplified().split(' ', Qt::SkipEmptyParts))
                words.append({word, QRect({}, size)});
        }
    }
    text.removeAll(TextLine());
    return text;
}

} // namespace recto
