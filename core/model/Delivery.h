#pragma once

#include <QJsonObject>

#include <optional>

namespace recto {

/// How a DLCS is to deliver an item's assets, and to whom.
struct Delivery {
    QStringList roles;
    QStringList tags;
    std::optional<int> maxUnauthorised;

    bool operator==(const Delivery &) const = default;
    QJsonObject toJson() const;
    static Delivery fromJson(const QJsonObject &json);
};

} // namespace recto
