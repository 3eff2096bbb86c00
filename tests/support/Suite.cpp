#include "tests/support/Suite.h"

namespace recto::test {

QMap<QString, SuiteFactory> &suites()
{
    static QMap<QString, SuiteFactory> registered;
    return registered;
}

QString errorOf(const std::function<void()> &work)
{
    try {
        work();
    } catch (const Error &error) {
        return error.message();
    }
    return "(no error)";
}

} // namespace recto::test
