#include "core/model/PageText.h"

#include "core/base/Sha256.h"

#include <QJsonDocument>

namespace recto {

QJsonArray toJson(const PageText &text)
{
    QJsonArray lines;
    for (const TextLine &line : text) {
        QJsonArray words;
        for (const auto &[word, box] : line)
            words.append(QJsonArray{word, box.x(), box.y(), box.width(), box.height()});
        lines.append(words);
    }
    return lines;
}

PageText pageTextFromJson(const QJsonArray &json)
{
    PageText text;
    for (const QJsonValue words : json) {
        TextLine &line = text.emplace_back();
        for (const QJsonValue word : words.toArray()) {
            line.append({word[0].toString(),
                         {word[1].toInt(), word[2].toInt(), word[3].toInt(), word[4].toInt()}});
        }
    }
    return text;
}

QString digestOf(const PageText &text)
{
    if (text.isEmpty())
        return {};
    Sha256 hash;
    hash.add(QJsonDocument(toJson(text)).toJson(QJsonDocument::Compact));
    return hash.finish().left(16);
}

} // namespace recto
