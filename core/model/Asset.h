#pragma once

#include "core/model/Item.h"

namespace recto {

/// An included page as a DLCS knows it. It follows from its item and is never edited itself.
struct Asset {
    Page page; ///< With the label that it goes by.
    FieldTexts fields;
    std::optional<Master> master;
    QString error;      ///< Why converting failed. With neither this nor a master, the page waits.
    QString textDigest; ///< See Item::textDigestOf().

    QString id() const { return fields[Field::Id]; }

    /// The fields that are set, under their DLCS names, with numbers as numbers.
    QJsonObject fieldsAsJson() const;
};

/// In the item's order.
QList<Asset> assetsOf(const Item &item);

} // namespace recto
