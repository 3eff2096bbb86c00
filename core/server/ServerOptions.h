#pragma once

#include <QString>

namespace recto {

struct ServerOptions {
    quint16 port = 0;
    QString mount;                   ///< A path that goes before every route; may be empty.
    QString imageSegment = "iiif/3"; ///< The path of the Image API 3; may be empty.
    bool isLenient = false;          ///< Whether that path takes version 2's spellings too.

    // In the user's settings. These throw Error.
    static ServerOptions saved();
    void save() const;

    /// The saved ones, with a secret added to the mount: any web page may send requests here.
    static ServerOptions ofWindow();

    /// Without slashes at its ends. Throws Error unless it is a plain path.
    static QString cleanedPath(const QString &path);

    /// A mount that no other program or web page could guess.
    static QString secretMount();
};

} // namespace recto
