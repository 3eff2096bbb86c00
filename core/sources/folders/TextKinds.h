#pragma once

#include <QStringList>

namespace recto {

/// Whether its extension is one that a file of supplied text may have.
bool isNamedAsText(const QString &name);

/// The files that may hold one page's text, told apart by their content.
struct SortedTexts {
    QStringList usable;   ///< The best first: with words before without, with boxes before plain.
    QStringList damaged;  ///< Those that cannot be read at all.
    QStringList warnings; ///< One for each of those.

    /// What is no text, such as a catalogue record or a web page, is in neither list.
    static SortedTexts of(const QStringList &paths);
};

} // namespace recto
