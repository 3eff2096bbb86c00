#pragma once

#include <QJsonObject>
#include <QMap>
#include <QSet>
#include <QSize>

namespace recto::site {

/// What a site's pages and manifests refer to. Anyone may have changed those, so only places of the
/// forms that Recto writes come out, and none leads out of the site.
struct NamedFiles {
    QSet<QString> files;         ///< What is loaded, or offered for download.
    QMap<QString, QSize> images; ///< Folders of tiles, each with its canvas's size.
    QSet<QString> pages;         ///< Of the items and lists that are linked to.

    /// Not its covers, which are their items'.
    void addPage(const QString &place, const QByteArray &html);
    void addManifest(const QByteArray &json);
    void addBook(const QByteArray &script);

    /// Those among `files`.
    QStringList books() const;
    QStringList filesAndImages() const { return files.values() + images.keys(); }
};

/// The script that hands an item's page what its viewer shows.
QByteArray bookScriptOf(const QJsonObject &book);

/// Whether a place has one of the forms in which Recto names a file or an image by its content.
bool isNamedByContent(const QString &place);

/// Only a download can be empty by rights, and then its place tells.
bool mayBeEmpty(const QString &place);

/// The size that an info.json states; empty if it is none that Recto could have cut into tiles.
QSize tiledSizeIn(const QJsonObject &info);

} // namespace recto::site
