#pragma once

#include "core/publish/dlcs/DlcsPublisher.h"

namespace recto {

using Submission = DlcsPublisher; ///< Its released name.

} // namespace recto
