#pragma once

#include <QJsonObject>

namespace recto {

/// What the curator has done to a page's picture. imaging/Transform.h carries it out.
struct PageTransform {
    int rotation = 0; ///< Degrees clockwise: 0, 90, 180 or 270.

    /// Whether the source's own bytes may stand for the page.
    bool isIdentity() const { return *this == PageTransform(); }

    bool operator==(const PageTransform &) const = default;
};

/// Only what is set. Recipes are made of this, so a new edit leaves other pages' results standing.
QJsonObject toJson(const PageTransform &transform);
PageTransform pageTransformFromJson(const QJsonObject &json);

} // namespace recto
