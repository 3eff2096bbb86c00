#include "core/model/PageFinding.h"

#include "core/model/Asset.h"

namespace recto {

std::optional<PageKey> pageCalled(const Item &item, const QString &text)
{
    const QList<Asset> assets = assetsOf(item);
    const QString wanted = text.simplified();
    // "IV" and "iv" may both be there.
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (const Asset &asset : assets) {
            if (asset.page.label.compare(wanted, sensitivity) == 0)
                return asset.page.key;
        }
    }
    const int number = wanted.toInt();
    return number >= 1 && number <= assets.size() ? std::optional(assets[number - 1].page.key)
                                                  : std::nullopt;
}

} // namespace recto
