#pragma once

#include "core/model/PageText.h"

namespace recto {

// resources/site/reader.js searches by the same rules, and must follow any change of them.

/// Text as it is compared: without case, accents, vowel points or ligatures, and with single spaces
/// in place of punctuation.
QString foldedForSearch(const QString &text);

/// One place where a phrase stands on a page.
struct TextHit {
    QList<Word> words;
    QString before;
    QString after;

    QString snippet() const;
};

/// A page's words run together for searching.
class SearchableText
{
public:
    explicit SearchableText(const PageText &text);

    /// Its letters and digits, with nothing between them.
    QString folded() const { return m_letters; }

    /// A phrase matches from the start of a word, or anywhere in scripts that use no spaces.
    QList<TextHit> find(const QString &foldedPhrase) const;

private:
    /// What comes before a letter. A hyphen at a line's end may break one word or join two.
    enum class Joint : char { None, Space, Either };

    void append(const Word &word, bool followsHyphen);
    bool hasSpacesOf(const QString &foldedPhrase, qsizetype at) const;
    qsizetype wholeWordsFrom(qsizetype index, int direction) const;
    QString wordsBetween(qsizetype first, qsizetype end) const;

    QList<Word> m_words;
    QList<qsizetype> m_starts;   ///< Of each word in m_letters.
    QList<bool> m_followsHyphen; ///< For each word.
    QString m_letters;
    QList<Joint> m_joints; ///< For each of m_letters.
};

/// Words as running text, with no spaces where their script has none.
QString runningTextOf(const QList<Word> &words);

} // namespace recto
