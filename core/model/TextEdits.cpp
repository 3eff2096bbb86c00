#include "core/model/TextEdits.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"

namespace recto {
namespace {

QList<LineCorrection> correctionsBeyond(QList<LineCorrection> all,
                                        const QList<LineCorrection> &known)
{
    for (const LineCorrection &each : known)
        all.removeOne(each);
    return all;
}

} // namespace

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

void changeCorrections(Item &item, PageKey page, const QList<LineCorrection> &before,
                       const QList<LineCorrection> &after)
{
    const auto found = std::ranges::find(item.pages, page, &Page::key);
    if (found == item.pages.end())
        throw Error(
            Tr::tr("The page has left “%1”, so this is not saved: %2")
                .arg(item.label(), textOfLine(correctionsBeyond(after, before).value(0).words)));
    QList<LineCorrection> &stored = found->corrections;
    if (stored == before) {
        stored = after;
        return;
    }
    QList<LineCorrection> added = correctionsBeyond(after, before);
    for (const LineCorrection &replaced : correctionsBeyond(before, after)) {
        const qsizetype index = stored.indexOf(replaced);
        if (index >= 0 && added.isEmpty())
            stored.removeAt(index);
        else if (index >= 0)
            stored[index] = added.takeFirst();
    }
    stored += added;
}

void mergeCorrections(QList<LineCorrection> &corrections, const QList<LineCorrection> &other)
{
    corrections += correctionsBeyond(other, corrections);
}

void discardCorrections(Item &item, const QSet<PageKey> &pages)
{
    for (Page &page : item.pages) {
        if (pages.contains(page.key))
            page.corrections.clear();
    }
}

} // namespace recto
