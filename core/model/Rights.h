#pragma once

#include <QString>

#include <optional>

namespace recto {

/// IIIF wants these URIs with http, whatever the browser shows.
QString canonicalRights(const QString &uri);

/// Whether IIIF takes it as `rights`, once it is made canonical.
bool isRightsUri(const QString &uri);

/// The canonical URI for such a URI, or for a name such as "CC BY-NC 4.0" or "Public Domain Mark".
/// A licence's name must give its version.
std::optional<QString> rightsNamed(const QString &text);

/// As "CC BY-NC 4.0" or "In Copyright".
QString rightsInWords(const QString &uri);

} // namespace recto
