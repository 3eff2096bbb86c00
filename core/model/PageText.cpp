#include "core/model/PageText.h"

#include "core/base/Sha256.h"

#include <QJsonDocument>

namespace recto {

QString textOfLine(const TextLine &line)
{
    QStringList words;
    for (const Word &word : line)
        words.append(word.text);
    return words.join(' ');
}

QRect boundsOfLine(const TextLine &line)
{
    QRect bounds;
    for (const Word &word : line)
        bounds |= word.box;
    return bounds;
}

QString plainTextOf(const PageText &text)
{
    QString plain;
    for (const TextLine &line : text)
        plain += textOfLine(line) + '\n';
    return plain;
}

TextLine wordsAlong(const QString &line, const QRect &box)
{
    const QString text = line.simplified();
    const bool isRightToLeft = text.isRightToLeft();
    const bool runsDown = text.size() > 2 && box.height() > 2 * box.width();
    const int length = runsDown ? box.height() : box.width();
    TextLine words;
    qsizetype start = 0;
    for (const QString &word : text.split(' ', Qt::SkipEmptyParts)) {
        const int from = int(length * start / text.size());
        const int to = int(length * (start + word.size()) / text.size());
        const int extent = std::max(1, to - from);
        words.append({word, runsDown ? QRect(box.x(), box.y() + from, box.width(), extent)
                                     : QRect(box.x() + (isRightToLeft ? length - to : from),
                                             box.y(), extent, box.height())});
        start += word.size() + 1;
    }
    return words;
}

bool endsInHyphen(const QString &word)
{
    // Fraktur's double hyphen is also typed, and recognised, as "=".
    static const QString hyphens = "-\u00ad\u00ac\u2010\u2011\u2e17\u2e40=\u05be\u058a";
    return !word.isEmpty() && hyphens.contains(word.back());
}

bool isWrittenWithoutSpaces(char32_t character)
{
    static const QList scripts{
        QChar::Script_Han, QChar::Script_Hiragana, QChar::Script_Katakana, QChar::Script_Thai,
        QChar::Script_Lao, QChar::Script_Khmer,    QChar::Script_Myanmar,  QChar::Script_Tibetan};
    constexpr char32_t firstOfThem = 0x0e00;
    constexpr char32_t longVowelOfKana = 0x30fc;
    return character >= firstOfThem &&
           (character == longVowelOfKana || scripts.contains(QChar::script(character)));
}

QJsonArray toJson(const PageText &text)
{
    QJsonArray lines;
    for (const TextLine &line : text) {
        QJsonArray words;
        for (const auto &[word, box, confidence] : line) {
            QJsonArray values{word, box.x(), box.y(), box.width(), box.height()};
            if (confidence >= 0)
                values.append(confidence);
            words.append(values);
        }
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
                         {word[1].toInt(), word[2].toInt(), word[3].toInt(), word[4].toInt()},
                         word[5].toInt(-1)});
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
