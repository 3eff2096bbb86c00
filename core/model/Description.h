#pragma once

#include <QJsonObject>

namespace recto {

struct MetadataEntry {
    QString label;
    QString value;

    bool operator==(const MetadataEntry &) const = default;
};

/// What a manifest says about its item.
struct Description {
    QString label;
    QList<MetadataEntry> metadata;

    bool operator==(const Description &) const = default;
    QJsonObject toJson() const;
    static Description fromJson(const QJsonObject &json);
};

} // namespace recto
