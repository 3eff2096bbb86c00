#pragma once

#include "core/model/Item.h"

#include <QSet>

namespace recto {

/// What each of the item's pages is called, left-out ones too: the curator's own text, else its
/// place in its run, else what the source says.
QStringList pageLabelsOf(const Item &item);

/// Counts the pages on from `first`. The others keep their labels, unless these are inserted
/// between them, as 12a and 12b are. Throws Error if `first` cannot be counted on from.
void labelPagesFrom(Item &item, const QSet<PageKey> &pages, const QString &first);

enum class Counting { Skipped, Counted };

/// Gives each page a text of its own. A run's count passes over it, unless it is `Counted`, as a
/// misprinted number is. An empty text brings back the source's label, and the others keep theirs.
void setOwnLabels(Item &item, const QHash<PageKey, QString> &labels,
                  Counting counting = Counting::Skipped);
void setOwnLabel(Item &item, const QSet<PageKey> &pages, const QString &label,
                 Counting counting = Counting::Skipped);

/// For a column that was pasted or read: the other pages keep their labels.
void replaceLabels(Item &item, const QHash<PageKey, QString> &labels);

/// A run if the text can be counted on from, and otherwise the text itself.
void applyTypedLabel(Item &item, const QSet<PageKey> &pages, const QString &text);

/// The page and those after it, up to the end of its run, without those whose own text is no
/// number.
QSet<PageKey> pagesCountedFrom(const Item &item, PageKey page);

/// Empty unless most of the pages' files are named by their folio or page, each by another.
QHash<PageKey, QString> labelsInFileNames(const Item &item);

/// Takes pages out of their runs such that all others keep their labels.
void detachFromRuns(Item &item, const QSet<PageKey> &pages);

/// For pages that were just put where they are: within a run, they are counted with it. New pages
/// also continue one that reaches the end.
void joinSurroundingRuns(Item &item, const QSet<PageKey> &pages);

int highestRunIdOf(const Item &item);

} // namespace recto
