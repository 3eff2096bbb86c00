#pragma once

#include "core/iiif/ImageRenderer.h"
#include "core/iiif/Links.h"
#include "core/server/Http.h"
#include "core/server/ServerOptions.h"

#include <stop_token>

namespace recto {

class Workspace;
struct StoredAsset;

/// One request and what a route may use to answer it.
struct RouteCall {
    const http::Request &request;
    QStringList path; ///< Below the mount.
    QString root;     ///< The server's URL with the mount.
    const ServerOptions &options;
    const Workspace &workspace;
    iiif::ImageRenderer &renderer;
    std::stop_token stop; ///< The server is closing.

    iiif::LocalLinks links() const { return {root, options.imageSegment}; }

    /// The URL of the first `count` segments of the path, which must be safe in one.
    QString urlUpTo(qsizetype count) const { return root + '/' + path.mid(0, count).join('/'); }

    /// An asset that has its master. Throws iiif::NotFound.
    StoredAsset convertedAsset(const QString &id) const;
};

// Each declines with nothing if the path is not its own. They throw iiif::BadRequest,
// iiif::NotFound or http::Refusal.

/// /iiif/3/… and /iiif/2/…
std::optional<http::Response> imageRoutes(const RouteCall &call);

/// Manifests, collections, ALTO and search under /iiif/.
std::optional<http::Response> presentationRoutes(const RouteCall &call);

/// /iiif-img, /thumbs, /file and /iiif-av, as a DLCS would answer them.
std::optional<http::Response> channelRoutes(const RouteCall &call);

/// /preview/…: the workspace as a site would show it.
std::optional<http::Response> previewRoutes(const RouteCall &call);

/// Answers for the image service whose identifier is the path's segment at `idIndex`.
http::Response serveImage(const RouteCall &call, qsizetype idIndex, const Picture &picture,
                          iiif::Dialect dialect);

} // namespace recto
