#pragma once

#include <QStringList>

namespace recto::app {

enum class ExitStatus { Done = 0, SomeFailed = 1, WrongCall = 2 };

// Each takes the arguments after its name, and may throw Error or UsageError.

ExitStatus runWindow(const QStringList &arguments);
ExitStatus runAdd(const QStringList &arguments);
ExitStatus runEdit(const QStringList &arguments);
ExitStatus runSplit(const QStringList &arguments);
ExitStatus runJoin(const QStringList &arguments);
ExitStatus runList(const QStringList &arguments);
ExitStatus runCollections(const QStringList &arguments);
ExitStatus runText(const QStringList &arguments);
ExitStatus runSearch(const QStringList &arguments);
ExitStatus runModels(const QStringList &arguments);
ExitStatus runCheck(const QStringList &arguments);
ExitStatus runRemove(const QStringList &arguments);
ExitStatus runRelink(const QStringList &arguments);
ExitStatus runBuild(const QStringList &arguments);
ExitStatus runServe(const QStringList &arguments);
ExitStatus runSpaces(const QStringList &arguments);
ExitStatus runRoles(const QStringList &arguments);
ExitStatus runSubmit(const QStringList &arguments);
ExitStatus runVerify(const QStringList &arguments);
ExitStatus runWithdraw(const QStringList &arguments);
ExitStatus runExport(const QStringList &arguments);

} // namespace recto::app
