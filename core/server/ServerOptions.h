#pragma once

#include <QStringList>

namespace recto {

struct ServerOptions {
    static constexpr quint16 usualPort = 8182;

    quint16 port = 0;
    QString mount;                   ///< A path that goes before every route; may be empty.
    QString imageSegment = "iiif/3"; ///< The path of the Image API 3; may be empty.
    bool isLenient = false;          ///< Whether that path takes version 2's spellings too.

    bool automates = false;     ///< Whether the host is to start the automation API,
    QStringList allowedOrigins; ///< and where that may fetch from.

    /// Follows the mount, for the routes that need no token.
    QString secret;

    // In the user's settings. These throw Error.
    static ServerOptions saved();
    void save() const;

    /// The saved ones, with a secret: any web page may send requests here.
    static ServerOptions ofWindow();

    /// Without slashes at its ends. Throws Error unless it is a plain path.
    static QString cleanedPath(const QString &path);

    /// What no other program or web page could guess.
    static QString newSecret();
};

} // namespace recto
