#pragma once

#include "app/CommandLine.h"
#include "core/model/AutoPreparation.h"

#include <functional>

namespace recto::app {

// The options that change a page's picture, which `add` and `edit` share. Reading them throws
// UsageError for whatever is wrong regardless of the item.

enum class Caller { Add, Edit };

using PageChange = std::function<void(Item &, const QSet<PageKey> &)>;

/// From "X,Y,W,H", the value of `option`.
QRect rectangleIn(const QString &text, const QString &option);

void addPictureOptions(CommandLine &line, Caller caller);

/// In the order in which they apply. Splitting is apart, since it adds pages and so comes last.
QList<PageChange> pictureChangesFrom(const CommandLine &line, Caller caller);
QList<PageChange> splitChangesFrom(const CommandLine &line, Caller caller);

AutoPreparation autoPreparationFrom(const CommandLine &line, Caller caller);

} // namespace recto::app
