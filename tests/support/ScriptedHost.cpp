#include "tests/support/ScriptedHost.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "tests/support/Servers.h"

namespace recto::test {

ScriptedHost::ScriptedHost(const QString &folder, const QJsonObject &habits)
{
    makeFolder(folder);
    m_process.setStandardErrorFile(QProcess::nullDevice());
    m_process.start("/usr/bin/python3", {"-B", RECTO_TESTS_DIR "/support/scripted_host.py", folder,
                                         compactJson(habits)});
    m_url = firstLineOf(m_process);
}

ScriptedHost::~ScriptedHost()
{
    m_process.kill();
    m_process.waitForFinished();
}

} // namespace recto::test
