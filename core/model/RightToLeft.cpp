#include "core/model/RightToLeft.h"

#include <unicode/ubidi.h>

#include <memory>

namespace recto {
namespace {

/// A character with its marks. Along its line, it reaches from `begin` to `end`.
struct DrawnLetter {
    QString text;
    QRect box;
    double begin = 0;
    double end = 0;
};

bool readsRightToLeft(char32_t character)
{
    const QChar::Direction direction = QChar::direction(character);
    return direction == QChar::DirR || direction == QChar::DirAL;
}

char32_t firstCharacterOf(const QString &text)
{
    return text.left(2).toUcs4().value(0);
}

/// For each place in the other order, the index of the letter that has it.
std::vector<int32_t> bidiOrderOf(const QList<DrawnLetter> &letters, UBiDiReorderingMode mode)
{
    std::u16string kinds;
    int balance = 0;
    for (const DrawnLetter &letter : letters) {
        const char32_t first = firstCharacterOf(letter.text);
        const char16_t standIn = readsRightToLeft(first) ? u'\u05d0' : u'a';
        kinds += QChar::requiresSurrogates(first) ? standIn : char16_t(first);
        balance += readsRightToLeft(first) ? 2 : -int(QChar::isLetter(first));
    }
    std::vector<int32_t> order(kinds.size());
    const std::unique_ptr<UBiDi, decltype(&ubidi_close)> bidi(ubidi_open(), ubidi_close);
    UErrorCode status = U_ZERO_ERROR;
    ubidi_setReorderingMode(bidi.get(), mode);
    ubidi_setPara(bidi.get(), kinds.data(), int32_t(kinds.size()), balance > 0 ? 1 : 0, nullptr,
                  &status);
    ubidi_getVisualMap(bidi.get(), order.data(), &status);
    if (U_FAILURE(status))
        throw std::bad_alloc();
    return order;
}

/// The way from a line's first piece to its last, which is not to the right on a turned page.
QPoint drawnDirectionOf(const TextLine &line)
{
    const QPoint span = line.last().box.center() - line.first().box.center();
    if (std::abs(span.y()) > std::max(std::abs(span.x()), line.first().box.height()))
        return {0, span.y() < 0 ? -1 : 1};
    return {span.x() < -line.first().box.height() ? -1 : 1, 0};
}

/// Spaces out each piece's characters evenly, and sorts them along the line.
QList<DrawnLetter> drawnLettersOf(const TextLine &line, QPoint direction)
{
    QList<DrawnLetter> letters;
    for (const Word &piece : line) {
        const QList<uint> characters = piece.text.toUcs4();
        const QRectF box(piece.box);
        const double length = direction.x() != 0 ? box.width() : box.height();
        const double step = length / double(characters.size());
        double begin = QPointF::dotProduct(box.center(), direction) - length / 2;
        for (const char32_t character : characters) {
            letters.append({QStringView(QChar::fromUcs4(character)).toString(), piece.box, begin,
                            begin + step});
            begin += step;
        }
    }
    std::stable_sort(letters.begin(), letters.end(),
                     [](const DrawnLetter &left, const DrawnLetter &right) {
                         return left.begin + left.end < right.begin + right.end;
                     });
    return letters;
}

/// Gives each mark to the letter that it stands over, and puts spaces into the gaps.
QList<DrawnLetter> spacedLettersOf(QList<DrawnLetter> letters, double narrowestSpace)
{
    const auto marks =
        std::stable_partition(letters.begin(), letters.end(), [](const DrawnLetter &each) {
            return !QChar::isMark(firstCharacterOf(each.text));
        });
    for (auto mark = marks; mark != letters.end() && marks != letters.begin(); ++mark) {
        const auto base =
            std::find_if(letters.begin(), marks - 1, [&mark](const DrawnLetter &each) {
                return each.end > (mark->begin + mark->end) / 2 + 1;
            });
        base->text += mark->text;
    }
    QList<DrawnLetter> spaced;
    for (auto letter = letters.begin(); letter != marks; ++letter) {
        if (!spaced.isEmpty() && letter->begin - spaced.last().end > narrowestSpace)
            spaced.append({" "});
        spaced.append(*letter);
    }
    return spaced;
}

/// Initial, medial and final shapes become the letters that a keyboard types.
QString withoutPresentationForms(const QString &text)
{
    QString plain;
    for (const QChar character : text) {
        const char16_t code = character.unicode();
        const bool isShaped =
            (code >= 0xfb1d && code <= 0xfdef) || (code >= 0xfe70 && code <= 0xfefc);
        plain += isShaped ? QString(character).normalized(QString::NormalizationForm_KC).remove(' ')
                          : QString(character);
    }
    return plain;
}

/// Some PDFs name a bracket by its meaning and others by its shape, so the first one tells.
void turnBracketsInward(TextLine &line)
{
    const QString all = textOfLine(line);
    const auto isBracket = [](QChar each) { return QStringView(u"()[]{}").contains(each); };
    const auto *first = std::find_if(all.begin(), all.end(), isBracket);
    if (first == all.end() || first->category() != QChar::Punctuation_Close ||
        (first != all.begin() && !first[-1].isSpace()))
        return;
    for (Word &word : line) {
        for (QChar &character : word.text)
            character = isBracket(character) ? character.mirroredChar() : character;
    }
}

TextLine restoredLine(const TextLine &line, QPoint direction)
{
    const QRect first = line.first().box;
    const double height = direction.x() != 0 ? first.height() : first.width();
    const QList<DrawnLetter> letters =
        spacedLettersOf(drawnLettersOf(line, direction), std::max(1.1, 0.07 * height));
    TextLine words(1);
    for (const int32_t index : bidiOrderOf(letters, UBIDI_REORDER_INVERSE_LIKE_DIRECT)) {
        if (letters[index].text == " ") {
            words.emplace_back();
            continue;
        }
        words.last().text += withoutPresentationForms(letters[index].text);
        words.last().box |= letters[index].box;
    }
    words.removeIf([](const Word &word) { return word.text.isEmpty(); });
    turnBracketsInward(words);
    return words;
}

/// A change of direction, a mark or a wide space can make a line of its own.
bool continuesDrawnLine(const TextLine &line, const TextLine &other)
{
    const QRect own = boundsOfLine(line);
    const QRect piece = boundsOfLine(other);
    const int height = std::min(own.height(), piece.height());
    const bool mayBeColumns = std::min(own.width(), piece.width()) > 6 * height;
    return std::abs(own.center().y() - piece.center().y()) < height / 2 &&
           std::max(piece.left() - own.right(), own.left() - piece.right()) <
               height * (mayBeColumns ? 0.5 : 1.5);
}

} // namespace

bool hasRightToLeftLetters(const QString &text)
{
    const QList<uint> characters = text.toUcs4();
    return std::any_of(characters.begin(), characters.end(), readsRightToLeft);
}

PageText withRightToLeftRestored(const PageText &drawn)
{
    PageText lines = drawn;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        if (!hasRightToLeftLetters(textOfLine(lines[index])))
            continue;
        const QPoint direction = drawnDirectionOf(lines[index]);
        for (qsizetype other = 0; direction.x() > 0 && other < lines.size(); ++other) {
            if (other != index && continuesDrawnLine(lines[index], lines[other]) &&
                (other > index || !hasRightToLeftLetters(textOfLine(lines[other])))) {
                lines[index] += std::exchange(lines[other], {});
                other = -1; // It may now reach a piece that it did not.
            }
        }
        lines[index] = restoredLine(lines[index], direction);
    }
    lines.removeAll(TextLine());
    return lines;
}

QString inVisualOrder(const QString &word)
{
    if (!hasRightToLeftLetters(word))
        return word;
    QList<DrawnLetter> letters;
    for (const char32_t character : word.toUcs4())
        letters.append({QStringView(QChar::fromUcs4(character)).toString()});
    QString visual;
    for (const int32_t index : bidiOrderOf(letters, UBIDI_REORDER_DEFAULT))
        visual += letters[index].text;
    return visual;
}

} // namespace recto
