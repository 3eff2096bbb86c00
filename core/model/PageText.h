#pragma once

#include <QJsonArray>
#include <QRect>

namespace recto {

struct Word {
    QString text;
    QRect box;           ///< In the master's pixels.
    int confidence = -1; ///< In percent, if it was recognised and its reader said.

    bool isDoubtful() const { return confidence >= 0 && confidence < 60; }

    bool operator==(const Word &) const = default;
};

using TextLine = QList<Word>;

/// A page's lines in reading order.
using PageText = QList<TextLine>;

QString textOfLine(const TextLine &line);
QRect boundsOfLine(const TextLine &line);

/// A line for each line, each with its line feed.
QString plainTextOf(const PageText &text);

/// The words of `line`, which share its box by their lengths, in the direction of their script.
TextLine wordsAlong(const QString &line, const QRect &box);

/// Whether a word at a line's end goes on in the next.
bool endsInHyphen(const QString &word);

/// As Chinese, Japanese and Thai are.
bool isWrittenWithoutSpaces(char32_t character);

QJsonArray toJson(const PageText &text);
PageText pageTextFromJson(const QJsonArray &json);

/// Differs when a word, its box or its confidence does. Empty if there are no words.
QString digestOf(const PageText &text);

} // namespace recto
