#pragma once

#include "core/model/Item.h"

#include <functional>

namespace recto::ui {

class MainWindow;

/// What would go ahead without the text.
enum class Departure { Submit, Export, Quit };

/// Calls `goOn` at once if these items have no unsaved text, and otherwise if the curator agrees.
void askAboutUnsavedText(MainWindow &window, const QList<ItemKey> &items, Departure departure,
                         const std::function<void()> &goOn);

/// The same, once all that has been typed is stored or refused.
void afterTyping(MainWindow &window, const QList<ItemKey> &items, Departure departure,
                 const std::function<void()> &goOn);

} // namespace recto::ui
