#include "core/model/Asset.h"

#include "core/model/Namer.h"
#include "core/model/PageLabels.h"

namespace recto {

QJsonObject Asset::fieldsAsJson() const
{
    QJsonObject json;
    for (const Field field : allFields) {
        if (const QString value = fields[field]; !value.isEmpty())
            json[fieldName(field)] = isNumberField(field) ? QJsonValue(value.toInt()) : value;
    }
    return json;
}

QList<Asset> assetsOf(const Item &item)
{
    const Namer namer(item);
    QList<Asset> assets;
    const QStringList labels = pageLabelsOf(item);
    for (qsizetype index = 0; index < item.pages.size(); ++index) {
        const Page &page = item.pages[index];
        if (page.excluded)
            continue;
        Asset asset{page};
        asset.page.label = labels[index];
        for (const Field field : allFields) {
            if (const QString value = namer.value(field, page, assets.size()); !value.isEmpty())
                asset.fields[field] = value;
        }
        if (const Conversion *conversion = item.conversionOf(page)) {
            asset.master = conversion->master;
            asset.error = conversion->error;
        }
        if (asset.master)
            asset.master->warnings = item.warningsOf(page);
        asset.textDigest = item.textDigestOf(page);
        assets.append(std::move(asset));
    }
    return assets;
}

} // namespace recto
