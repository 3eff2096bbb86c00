#include "core/model/TextEdits.h"

namespace recto {

void chooseOcr(Item &item, const QSet<PageKey> &pages, const OcrChoice &choice)
{
    for (Page &page : item.pages) {
        if (!pages.contains(page.key) || !page.mediaType.isEmpty())
            continue;
        page.ocr = choice.models.isEmpty() ? OcrChoice() : choice;
        if (const StageResult *result = item.resultOf(page, ocrStage);
            result && !result->error.isEmpty())
            item.stageResults[page.key].remove(ocrStage.name);
    }
}

OcrChoice ocrChoiceOf(const Item &item)
{
    for (const Page &page : item.pages) {
        if (!page.ocr.models.isEmpty())
            return page.ocr;
    }
    return {};
}

bool lacksText(const Item &item)
{
    bool hasPictures = false;
    for (const Page &page : item.pages) {
        if (page.excluded || !page.mediaType.isEmpty())
            continue;
        const bool isUnread =
            !item.resultOf(page, textStage) && !textStage.recipeFor(item, page).isEmpty();
        if (!page.ocr.models.isEmpty() || isUnread || !item.textDigestOf(page).isEmpty())
            return false;
        hasPictures = true;
    }
    return hasPictures;
}

void setCorrections(Item &item, PageKey page, const QList<LineCorrection> &corrections)
{
    for (Page &each : item.pages) {
        if (each.key == page)
            each.corrections = corrections;
    }
}

void discardCorrections(Item &item, const QSet<PageKey> &pages)
{
    for (Page &page : item.pages) {
        if (pages.contains(page.key))
            page.corrections.clear();
    }
}

} // namespace recto
