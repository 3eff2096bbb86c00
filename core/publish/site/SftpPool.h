#pragma once

#include "core/publish/site/SftpConnection.h"

#include <condition_variable>

namespace recto {

/// The connections of one login, as many as are used at once and the server allows. They are made
/// one at a time, since servers turn away logins that come together. Any thread may use it.
class SftpPool
{
public:
    /// A server counts all of this program's connections, so its users share them.
    static std::shared_ptr<SftpPool> of(const SiteSettings &site, const KeyPair &secrets);

    SftpPool(const SiteSettings &site, const KeyPair &secrets, const QString &login);

    /// Makes one attempt. Throws net::NoAnswer if another may help.
    void use(const net::Patience &patience, const std::function<void(SftpConnection &)> &work);

private:
    using Connection = std::unique_ptr<SftpConnection>;

    Connection take(const net::Patience &patience);
    Connection logIn(const net::Patience &patience) const;
    void close(Connection connection, bool withIdleOnes);

    SiteSettings m_site;
    KeyPair m_secrets;
    QString m_login; ///< A digest of those.

    std::mutex m_mutex;
    std::condition_variable_any m_changed;
    std::vector<Connection> m_idle;
    qsizetype m_open = 0;               ///< Idle or in use.
    std::optional<qsizetype> m_allowed; ///< Known once the server has turned one more away.
    bool m_isLoggingIn = false;

    // A login that leaves no connection fails for all who waited for it.
    int m_failedLogins = 0;
    std::exception_ptr m_lastFailure;
};

} // namespace recto
