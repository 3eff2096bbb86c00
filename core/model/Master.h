#pragma once

#include <QJsonObject>
#include <QSize>

#include <optional>

namespace recto {

/// A page's encoded file: what the viewer shows and what is uploaded.
struct Master {
    QString file; ///< Absolute. Its name changes whenever its bytes do.
    QString mediaType;
    QSize size;
    qint64 bytes = 0;
    QString sha256;
    QStringList warnings;
    double dpi = 0; ///< 0 if the source does not say.
    bool isBlank = false;

    bool operator==(const Master &) const = default;
    QJsonObject toJson() const;
    static Master fromJson(const QJsonObject &json);
};

/// How converting a page ended: with a master or with an error.
struct Conversion {
    QString recipe; ///< See Item::recipeFor().
    std::optional<Master> master;
    QString error;

    bool operator==(const Conversion &) const = default;
};

} // namespace recto
