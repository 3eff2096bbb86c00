#pragma once

#include "core/model/Delivery.h"

namespace recto::ui {

/// As in "Restricted (Staff)".
QString accessWithRoles(const Delivery &delivery);

/// A sentence on who will see what is submitted. A site takes nothing that is restricted.
QString audienceInWords(const Delivery &delivery, bool isForSiteAlone);

} // namespace recto::ui
