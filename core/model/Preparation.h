#pragma once

#include "core/model/Item.h"
#include "core/model/PageAnalysis.h"

#include <QSet>

namespace recto {

// Cropping, straightening, splitting and redacting by hand. They pass over files that are no
// pictures, and throw Error for a rectangle that misses a page.

/// Nothing while it is stale or missing.
std::optional<PageAnalysis> analysisOf(const Item &item, const Page &page);

/// Nothing before the page has been converted or analysed.
std::optional<QSize> decodedSizeOf(const Item &item, const Page &page);

/// Whose pixels a rectangle is given in.
enum class Measured { InMaster, InSource };

/// Measured in the master, a crop can only shrink.
void cropPages(Item &item, const QSet<PageKey> &pages, const QRect &rect, Measured measured);
void redactPages(Item &item, const QSet<PageKey> &pages, const QRect &rect, Measured measured);
void straightenPages(Item &item, const QSet<PageKey> &pages, double degrees,
                     SetBy by = SetBy::Hand);
void uncropPages(Item &item, const QSet<PageKey> &pages, SetBy by);
void unredactPages(Item &item, const QSet<PageKey> &pages);

/// Those of both halves of an opening, which share their source.
QList<PictureArea> redactionsAround(const Item &item, PageKey page);
void setRedactionsAround(Item &item, PageKey page, const QList<PictureArea> &redactions);

/// Makes two pages of each, at a share of its width from the left. Of a page that is split
/// already, it moves the line. The second half has no key until the item is stored.
void splitPages(Item &item, const QSet<PageKey> &pages, double share, Measured measured,
                SetBy by = SetBy::Hand);

/// The same with a line for each page, as a share of its source's width.
void splitPagesAt(Item &item, const QHash<PageKey, double> &lines, SetBy by);

/// Where a half was split off, as a share of its source's width; nothing if it is whole, or has
/// been turned on its side since.
std::optional<double> splitLineOf(const Page &page);

/// Makes one page of two halves again. It has the redactions of both, and is left out if either
/// was.
void rejoinPages(Item &item, const QSet<PageKey> &pages, SetBy by);

/// With the other halves of those that are halves.
QSet<PageKey> withOtherHalves(const Item &item, const QSet<PageKey> &pages);

/// Takes back all but their redactions, which must not go unnoticed.
void resetPreparation(Item &item, const QSet<PageKey> &pages);

enum class Aspect { Turn, Slant, Crop, Split, Redactions };

/// Gives pages what one has. Redactions are added to theirs.
void copyPreparation(Item &item, PageKey from, const QSet<PageKey> &pages, Aspect aspect);

/// Marks what was set automatically as checked by hand.
void acceptPreparation(Item &item, const QSet<PageKey> &pages);

enum class PageScope { Selected, Following, Odd, Even, All };

/// Odd and even count the included pages from 1.
QSet<PageKey> pagesInScope(const Item &item, PageScope scope, const QSet<PageKey> &selected);

} // namespace recto
