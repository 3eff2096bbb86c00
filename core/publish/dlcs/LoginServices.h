#pragma once

#include "core/publish/Publisher.h"

namespace recto {

class PublishedLinks;

/// Names the DLCS's login services on a restricted item's images and recordings, so that a viewer
/// can let readers in. Returns false if the DLCS has none for it. Throws Error.
bool addLoginServices(QJsonObject &manifest, const Item &item, const PublishedLinks &links,
                      const SubmissionOptions &options);

} // namespace recto
