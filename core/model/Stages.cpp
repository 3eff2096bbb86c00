#include "core/model/Stages.h"

#include "core/base/Json.h"
#include "core/model/Item.h"

namespace recto {
namespace {

/// What decides where things lie on the master.
QString geometryOf(const Item &item, const Page &page)
{
    QString recipe;
    if (!page.isIdentity()) {
        const QJsonObject edits = toJson(page.transform());
        for (const QString &name : edits.keys()) {
            const QByteArray list =
                QJsonDocument(QJsonArray{edits[name]}).toJson(QJsonDocument::Compact);
            recipe += ' ' + name + '=' + list.mid(1).chopped(1);
        }
    }
    if (page.frame && item.encoding.dpi)
        recipe += " dpi=" + QString::number(*item.encoding.dpi);
    if (page.frame && item.encoding.box == PageBox::Media)
        recipe += " box=media";
    return recipe;
}

QString textRecipeFor(const Item &item, const Page &page)
{
    if (!page.mediaType.isEmpty() || (!page.frame && page.sidecars.isEmpty()))
        return {};
    QString recipe = page.stamp;
    for (const QString &sidecar : page.sidecars)
        recipe += " text=" + sidecar.section('/', -2, -2); // Its folder is named by its checksum.
    return recipe + geometryOf(item, page);
}

QString ocrRecipeFor(const Item &item, const Page &page)
{
    if (page.ocr.models.isEmpty() || !page.mediaType.isEmpty() || !page.damage.isEmpty())
        return {};
    return page.stamp + " ocr=" + page.ocr.models + geometryOf(item, page);
}

QString analysisRecipeFor(const Item &item, const Page &page)
{
    if (!page.mediaType.isEmpty() || !page.damage.isEmpty())
        return {};
    Page turned{page.listing()};
    turned.rotation = page.rotation;
    return page.stamp + geometryOf(item, turned);
}

} // namespace

const Stage textStage{QLatin1StringView("text"), textRecipeFor};
const Stage ocrStage{QLatin1StringView("ocr"), ocrRecipeFor};
const Stage analysisStage{QLatin1StringView("analysis"), analysisRecipeFor};

QString masterRecipeFor(const Item &item, const Page &page)
{
    if (!item.obstacleTo(page).isEmpty())
        return page.stamp + (page.damage.isEmpty() ? " refused" : " damaged");
    if (item.keepsOriginal(page))
        return page.stamp + " original";
    return page.stamp + ' ' + infoOf(item.encoding.format).name + geometryOf(item, page);
}

const QList<Stage> &stagesAfterMaster()
{
    static const QList<Stage> stages{textStage, ocrStage};
    return stages;
}

OcrSummary OcrSummary::of(const PageText &text)
{
    qsizetype words = 0;
    qsizetype doubtful = 0;
    for (const TextLine &line : text) {
        words += line.size();
        doubtful += std::count_if(line.begin(), line.end(), std::mem_fn(&Word::isDoubtful));
    }
    return {digestOf(text), words == 0 ? 0 : int(100 * doubtful / words)};
}

QString OcrSummary::toText() const
{
    return digest.isEmpty() ? QString() : digest + ' ' + QString::number(doubtfulPercent);
}

OcrSummary OcrSummary::fromText(const QString &text)
{
    return {text.section(' ', 0, 0), text.section(' ', 1).toInt()};
}

} // namespace recto
