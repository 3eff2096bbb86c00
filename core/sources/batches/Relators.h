#pragma once

#include <QString>

namespace recto {

/// A detail's label for a person's role: "Former owner" for the MARC relator code "fmo", for its
/// address, or for "FormerOwner". Empty for a code that is not known.
QString labelOfRole(const QString &role);

/// The code for such a label; empty if it has none.
QString relatorCodeOf(const QString &label);

/// "Title page" for title_page and TitlePage.
QString nameInWords(QString name);

} // namespace recto
