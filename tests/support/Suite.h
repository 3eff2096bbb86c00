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

} // namespace recto::test

/// Makes a test class runnable as `recto_tests Class`.
#define RECTO_SUITE(Class)                                                                         \
    static const auto registered##Class =                                                          \
        recto::test::suites().insert(#Class, [] { return std::make_unique<Class>(); });

/// Fails, showing the whole text, unless it contains `part`.
#define VERIFY_CONTAINS(text, part)                                                                \
    do {                                                                                           \
        const QString searchedText = (text);                                                       \
        QVERIFY2(searchedText.contains(part), qPrintable(searchedText));                           \
    } while (false)
