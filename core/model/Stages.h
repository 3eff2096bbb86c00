#pragma once

#include "core/model/Master.h"
#include "core/model/PageText.h"

#include <QMap>

namespace recto {

struct Item;
struct Page;

// A page's results are its master and those of the stages that follow it. Each is stored with its
// recipe, a text that names all that it was made from, and counts only while that is the page's.

QString masterRecipeFor(const Item &item, const Page &page);

struct Stage {
    QLatin1StringView name;

    /// Empty if the page has no use for the stage.
    QString (*recipeFor)(const Item &item, const Page &page);
};

/// The page's words. Its summary is digestOf() them.
extern const Stage textStage;

/// Its summary is a PageAnalysis. It needs no master, and runs only when it is asked for.
extern const Stage analysisStage;

/// In the order in which they run. convert/stages has what makes each.
const QList<Stage> &stagesAfterMaster();

struct StageResult {
    QString recipe;
    QString summary; ///< What the item keeps at hand of it.
    QString error;   ///< The page is usable all the same, so this is shown as a warning.

    bool operator==(const StageResult &) const = default;
};

// By the stage's name.
using StageRecipes = QMap<QString, QString>;
using StageResults = QMap<QString, StageResult>;

/// What one turn at a page has made.
struct PageResults {
    std::optional<Conversion> conversion; ///< None if the master stood.
    StageResults stages;
    PageText text; ///< If the text stage is among them.
};

} // namespace recto
