#pragma once

#include <thread>

namespace recto::test {

/// Halts this process's workers, and any that start, so that conversion is under way for as long as
/// a test needs, however fast the machine.
class HeldWorkers
{
public:
    HeldWorkers();

    /// Lets them go on, as the destructor does.
    void release() { m_holder = {}; }

private:
    std::jthread m_holder;
};

} // namespace recto::test
