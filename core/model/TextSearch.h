#pragma once

#include "core/model/PageText.h"

namespace recto {

/// Text as it is compared: without case, accents or ligatures, and with single spaces in place of
/// punctuation.
QString foldedForSearch(const QString &text);

/// One place where a phrase stands on a page.
struct TextHit {
    QList<Word> words;
    QString before;
    QString after;
};

/// A page's words run together for searching, with words broken over two lines made whole.
class SearchableText
{
public:
    explicit SearchableText(const PageText &text);

    QString folded() const { return m_folded; }

    /// A phrase matches from the start of a word, or anywhere in scripts that use no spaces.
    QList<TextHit> find(const QString &foldedPhrase) const;

private:
    QString wordsBetween(qsizetype first, qsizetype end) const;

    QList<Word> m_words;
    QList<qsizetype> m_starts; ///< Of each word in m_folded.
    QString m_folded;
};

} // namespace recto
