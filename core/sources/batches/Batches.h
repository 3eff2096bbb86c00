#pragma once

#include "core/sources/Candidate.h"

#include <memory>

namespace recto {

class TextFinder;

// These read the layouts of Islandora 7, and give nothing for a folder that has another.

/// A Book, Newspaper or Compound batch, or one object of such a batch. It takes all that is within.
std::optional<Discovery> discoverObjectFolders(const QString &folder, const QString &password);

/// The record of such an object or of one of its parts, by the item's origin or the part's folder.
/// Empty if there is none.
QString catalogueFileOfObject(const QString &origin);

/// Files paired with catalogue records, for the Zip Importer. It takes no folders. Unless the
/// layout `isKnown`, half of the files must have a record.
std::optional<Discovery> discoverPairs(const QString &folder, const QString &password, bool isKnown,
                                       const std::shared_ptr<TextFinder> &texts = {});

} // namespace recto
