#include "tests/support/HeldWorkers.h"

#include "tests/support/Desk.h"

#include <QCoreApplication>
#include <QFile>

#include <csignal>

namespace recto::test {
namespace {

void signalWorkers(int number)
{
    for (const qint64 child : childrenOf(QCoreApplication::applicationPid())) {
        QFile arguments(QString("/proc/%1/cmdline").arg(child));
        if (arguments.open(QIODevice::ReadOnly) &&
            arguments.readAll().split('\0').value(1) == "worker")
            ::kill(pid_t(child), number);
    }
}

} // namespace

HeldWorkers::HeldWorkers()
    : m_holder([](const std::stop_token &stop) {
        for (; !stop.stop_requested(); std::this_thread::sleep_for(std::chrono::milliseconds(10)))
            signalWorkers(SIGSTOP);
        signalWorkers(SIGCONT);
    })
{
}

} // namespace recto::test
