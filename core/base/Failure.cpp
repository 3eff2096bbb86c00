#include "core/base/Failure.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"

#include <system_error>

namespace recto {

bool isLackOfMemory(const std::exception &error)
{
    // A thread that gets no stack is reported as "try again".
    if (const auto *system = dynamic_cast<const std::system_error *>(&error))
        return system->code() == std::errc::not_enough_memory ||
               system->code() == std::errc::resource_unavailable_try_again;
    return dynamic_cast<const std::bad_alloc *>(&error) != nullptr;
}

QString messageOf(const std::exception &error)
{
    if (const auto *own = dynamic_cast<const Error *>(&error))
        return own->message();
    if (isLackOfMemory(error))
        return Tr::tr("There is not enough memory. Close other programs, or work on less at a "
                      "time, then try again.");
    return Tr::tr("Something unexpected went wrong (%1). Try again, and report it if it recurs.")
        .arg(QString::fromUtf8(error.what()).simplified());
}

} // namespace recto
