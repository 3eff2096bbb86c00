#include "core/model/Item.h"

#include "core/base/Json.h"
#include "core/base/Sha256.h"
#include "core/base/Tr.h"

#include <QRegularExpression>

namespace recto {

QString sourceKindName(SourceKind kind)
{
    static const std::array<QString, 4> names{"pdf", "folder", "file", "assembled"};
    return names.at(size_t(kind));
}

SourceKind sourceKindNamed(const QString &name)
{
    for (const SourceKind kind : {SourceKind::Folder, SourceKind::File, SourceKind::Assembled}) {
        if (sourceKindName(kind) == name)
            return kind;
    }
    return SourceKind::Pdf;
}

const QStringList &columnUseNames()
{
    static const QStringList names{"detail", "date",   "rights", "summary",
                                   "credit", "access", "private"};
    return names;
}

QString Item::pathOf(const Page &page) const
{
    if (page.file.isEmpty())
        return source;
    return kind == SourceKind::Folder ? source + '/' + page.file : page.file;
}

void Item::warnAnew(const QString &warning)
{
    warnings.append(warning);
    acceptedWarnings.removeAll(warning);
}

void Item::appendPage(const ListedPage &listed)
{
    pages.append(Page{listed});
    pages.last().position = int(pages.size());
}

int Item::includedCount() const
{
    return int(
        std::count_if(pages.begin(), pages.end(), [](const Page &page) { return !page.excluded; }));
}

int Item::waitingCount() const
{
    return int(std::count_if(pages.begin(), pages.end(),
                             [this](const Page &page) { return isWaiting(page); }));
}

const Page *Item::coverPage() const
{
    const Page *first = nullptr;
    for (const Page &page : pages) {
        if (!page.excluded &&
            (description.thumbnailPosition == 0 || page.number == description.thumbnailPosition))
            return &page;
        if (!page.excluded && !first)
            first = &page;
    }
    return first;
}

QList<Family> Item::families() const
{
    QList<Family> found;
    for (const Page &page : pages) {
        const Family family = page.mediaType.isEmpty() ? Family::Image : familyOf(page.mediaType);
        if (!found.contains(family))
            found.append(family);
    }
    return found;
}

ContentModel Item::contentModel() const
{
    if (model)
        return *model;
    if (pages.size() != 1 || kind == SourceKind::Pdf)
        return families() == QList{Family::Image} ? ContentModel::Book : ContentModel::Compound;
    if (!pages[0].mediaType.isEmpty())
        return contentModelOf(pages[0].mediaType);
    static const QRegularExpression large(R"(\.(tiff?|jp2)$)",
                                          QRegularExpression::CaseInsensitiveOption);
    return pathOf(pages[0]).contains(large) ? ContentModel::LargeImage : ContentModel::BasicImage;
}

std::optional<QString> Item::objectPath() const
{
    const auto isElsewhere = [this](const Page &page) { return page.file != pages[0].file; };
    if (pages.isEmpty() || isRegrouped() || !concealmentInWords().isEmpty() ||
        std::any_of(pages.begin(), pages.end(), isElsewhere))
        return std::nullopt;
    return pathOf(pages[0]);
}

bool Item::keepsOriginal(const Page &page) const
{
    return !page.mediaType.isEmpty() || (delivery.isFileOnly() && page.isIdentity() && !page.frame);
}

QString Item::obstacleTo(const Page &page) const
{
    if (!page.damage.isEmpty() || !page.conceals() || !delivery.isFileOnly() || page.frame)
        return page.damage;
    return page.redactions.isEmpty()
               ? Tr::tr("Delivery as a file alone sends the original, which would undo this page's "
                        "crop. Choose zoomable images too, or reset the crop.")
               : Tr::tr("Delivery as a file alone sends the original, which would undo this page's "
                        "redaction. Choose zoomable images too.");
}

QString Item::concealmentInWords() const
{
    const auto redacted = std::find_if(pages.begin(), pages.end(),
                                       [](const Page &page) { return !page.redactions.isEmpty(); });
    if (redacted != pages.end())
        return Tr::tr("the redaction on page %1").arg(redacted->position);
    const auto cropped = std::find_if(pages.begin(), pages.end(), std::mem_fn(&Page::conceals));
    return cropped == pages.end() ? QString()
                                  : Tr::tr("the crop of page %1").arg(cropped->position);
}

std::optional<QString> Item::sourceAssetId() const
{
    if (!delivery.publishesPrepared && !offersSource())
        return std::nullopt;
    return id + ".pdf";
}

bool Item::offersSource() const
{
    return delivery.publishesSource && !delivery.publishesPrepared && kind == SourceKind::Pdf;
}

QString Item::recipeFor(const Page &page) const
{
    return masterRecipeFor(*this, page);
}

const Conversion *Item::conversionOf(const Page &page) const
{
    const auto found = conversions.constFind(page.key);
    return found != conversions.cend() && found->recipe == recipeFor(page) ? &*found : nullptr;
}

const Master *Item::masterOf(const Page &page) const
{
    const Conversion *conversion = conversionOf(page);
    return conversion && conversion->master ? &*conversion->master : nullptr;
}

const StageResult *Item::resultOf(const Page &page, const Stage &stage) const
{
    const auto results = stageResults.constFind(page.key);
    if (results == stageResults.cend())
        return nullptr;
    const auto found = results->constFind(stage.name);
    return found != results->cend() && found->recipe == stage.recipeFor(*this, page) ? &*found
                                                                                     : nullptr;
}

const Stage *Item::sourceOfText(const Page &page) const
{
    const bool prefersOcr = page.ocr.redoesText;
    for (const Stage *stage :
         {prefersOcr ? &ocrStage : &textStage, prefersOcr ? &textStage : &ocrStage}) {
        if (const StageResult *result = resultOf(page, *stage);
            result && !result->summary.isEmpty())
            return stage;
    }
    return nullptr;
}

QString Item::textDigestOf(const Page &page) const
{
    const Stage *stage = sourceOfText(page);
    QString digest = stage ? resultOf(page, *stage)->summary.section(' ', 0, 0) : QString();
    if (page.corrections.isEmpty())
        return digest;
    Sha256 hash;
    hash.add(compactJson({{"read", digest},
                          {"corrections", toJson(page.corrections)},
                          {"transform", toJson(page.transform())}}));
    return hash.finish().left(16);
}

StageRecipes Item::dueStagesOf(const Page &page) const
{
    StageRecipes due;
    for (const Stage &stage : stagesAfterMaster()) {
        if (const QString recipe = resultOf(page, stage) ? QString() : stage.recipeFor(*this, page);
            !recipe.isEmpty())
            due.insert(stage.name, recipe);
    }
    if (due.contains(ocrStage.name) && !page.ocr.redoesText && sourceOfText(page))
        due.remove(ocrStage.name);
    const Conversion *conversion = due.isEmpty() ? nullptr : conversionOf(page);
    return conversion && !conversion->master ? StageRecipes() : due;
}

bool Item::isWaiting(const Page &page) const
{
    return !page.excluded && (!conversionOf(page) || !dueStagesOf(page).isEmpty());
}

bool Item::waitsForOcrAlone(const Page &page) const
{
    return !page.excluded && !page.ocr.models.isEmpty() && conversionOf(page) &&
           dueStagesOf(page).keys() == QStringList{ocrStage.name};
}

QStringList Item::warningsOf(const Page &page) const
{
    const Master *master = masterOf(page);
    QStringList found = master ? master->warnings : QStringList();
    for (const Stage &stage : stagesAfterMaster()) {
        if (const StageResult *result = resultOf(page, stage); result && !result->error.isEmpty())
            found.append(result->error);
    }
    return found;
}

void Item::noteResults(PageKey page, const Conversion &conversion, const StageResults &stages)
{
    conversions.insert(page, conversion);
    if (!stages.isEmpty())
        stageResults[page].insert(stages);
}

void Item::dropResultsOf(PageKey page)
{
    conversions.remove(page);
    stageResults.remove(page);
}

void Item::dropResults()
{
    conversions.clear();
    stageResults.clear();
}

} // namespace recto
