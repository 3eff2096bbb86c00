#include "core/ocr/Fraktur.h"

#include <QRegularExpression>

namespace recto {

bool readsFraktur(const QString &models)
{
    const QStringList names = models.split('+');
    return names.contains("frk") || names.contains("deu_latf") || names.contains("Fraktur");
}

void mendFraktur(PageText &text, const std::function<bool(const QString &)> &isInDictionary)
{
    // The ligature's own letters may be read beside it.
    static const QRegularExpression ch(R"(c<h?|<h|(?<=\p{L})<|<(?=\p{Ll}))");
    static const QRegularExpression ck(R"(c>k?|>k|(?<=\p{L})>)");
    static const QRegularExpression takenForHyphen(R"((?<=\p{L}{2})[»?]\z)");
    static const QRegularExpression withSharpS(R"(\p{L}+ß\p{L}*)");
    for (TextLine &line : text) {
        for (Word &word : line) {
            word.text.replace(ch, "ch").replace(ck, "ck");
            const QString read = withSharpS.match(word.text).captured();
            if (const QString withTz = QString(read).replace("ß", "tz");
                !read.isEmpty() && !isInDictionary(read) && isInDictionary(withTz))
                word.text.replace(read, withTz);
        }
    }
    for (qsizetype line = 0; line + 1 < text.size(); ++line) {
        if (text[line + 1].first().text.front().isLower())
            text[line].last().text.replace(takenForHyphen, "-");
    }
}

} // namespace recto
