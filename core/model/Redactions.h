#pragma once

#include "core/model/Item.h"

#include <QSet>

namespace recto {

// A redaction belongs to a frame of a source: a picture's file, or one page of a PDF or TIFF. So
// both halves of an opening hold all its redactions, wherever the gutter is.

/// Whether some of the redaction may lie on what the page keeps of an opening.
bool mayTouch(const PictureArea &redaction, const Page &page);

/// Whether some of it may lie on the other half.
bool mayReachBeyond(const PictureArea &redaction, const Page &page);

/// Whether they are the halves of one opening, also when it has been dealt out to two items.
bool areHalvesOfOne(const Page &page, const Page &other);

/// Adds those that it lacks.
void addRedactions(Page &page, const QList<PictureArea> &redactions);

/// What an edit did to the redactions of one page.
struct RedactionChange {
    Page page;
    QString path;
    QString placement;
    QList<PictureArea> added;
    QList<PictureArea> removed;
};

QList<RedactionChange> redactionChangesOf(const Item &before, const Item &after);

/// Gives the added redactions to the item's pages of the same frames. Only the other half of an
/// opening loses the removed ones, so that one copy of a source cannot uncover another.
void shareRedactions(const QList<RedactionChange> &changes, Item &item);

/// The settings of an item that move what lies under a page's redactions.
QString placementOf(const Item &item, const Page &page);

/// Marks the redactions that a change of those settings has moved as in need of a check, and
/// unmarks pages that have none left.
void doubtMovedRedactions(const Item &before, Item &item);

/// Says that their redactions cover what they should.
void confirmRedactions(Item &item, const QSet<PageKey> &pages);

} // namespace recto
