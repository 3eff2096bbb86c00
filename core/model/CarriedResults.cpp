#include "core/model/CarriedResults.h"

namespace recto {

void carryResultsOver(Item &item, const Page &page, const Page &changed)
{
    if (item.conversionOf(page))
        item.conversions[page.key].recipe = item.recipeFor(changed);
    for (const Stage &stage : stagesAfterMaster() + QList{analysisStage}) {
        if (item.resultOf(page, stage))
            item.stageResults[page.key][stage.name].recipe = stage.recipeFor(item, changed);
    }
}

} // namespace recto
