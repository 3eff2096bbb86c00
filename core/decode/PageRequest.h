#pragma once

#include "core/model/Item.h"

namespace recto {

/// All that it takes to read one page, with no workspace at hand.
struct PageRequest {
    QString path;
    QString stamp;
    int frame = 0;
    PageTransform transform;
    Encoding encoding;
    QString password;
    bool keepsOriginal = false;
    QString mediaType; ///< See Page::mediaType.
    QStringList sidecars;
    QString damage; ///< See Item::obstacleTo().
    int enoughPixels =
        0; ///< If set, a decoder may give a smaller raster, with a longer side than this.
    QString ocrModels;

    /// Whether a JPEG in the source may be the master as it is.
    bool mayKeepJpeg() const
    {
        return encoding.format == MasterFormat::Jpeg && transform.isIdentity();
    }

    /// Throws Error unless the file is as it was when the page was planned.
    void requireUnchanged() const;

    static PageRequest of(const Item &item, const Page &page, const QString &password);
    QJsonObject toJson() const;
    static PageRequest fromJson(const QJsonObject &json);
};

} // namespace recto
