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
    bool isLone = false; ///< Whether it was a piece by itself.
    bool followsGap = false;
};

bool readsRightToLeft(char32_t character)
{
    const QChar::Direction direction = QChar::direction(character);
    return (direction == QChar::DirR || direction == QChar::DirAL) && QChar::isLetter(character);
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
            if (character != 0x200e &&
                character != 0x200f) // Marks of direction have done their work.
                letters.append({QStringView(QChar::fromUcs4(character)).toString(), piece.box,
                                begin, begin + step, characters.size() == 1});
            begin += step;
        }
    }
    std::stable_sort(letters.begin(), letters.end(),
                     [](const DrawnLetter &left, const DrawnLetter &right) {
                         return left.begin + left.end < right.begin + right.end;
                     });
    return letters;
}

void noteGaps(QList<DrawnLetter> &letters, double narrowest)
{
    double reached = letters.value(0).end;
    for (DrawnLetter &letter : letters) {
        letter.followsGap = letter.begin - reached > narrowest;
        reached = std::max(reached, letter.end);
    }
}

/// Tesseract draws a number leftwards too, among such words. Only then do its digits come one by
/// one.
void turnMirroredNumbers(QList<DrawnLetter> &letters)
{
    const auto isDigit = [](const DrawnLetter &each) {
        return each.isLone && each.text.front().isDigit();
    };
    for (qsizetype first = 0; first < letters.size(); ++first) {
        qsizetype last = first;
        for (qsizetype next = first + 1;
             isDigit(letters[first]) && next < letters.size() && letters[next].isLone &&
             !letters[next].followsGap && !letters[next].text.front().isLetter();
             ++next)
            last = isDigit(letters[next]) ? next : last;
        for (qsizetype offset = 0; first + offset < last - offset; ++offset)
            std::swap(letters[first + offset].text, letters[last - offset].text);
        first = last;
    }
}

bool isDrawnMark(const DrawnLetter &letter)
{
    return QChar::isMark(firstCharacterOf(letter.text));
}

/// A mark with room of its own follows its letter: leftwards in OCR, and rightwards where a glyph
/// and its marks are named together. Only there can a word have one at its right end.
bool marksFollowRightwards(const QList<DrawnLetter> &letters)
{
    for (qsizetype index = 0; index < letters.size(); ++index) {
        if (isDrawnMark(letters[index]) && letters[index].end - letters[index].begin > 1 &&
            (index + 1 == letters.size() || letters[index + 1].followsGap))
            return true;
    }
    return false;
}

/// Gives each mark to its letter, and puts spaces into the gaps.
QList<DrawnLetter> spacedLettersOf(const QList<DrawnLetter> &letters)
{
    const bool goesLeft = marksFollowRightwards(letters);
    QList<DrawnLetter> spaced;
    DrawnLetter waiting;
    for (DrawnLetter letter : letters) {
        if (letter.followsGap)
            spaced.append({" "});
        if (!isDrawnMark(letter)) {
            letter.text += waiting.text;
            letter.box |= std::exchange(waiting, {}).box;
            spaced.append(letter);
        } else if (!spaced.isEmpty() && spaced.last().text != " " &&
                   (goesLeft || letter.end < spaced.last().end - 1)) {
            spaced.last().text += letter.text;
            spaced.last().box |= letter.box;
        } else {
            waiting = {letter.text + waiting.text, letter.box | waiting.box};
        }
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
    QList<DrawnLetter> letters = drawnLettersOf(line, direction);
    noteGaps(letters, std::max(1.1, 0.13 * height));
    turnMirroredNumbers(letters);
    letters = spacedLettersOf(letters);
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
