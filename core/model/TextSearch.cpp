#include "core/model/TextSearch.h"

#include <QHash>

namespace recto {
namespace {

/// What Unicode's decomposition and simple case folding leave apart.
const QHash<char32_t, QString> &respellings()
{
    static const QHash<char32_t, QString> all{
        {U'ß', "ss"},
        {U'æ', "ae"},
        {U'œ', "oe"},
        {U'ø', "o"},
        {U'ł', "l"},
        {U'đ', "d"},
        {U'ı', "i"},
        {U'ꝛ', "r"},
        // MUFI: vowels with an e above, and ligatures.
        {0xe42c, "a"},
        {0xe644, "o"},
        {0xe72b, "u"},
        {0xe02c, "a"},
        {0xe244, "o"},
        {0xe32b, "u"},
        {0xf502, "ch"},
        {0xeec4, "ck"},
        {0xeec5, "ct"},
        {0xf4f9, "ll"},
        {0xeba2, "si"},
        {0xeba3, "sl"},
        {0xeba6, "ss"},
        {0xeba7, "ssi"},
        {0xeada, "st"},
        {0xeedc, "tz"},
        // Hebrew's final letters.
        {0x05da, "\u05db"},
        {0x05dd, "\u05de"},
        {0x05df, "\u05e0"},
        {0x05e3, "\u05e4"},
        {0x05e5, "\u05e6"},
        // Arabic's tatweel, and the alefs, yehs and kafs that fonts and keyboards confuse.
        {0x0640, ""},
        {0x0671, "\u0627"},
        {0x0649, "\u064a"},
        {0x06cc, "\u064a"},
        {0x06a9, "\u0643"}};
    return all;
}

/// Accents and vowel points are. The vowels of Indic scripts and the voicing of kana make words.
bool isOptionalMark(char32_t mark)
{
    static const QList scripts{QChar::Script_Inherited, QChar::Script_Cyrillic,
                               QChar::Script_Hebrew, QChar::Script_Arabic, QChar::Script_Syriac};
    return mark != 0x3099 && mark != 0x309a && scripts.contains(QChar::script(mark));
}

/// These decompose to a space and a mark, which would break their word.
bool isShapedArabicMark(QChar character)
{
    const char16_t code = character.unicode();
    return (code >= 0xfe70 && code <= 0xfe7f) || (code >= 0xfc5e && code <= 0xfc63);
}

void appendFolded(char32_t character, QString &folded)
{
    constexpr char32_t zeroWidthSpace = 0x200b;
    if (character > 0x7f && respellings().contains(character)) {
        folded += respellings()[character];
    } else if (QChar::isDigit(character)) {
        folded += QChar('0' + QChar::digitValue(character));
    } else if (QChar::isLetterOrNumber(character) ||
               (QChar::isMark(character) && !isOptionalMark(character))) {
        folded += QChar::fromUcs4(character);
    } else if (!QChar::isMark(character) && !folded.endsWith(' ') &&
               (QChar::category(character) != QChar::Other_Format || character == zeroWidthSpace)) {
        folded += ' ';
    }
}

bool needsNoSpaceAfter(const QString &text)
{
    return !text.isEmpty() && isWrittenWithoutSpaces(text.right(2).toUcs4().last());
}

} // namespace

QString foldedForSearch(const QString &text)
{
    QString plain = text;
    plain.removeIf(isShapedArabicMark);
    QString folded;
    for (const char32_t character :
         plain.normalized(QString::NormalizationForm_KD).toCaseFolded().toUcs4())
        appendFolded(character, folded);
    return folded.trimmed().normalized(QString::NormalizationForm_C);
}

QString runningTextOf(const QList<Word> &words)
{
    QString text;
    for (const Word &word : words) {
        const bool isJoined =
            text.isEmpty() || (needsNoSpaceAfter(text) &&
                               isWrittenWithoutSpaces(word.text.left(2).toUcs4().value(0)));
        text += isJoined ? word.text : ' ' + word.text;
    }
    return text;
}

QString TextHit::snippet() const
{
    return runningTextOf(QList<Word>{{before}} + words + QList<Word>{{after}}).trimmed();
}

SearchableText::SearchableText(const PageText &text)
{
    bool followsHyphen = false;
    for (const TextLine &line : text) {
        for (const Word &word : line) {
            const qsizetype before = m_words.size();
            append(word, followsHyphen);
            followsHyphen &=
                m_words.size() == before; // A speck or a quotation mark may lie between.
        }
        followsHyphen |= !line.isEmpty() && endsInHyphen(line.last().text);
    }
}

void SearchableText::append(const Word &word, bool followsHyphen)
{
    const QString folded = foldedForSearch(word.text);
    if (folded.isEmpty())
        return;
    m_words.append(word);
    m_starts.append(m_letters.size());
    m_followsHyphen.append(followsHyphen);
    Joint joint = followsHyphen ? Joint::Either : Joint::Space;
    bool followsUnspaced = needsNoSpaceAfter(m_letters);
    for (const char32_t letter : folded.toUcs4()) {
        if (letter == ' ') {
            joint = Joint::Space;
            continue;
        }
        const bool isUnspaced = isWrittenWithoutSpaces(letter);
        m_joints.append(isUnspaced || followsUnspaced ? Joint::Either : joint);
        m_letters += QChar::fromUcs4(letter);
        m_joints.resize(m_letters.size(), Joint::None);
        joint = Joint::None;
        followsUnspaced = isUnspaced;
    }
}

bool SearchableText::hasSpacesOf(const QString &foldedPhrase, qsizetype at) const
{
    Joint wanted = Joint::Space;
    for (const QChar letter : foldedPhrase) {
        if (letter != ' ' && m_joints[at] != wanted && m_joints[at] != Joint::Either)
            return false;
        at += letter == ' ' ? 0 : 1;
        wanted = letter == ' ' ? Joint::Space : Joint::None;
    }
    return true;
}

QList<TextHit> SearchableText::find(const QString &foldedPhrase) const
{
    constexpr qsizetype contextWords = 5;
    const QString letters = QString(foldedPhrase).remove(' ');
    QList<TextHit> hits;
    for (qsizetype at = 0; !letters.isEmpty() && (at = m_letters.indexOf(letters, at)) >= 0; ++at) {
        if (!hasSpacesOf(foldedPhrase, at))
            continue;
        const qsizetype first = wholeWordsFrom(
            std::upper_bound(m_starts.begin(), m_starts.end(), at) - m_starts.begin() - 1, -1);
        const qsizetype end =
            wholeWordsFrom(std::lower_bound(m_starts.begin(), m_starts.end(), at + letters.size()) -
                               m_starts.begin(),
                           1);
        hits.append({m_words.mid(first, end - first),
                     wordsBetween(wholeWordsFrom(first - contextWords, -1), first),
                     wordsBetween(end, wholeWordsFrom(end + contextWords, 1))});
        at = m_starts.value(end, m_letters.size()) - 1;
    }
    return hits;
}

/// The nearest place in that direction that is not between the halves of a broken word.
qsizetype SearchableText::wholeWordsFrom(qsizetype index, int direction) const
{
    index = std::clamp<qsizetype>(index, 0, m_words.size());
    while (index > 0 && m_followsHyphen.value(index))
        index += direction;
    return index;
}

QString SearchableText::wordsBetween(qsizetype first, qsizetype end) const
{
    return runningTextOf(m_words.mid(first, end - first));
}

} // namespace recto
