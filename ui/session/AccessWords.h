#pragma once

#include "core/model/Delivery.h"

namespace recto::ui {

/// As in "Restricted (https://example.org/roles/staff)".
inline QString accessWithRoles(const Delivery &delivery)
{
    return delivery.accessInWords() +
           (delivery.roles.isEmpty() ? QString() : " (" + delivery.roles.join(", ") + ')');
}

} // namespace recto::ui
