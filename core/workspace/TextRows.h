#pragma once

#include "core/model/CorrectedText.h"
#include "core/model/Item.h"

namespace recto {

class Database;

/// Maps the pages' words to the tables in schema/.
namespace rows {

void writeText(const Database &database, PageKey page, const QString &stage, const PageText &text);
PageText readText(const Database &database, PageKey page, const QString &stage);
CorrectedText readCorrectedText(const Database &database, PageKey page);

/// Those whose letters run as the phrase's do, whatever stands between them. Without an item, of
/// all items.
QSet<PageKey> pagesWithLetters(const Database &database, std::optional<ItemKey> item,
                               const QString &foldedPhrase);

} // namespace rows
} // namespace recto
