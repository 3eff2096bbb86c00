#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QRect>

#include <optional>

namespace recto {

/// A rectangle on the turned and straightened page, as the page stood when it was drawn. So it
/// stays on what it covers when the page is turned, or decoded at another size.
struct PictureArea {
    QRect rect;
    QSize frame; ///< The page's size then; not valid if that was unknown.
    int rotation = 0;
    double slant = 0;

    /// On the page as it is turned now, leaving the slant aside.
    QRectF on(QSize decodedSize, int presentRotation) const;

    bool operator==(const PictureArea &) const = default;
};

QJsonArray toJson(const PictureArea &area);
PictureArea pictureAreaFromJson(const QJsonValue &json);

/// What the curator has done to a page's picture. imaging/Transform.h carries it out.
struct PageTransform {
    int rotation = 0; ///< Degrees clockwise: 0, 90, 180 or 270.
    double slant = 0; ///< Degrees clockwise by which it is then straightened, about its middle.
    std::optional<PictureArea> half;
    std::optional<PictureArea> crop;
    QList<PictureArea> redactions;

    /// Whether the source's own bytes may stand for the page.
    bool isIdentity() const { return *this == PageTransform(); }

    /// Whether the source shows something that the page must not.
    bool conceals() const { return half || crop || !redactions.isEmpty(); }

    /// What is left of the turned and straightened page. It may be empty.
    QRect keptRect(QSize decodedSize) const;

    bool operator==(const PageTransform &) const = default;
};

QSize turnedSize(QSize decodedSize, int rotation);

/// Only what is set. Recipes are made of this, so a new edit leaves other pages' results standing.
QJsonObject toJson(const PageTransform &transform);
PageTransform pageTransformFromJson(const QJsonObject &json);

} // namespace recto
