#include "core/model/TextSearch.h"

namespace recto {
namespace {

bool isWrittenWithoutSpaces(QChar character)
{
    const QChar::Script script = character.script();
    return character.isSurrogate() || script == QChar::Script_Han ||
           script == QChar::Script_Hiragana || script == QChar::Script_Katakana ||
           script == QChar::Script_Thai;
}

} // namespace

QString foldedForSearch(const QString &text)
{
    QString folded;
    for (const QChar character : text.normalized(QString::NormalizationForm_KD).toCaseFolded()) {
        if (character.isLetterOrNumber() || character.isSurrogate())
            folded += character;
        else if (!character.isMark() && !folded.isEmpty() && !folded.endsWith(' '))
            folded += ' ';
    }
    return folded.trimmed();
}

SearchableText::SearchableText(const PageText &text)
{
    bool continuesWord = true;
    for (const TextLine &line : text) {
        for (const Word &word : line) {
            const QString folded = foldedForSearch(word.text);
            if (folded.isEmpty())
                continue;
            if (!continuesWord)
                m_folded += ' ';
            m_words.append(word);
            m_starts.append(m_folded.size());
            m_folded += folded;
            const bool endsLine = &word == &line.last();
            continuesWord =
                endsLine && (word.text.endsWith('-') || word.text.endsWith(QChar::SoftHyphen) ||
                             isWrittenWithoutSpaces(folded.back()));
        }
    }
}

QList<TextHit> SearchableText::find(const QString &foldedPhrase) const
{
    constexpr qsizetype contextWords = 5;
    QList<TextHit> hits;
    if (foldedPhrase.isEmpty())
        return hits;
    for (qsizetype at = 0; (at = m_folded.indexOf(foldedPhrase, at)) >= 0; ++at) {
        const qsizetype first =
            std::upper_bound(m_starts.begin(), m_starts.end(), at) - m_starts.begin() - 1;
        if (at != m_starts[first] && m_folded[at - 1] != ' ' &&
            !isWrittenWithoutSpaces(m_folded[at]))
            continue;
        const qsizetype end =
            std::lower_bound(m_starts.begin(), m_starts.end(), at + foldedPhrase.size()) -
            m_starts.begin();
        hits.append({m_words.mid(first, end - first), wordsBetween(first - contextWords, first),
                     wordsBetween(end, end + contextWords)});
        at = m_starts.value(end, m_folded.size()) - 1;
    }
    return hits;
}

QString SearchableText::wordsBetween(qsizetype first, qsizetype end) const
{
    QStringList words;
    for (qsizetype index = std::max<qsizetype>(first, 0); index < std::min(end, m_words.size());
         ++index)
        words.append(m_words[index].text);
    return words.join(' ');
}

} // namespace recto
