#pragma once

#include "tests/support/Desk.h"

namespace recto::test {

/// Runs the real program on the desk's workspace. `prepare` is called in its process just before.
/// The status is minus the signal that ended it, if one did.
Run runPrepared(const Desk &desk, const QStringList &arguments,
                const std::function<void()> &prepare);

// Preparations.

/// Fails writes past that size as a full disk does, and needs no privileges.
std::function<void()> limitingFileSize(qint64 bytes);

/// With no path, standard output is closed.
std::function<void()> printingTo(const QString &path);

/// The system sends the signal at the very moment, so that no test depends on timing.
std::function<void()> signalledOnReadingIn(const QString &folder, int signal);
std::function<void()> signalledOnChanging(const QString &folder, int signal);

/// The checksum of every file below a folder, by relative path.
QMap<QString, QString> contentsOf(const QString &folder);

} // namespace recto::test
