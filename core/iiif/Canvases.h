#pragma once

#include <QJsonObject>
#include <QRect>

namespace recto::iiif {

/// What a viewer needs of one canvas.
struct Canvas {
    QString id;
    QString label;
    QString service; ///< An Image API service, if the image has one.
    QString image;   ///< Otherwise the image itself.
    QSize size;

    bool operator==(const Canvas &) const = default;
};

/// A sequence of pages to look at.
struct Presentation {
    QString label;
    QList<Canvas> canvases;
    QString searchService; ///< Of Content Search 1.
    bool readsFromRight = false;

    bool operator==(const Presentation &) const = default;
};

/// Reads a manifest or an info.json, of version 2 or 3. Throws Error.
Presentation presentationOf(const QJsonObject &document);

struct SearchHit {
    QString canvas;
    QList<QRect> boxes; ///< In the canvas's coordinates.
    QString passage;    ///< The words that were found, among their neighbours.
};

/// Reads an answer of Content Search 1.
QList<SearchHit> searchHitsOf(const QJsonObject &list);

} // namespace recto::iiif
