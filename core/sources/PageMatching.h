#pragma once

#include "core/model/Item.h"

#include <QSet>

namespace recto {

/// Of a source's pages as they are now, by position.
using Fingerprints = QHash<int, QString>;

/// Reads those of `planned`'s PDFs that are not the files that `known` was made from.
Fingerprints fingerprintsOfChanged(const Item &planned, const Item &known, const QString &password);

/// Which of a source's present pages are pages that an item had before.
struct PageMatches {
    QHash<PageKey, ListedPage> successors;
    QList<ListedPage> added;

    /// The positions of pages that may be ones that were left out.
    QSet<int> doubtful;
};

/// A file is known by its name and stamp, else by its stamp alone, else by its name. Within a file
/// that has changed, a page is known by its fingerprint, else by the known page before it.
PageMatches matchPages(const Item &item, const QList<Page> &listed,
                       const Fingerprints &fingerprints);

} // namespace recto
