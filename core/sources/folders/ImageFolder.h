#pragma once

#include "core/model/Item.h"

#include <QFileInfoList>

namespace recto {

class TextFinder;

/// A folder's images, on their way to being an item.
struct ImageFolder {
    QString path;
    QString name;
    QFileInfoList images; ///< One for each page, in order.
    QStringList others;   ///< The names of the files that are no images.
    QStringList notices;
    bool isKnown = false;      ///< It has been added before.
    bool hasVersions = false;  ///< Other folders were passed over for it.
    bool namesVersion = false; ///< Its name only tells it from those, though it has other words.
    QString namesake;          ///< The folder that it is named after: itself, or one above.

    /// Takes the best of the files that are one page: the same stem in several formats, raw files
    /// and backups. Those that are pages already, as `earlier` names them, stay so.
    static ImageFolder of(const QString &path, const QFileInfoList &images,
                          const QStringList &others, const std::optional<QStringList> &earlier);

    /// Puts files of another folder among its own, where their names belong.
    void borrow(const QFileInfoList &files);

    Item plan(TextFinder &texts) const;
};

} // namespace recto
