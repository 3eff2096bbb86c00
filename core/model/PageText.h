#pragma once

#include <QJsonArray>
#include <QRect>

namespace recto {

/// A word of a PDF's text layer.
struct Word {
    QString text;
    QRect box; ///< In the master's pixels.

    bool operator==(const Word &) const = default;
};

using TextLine = QList<Word>;

/// A page's lines in reading order.
using PageText = QList<TextLine>;

QJsonArray toJson(const PageText &text);
PageText pageTextFromJson(const QJsonArray &json);

/// Differs when a word or its box does. Empty if there are no words.
QString digestOf(const PageText &text);

} // namespace recto
