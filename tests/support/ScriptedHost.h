#pragma once

#include <QJsonObject>
#include <QProcess>

namespace recto::test {

/// A web server over a folder, on loopback, with the habits that tests/support/scripted_host.py
/// lists.
class ScriptedHost
{
public:
    ScriptedHost(const QString &folder, const QJsonObject &habits);
    ~ScriptedHost();
    Q_DISABLE_COPY_MOVE(ScriptedHost)

    QString url() const { return m_url; }

private:
    QProcess m_process;
    QString m_url;
};

} // namespace recto::test
