#include "core/decode/SuppliedText.h"

#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/base/XmlTree.h"
#include "core/decode/text/TextFormats.h"

#include <QFileInfo>

namespace recto {

TextLine wordsAlong(const QString &line, const QRect &box, LineSharing sharing)
{
    const QString text = line.simplified();
    const bool isRightToLeft = text.isRightToLeft();
    TextLine words;
    qsizetype start = 0;
    for (const QString &word : text.split(' ', Qt::SkipEmptyParts)) {
        const int from = int(box.width() * start / text.size());
        const int to = int(box.width() * (start + word.size()) / text.size());
        words.append({word,
                      {box.x() + (isRightToLeft ? box.width() - to : from), box.y(),
                       std::max(1, to - from), box.height()}});
        if (sharing == LineSharing::WholeLine)
            words.last().box = box;
        start += word.size() + 1;
    }
    return words;
}

PageText suppliedTextOf(const QStringList &sidecars, QSize size, LineSharing sharing)
{
    const QString path = sidecars.value(0);
    PageText text;
    const QString kind = rootElementOf(path);
    if (kind == "alto") {
        text = wordsOfAlto(readXml(path), size, sharing);
    } else if (kind == "PcGts") {
        text = wordsOfPageXml(readXml(path), size, sharing);
    } else if (kind == "html" || QFileInfo(path).baseName().toUpper() == "HOCR") {
        text = wordsOfHocr(readXml(path), size);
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
