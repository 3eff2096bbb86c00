#pragma once

#include "core/base/Error.h"

#include <QMap>
#include <QTest>

#include <functional>
#include <memory>

namespace recto::test {

using SuiteFactory = std::function<std::unique_ptr<QObject>()>;

QMap<QString, SuiteFactory> &suites();

/// The message of the Error that `work` throws, or "(no error)".
QString errorOf(const std::function<void()> &work);

/// A function, so that the temporary a text may be part of lives until the check is over.
template <typename Part>
bool verifyContains(const QString &text, const Part &part, const char *statement, const char *file,
                    int line)
{
    return QTest::qVerify(text.contains(part), statement, qPrintable(text), file, line);
}

} // namespace recto::test

/// Makes a test class runnable as `recto_tests Class`.
#define RECTO_SUITE(Class)                                                                         \
    static const auto registered##Class =                                                          \
        recto::test::suites().insert(#Class, [] { return std::make_unique<Class>(); });

/// Fails, showing the whole text, unless it contains `part`.
#define VERIFY_CONTAINS(text, part)                                                                \
    do {                                                                                           \
        if (!recto::test::verifyContains(text, part, #text " contains " #part, __FILE__,           \
                                         __LINE__))                                                \
            return;                                                                                \
    } while (false)
