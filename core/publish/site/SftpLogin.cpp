#include "core/publish/site/SftpLogin.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/publish/site/HostKeys.h"

#include <QDir>

#include <libssh/libssh.h>

namespace recto {
namespace {

constexpr int passwordMethods = SSH_AUTH_METHOD_PASSWORD | SSH_AUTH_METHOD_INTERACTIVE;

/// What there is to log in with.
class SshCredentials
{
public:
    SshCredentials(const QString &keyFile, const KeyPair &secrets)
        : m_password(secrets.secret.toUtf8())
        , m_passphrase(secrets.passphrase.toUtf8())
    {
        if (keyFile.isEmpty())
            return;
        const QByteArray text = readFile(keyFile);
        // A lone secret that a locked key needs is its passphrase, which no server is to see.
        if (!unlock(text, m_passphrase) &&
            (!m_passphrase.isEmpty() || !unlock(text, std::exchange(m_password, {}))))
            throw net::Interruption(Tr::tr("%1 is not a private key in OpenSSH's format, or its "
                                           "passphrase is wrong or missing.")
                                        .arg(QDir::toNativeSeparators(keyFile)));
    }

    int methods() const
    {
        return int(SSH_AUTH_METHOD_PUBLICKEY) | (m_password.isEmpty() ? 0 : passwordMethods);
    }

    int offerKey(ssh_session session) const
    {
        // A passphrase, even an empty one, keeps libssh from asking on the terminal.
        return m_key ? ssh_userauth_publickey(session, nullptr, m_key.get())
                     : ssh_userauth_publickey_auto(session, nullptr, m_passphrase.constData());
    }

    int offerPassword(ssh_session session) const
    {
        if ((ssh_userauth_list(session, nullptr) & SSH_AUTH_METHOD_PASSWORD) != 0)
            return ssh_userauth_password(session, nullptr, m_password.constData());
        // Some servers ask for it as a question. A second question would be for something else.
        int status = ssh_userauth_kbdint(session, nullptr, nullptr);
        for (int answered = 0; status == SSH_AUTH_INFO;
             status = ssh_userauth_kbdint(session, nullptr, nullptr)) {
            const int questions = ssh_userauth_kbdint_getnprompts(session);
            answered += questions;
            if (answered > 1 || (questions == 1 && ssh_userauth_kbdint_setanswer(
                                                       session, 0, m_password.constData()) != 0))
                return SSH_AUTH_ERROR;
        }
        return status;
    }

private:
    bool unlock(const QByteArray &text, const QByteArray &passphrase)
    {
        ssh_key key = nullptr;
        ssh_pki_import_privkey_base64(text.constData(), passphrase.constData(), nullptr, nullptr,
                                      &key);
        m_key.reset(key);
        return key != nullptr;
    }

    QByteArray m_password;
    QByteArray m_passphrase;
    std::unique_ptr<ssh_key_struct, void (*)(ssh_key)> m_key{nullptr, ssh_key_free};
};

QString adviceOnLogin(int taken, int wanted)
{
    if (taken == SSH_AUTH_METHOD_PUBLICKEY && (wanted & passwordMethods) != 0)
        return Tr::tr("It took the key, and wants the right password too (RECTO_SFTP_PASSWORD).");
    if (taken == passwordMethods && (wanted & SSH_AUTH_METHOD_PUBLICKEY) != 0)
        return Tr::tr("It took the password, and wants the right key too: a key file (--ssh-key), "
                      "or one in your SSH agent.");
    return Tr::tr("Check the user's name, and give a key file (--ssh-key), a key in your SSH "
                  "agent, or the password (RECTO_SFTP_PASSWORD).");
}

} // namespace

QString logInOverSsh(ssh_session session, const SiteSettings &site, const KeyPair &secrets,
                     const std::function<void()> &onAnswer)
{
    if (ssh_userauth_none(session, nullptr) == SSH_AUTH_SUCCESS)
        return {};
    const SshCredentials credentials(absoluteLocation(site.keyFile), secrets);
    int untried = credentials.methods();
    int wanted = ssh_userauth_list(session, nullptr);
    int taken = 0;
    while ((wanted & untried) != 0 && ssh_is_connected(session) != 0) {
        onAnswer();
        const bool isKey = (wanted & untried & SSH_AUTH_METHOD_PUBLICKEY) != 0;
        const int method = isKey ? int(SSH_AUTH_METHOD_PUBLICKEY) : passwordMethods;
        untried &= ~method;
        if ((isKey ? credentials.offerKey(session) : credentials.offerPassword(session)) ==
            SSH_AUTH_SUCCESS)
            return {};
        // libssh reports an agent's key as denied if more is wanted. The server's list tells.
        wanted = ssh_userauth_list(session, nullptr);
        taken |= (wanted & method) == 0 ? method : 0;
    }
    return Tr::tr("%1 refused the login.").arg(serverOf(site.location)) + ' ' +
           adviceOnLogin(taken, wanted);
}

} // namespace recto
