#pragma once

#include "core/net/Retry.h"
#include "core/publish/Destination.h"
#include "core/publish/Sighting.h"

// What a host does with a site's public address, as a stranger finds it. A browser takes another
// scheme, host or port for another site, and lets a page load that one's tiles only by CORS.
// These throw net::Cancelled, and nothing else.

namespace recto {

/// The address under which visitors end up, if it is another origin's; else empty, as also when the
/// host cannot be reached. It asks for `place`, which need not exist yet.
QString finalAddressOf(const QString &siteAddress, const net::Patience &patience,
                       const QString &place = "items/recto/manifest.json");

/// Why nothing is sent to such a site, and what to do.
QString refusalOfRedirect(const QString &siteAddress, const QString &finalAddress);

/// A name that was made from the address follows it.
Destination withSiteAddress(Destination destination, const QString &address);

/// `sighting` of an item's page at `link`, made a fault if its address redirects so.
Sighting withRedirectsChecked(const Sighting &sighting, const QString &link,
                              const net::Patience &patience);

/// What to set on the host so that viewers on other sites can open `manifest`; empty if they can,
/// or if it cannot be fetched.
QString adviceOnCors(const QString &manifest, const net::Patience &patience);

} // namespace recto
