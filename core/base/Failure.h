#pragma once

#include <QString>

#include <exception>

namespace recto {

/// Words any exception for the user, as whole sentences. Fronts show this, never `what()`.
QString messageOf(const std::exception &error);

bool isLackOfMemory(const std::exception &error);

} // namespace recto
