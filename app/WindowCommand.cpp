#include "app/Commands.h"

namespace recto::app {

ExitStatus runWindow(const QStringList &)
{
    return ExitStatus::WrongCall;
}

} // namespace recto::app
