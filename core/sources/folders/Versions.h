#pragma once

#include "core/sources/folders/ImageFolder.h"

namespace recto {

/// Of folders that hold the same pages in several qualities, such as "ms1/master" and
/// "ms1/access", keeps the best, with a notice and with any pages that only the others have. One
/// that has been added before is always kept. The keys are the folders' origins.
void passOverLesserVersions(QMap<QString, ImageFolder> &folders);

} // namespace recto
