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

/// The words that the page came with. Its summary is digestOf() them.
extern const Stage textStage;

/// The words that OCR finds. It runs by itself, after the masters. Its summary is an OcrSummary.
extern const Stage ocrStage;

struct OcrSummary {
    QString digest;
    int doubtfulPercent = 0; ///< Of the words.

    static OcrSummary of(const PageText &text);

    /// Empty if there are no words.
    QString toText() const;
    static OcrSummary fromText(const QString &text);
};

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
    PageText text; ///< Of the text stage or of OCR, which never share a turn.
};

} // namespace recto
