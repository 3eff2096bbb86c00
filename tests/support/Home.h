#pragma once

#include <QTemporaryDir>

namespace recto::test {

/// Keeps this process and its children from the settings, data, secrets and language of whoever
/// runs it. Make it before the application.
class Home
{
public:
    Home();

private:
    QTemporaryDir m_folder;
};

} // namespace recto::test
