#pragma once

#include <QString>

namespace recto {

class Database;

/// Gives each half of an opening the other's redactions, and remembers what is hidden of each page.
/// A half that they do not touch keeps its results. The tables must be in the present format.
void takeOverHidingOfFormat2(const Database &database, const QString &workspaceFolder);

} // namespace recto
