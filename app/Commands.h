#pragma once

#include <QStringList>

namespace recto::app {

enum class ExitStatus { Done = 0, SomeFailed = 1, WrongCall = 2 };

// Each takes the arguments after its name, and may throw Error or UsageError.

ExitStatus runWindow(const QStringList &arguments);
ExitStatus runAdd(const QStringList &arguments);
ExitStatus runList(const QStringList &arguments);

} // namespace recto::app
