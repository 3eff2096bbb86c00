#pragma once

#include "core/publish/AccessCheck.h"

namespace recto::app {

/// Prints the headline, each asset that is at fault with the worst first, and the advice.
void printAccessCheck(const AccessCheck &check);

/// `exposed` and `leftOut`, the ids, and `access`, an object for each asset that was tried.
QJsonObject accessCheckAsJson(const AccessCheck &check);

} // namespace recto::app
