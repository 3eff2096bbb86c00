#pragma once

#include "core/model/Description.h"

namespace recto {

/// The BCP 47 tag for a code such as "de", "ger" or "en_GB", or for a language's English name.
std::optional<QString> languageTagOf(const QString &text);

/// The same, or throws Error.
QString requiredLanguageTag(const QString &text);

/// In that language itself, as "Deutsch".
QString languageInWords(const QString &tag);

/// A heading or an option such as "title@de".
struct TaggedName {
    QString name;
    QString language; ///< Empty if it has none.

    static TaggedName of(const QString &text);
};

/// Texts by language, with "none" for one that is not stated, as in IIIF.
using LanguageMap = QMap<QString, QStringList>;

struct DetailInLanguages {
    LanguageMap label;
    LanguageMap value;
};

/// `title` is for a description that has none.
LanguageMap titlesOf(const Description &description, const QString &title);
LanguageMap summariesOf(const Description &description);

/// Without values if there is none.
DetailInLanguages creditOf(const Description &description);

/// Entries that follow one another under one label are one detail with several values.
QList<DetailInLanguages> detailsOf(const Description &description);

void dropEmptyTranslations(Description &description);

/// Has a detail's translations follow it when an edit of the list has renamed it.
void followRenamedDetail(Description &description, const Metadata &before);

/// `field` is "title", "summary", "credit" or a detail's label. An empty text removes the
/// translation. Throws Error for any other field.
void translateField(Description &description, const TaggedName &field, const QString &text);

} // namespace recto
