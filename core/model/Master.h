#pragma once

#include <QJsonObject>
#include <QRect>

#include <optional>

namespace recto {

/// An image file that Recto encoded, and so can decode by region and resolution.
struct Picture {
    QString file; ///< Absolute. Its name changes whenever its bytes do.
    QSize size;

    bool operator==(const Picture &) const = default;
};

/// An asset's file: what is uploaded and, if Recto encoded it, what the viewer shows.
struct Master {
    QString file; ///< Absolute. Its name changes whenever its bytes do.
    QString mediaType;
    QSize size{0, 0};
    qint64 bytes = 0;
    QString sha256;
    QStringList warnings;
    double dpi = 0;      ///< 0 if the source does not say.
    double duration = 0; ///< In seconds, of sound or video.
    bool isBlank = false;
    bool isOriginal = false;        ///< The source file's own bytes.
    std::optional<Picture> preview; ///< Stands in for an original: a small copy or a poster frame.

    QSize decodedSize;   ///< The page's, before its transform.
    QString fingerprint; ///< By which a PDF's page is known again when the file has changed.
    QRect crop; ///< In the turned and straightened source, if the page is only part of that.
    bool isBitonal = false; ///< Whether the source is black and white alone.

    /// What there is to look at.
    std::optional<Picture> picture() const { return isOriginal ? preview : Picture{file, size}; }
    QString derivativeFolder() const { return file + ".derivatives"; }

    /// All that it has on the disk.
    QStringList files() const;

    bool operator==(const Master &) const = default;
    QJsonObject toJson() const;
    static Master fromJson(const QJsonObject &json);
};

/// How converting a page ended: with a master or with an error.
struct Conversion {
    QString recipe; ///< See Item::recipeFor().
    std::optional<Master> master;
    QString error;
    bool needsPassword = false; ///< Not stored.

    bool operator==(const Conversion &) const = default;
};

} // namespace recto
