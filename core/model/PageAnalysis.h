#pragma once

#include <QJsonObject>
#include <QPointF>
#include <QSize>

#include <optional>

namespace recto {

/// What a look at a page's source has found. Places are in the pixels of the turned source.
struct PageAnalysis {
    enum class Ground {
        None,   ///< The leaf fills the picture.
        Found,  ///< `leaf` is set.
        Unsure, ///< There may be one, but cropping to it could cut into the page.
    };

    QSize decodedSize;
    Ground ground = Ground::None;
    QList<QPointF> leaf;    ///< Its corners, clockwise from the top left.
    QList<QPointF> content; ///< Points around its text and pictures.

    // Degrees clockwise that would straighten it; nothing without lines.
    std::optional<double> slant;
    std::optional<double> leftSlant;
    std::optional<double> rightSlant;

    std::optional<double> gutter; ///< Of an opening, as a share of the picture's width.
    bool isGutterDoubtful = false;
    int uprightTurn = 0; ///< 90 or 270 if its lines run up or down.
    QByteArray print;    ///< Alike for two scans of one page; empty if it has too little on it.

    /// Whether the two are scans of one page.
    bool resembles(const PageAnalysis &other) const;

    QString toText() const;
    static PageAnalysis fromText(const QString &text);
};

} // namespace recto
