#pragma once

#include "core/model/Item.h"

#include <QSet>

namespace recto {

/// Passes over files that are no pictures. Without models, it turns OCR off. Pages on which it
/// failed are tried again.
void chooseOcr(Item &item, const QSet<PageKey> &pages, const OcrChoice &choice);

/// What OCR its pages have, if any has: that of the first.
OcrChoice ocrChoiceOf(const Item &item);

/// Whether it has pictures, and none of them has text or is yet to get any.
bool lacksText(const Item &item);

/// See CorrectedText, which makes them.
void setCorrections(Item &item, PageKey page, const QList<LineCorrection> &corrections);

/// Does to a page's corrections what turned `before` into `after`, and keeps any others that have
/// been stored meanwhile.
void changeCorrections(Item &item, PageKey page, const QList<LineCorrection> &before,
                       const QList<LineCorrection> &after);
void discardCorrections(Item &item, const QSet<PageKey> &pages);

/// Adds those of `other` that `corrections` lacks. A line that was typed twice counts twice.
void mergeCorrections(QList<LineCorrection> &corrections, const QList<LineCorrection> &other);

} // namespace recto
