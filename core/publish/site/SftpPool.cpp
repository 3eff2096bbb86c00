#include "core/publish/site/SftpPool.h"

#include "core/base/Sha256.h"

#include <QSet>

namespace recto {
namespace {

/// By a digest of what logs in.
struct SftpLogins {
    std::mutex mutex;
    QHash<QString, std::weak_ptr<SftpPool>> pools;
    QSet<QString> accepted;
};

SftpLogins &sftpLogins()
{
    static SftpLogins logins;
    return logins;
}

} // namespace

std::shared_ptr<SftpPool> SftpPool::of(const SiteSettings &site, const KeyPair &secrets)
{
    Sha256 hash;
    for (const QString &part :
         {QUrl(site.location).authority(), site.keyFile, secrets.secret, secrets.passphrase})
        hash.add(part.toUtf8() + '\0');
    const QString login = hash.finish();
    const std::scoped_lock lock(sftpLogins().mutex);
    std::shared_ptr<SftpPool> pool = sftpLogins().pools.value(login).lock();
    if (!pool)
        sftpLogins().pools[login] = pool = std::make_shared<SftpPool>(site, secrets, login);
    return pool;
}

SftpPool::SftpPool(const SiteSettings &site, const KeyPair &secrets, const QString &login)
    : m_site(site)
    , m_secrets(secrets)
    , m_login(login)
{
}

SftpPool::Connection SftpPool::logIn(const net::Patience &patience) const
{
    try {
        auto connection = std::make_unique<SftpConnection>(m_site, m_secrets, patience);
        const std::scoped_lock lock(sftpLogins().mutex);
        sftpLogins().accepted.insert(m_login);
        return connection;
    } catch (const LoginRefused &refusal) {
        // The server may still be counting a connection that has just ended. A wrong password is
        // not tried again, since that gets a computer banned.
        if (const std::scoped_lock lock(sftpLogins().mutex);
            sftpLogins().accepted.contains(m_login))
            throw net::NoAnswer(refusal.message());
        throw;
    }
}

SftpPool::Connection SftpPool::take(const net::Patience &patience)
{
    std::unique_lock lock(m_mutex);
    const int failedBefore = m_failedLogins;
    for (;;) {
        m_changed.wait(lock, patience.stop, [&] {
            return !m_idle.empty() || m_failedLogins != failedBefore ||
                   (!m_isLoggingIn && m_open != m_allowed);
        });
        if (patience.stop.stop_requested())
            throw net::Cancelled();
        Connection connection;
        if (!m_idle.empty()) {
            connection = std::move(m_idle.back());
            m_idle.pop_back();
            return connection;
        }
        if (m_failedLogins != failedBefore)
            std::rethrow_exception(m_lastFailure);

        m_isLoggingIn = true;
        lock.unlock();
        std::exception_ptr failure;
        try {
            connection = logIn(patience);
        } catch (const std::exception &) {
            failure = std::current_exception();
        }
        lock.lock();
        m_isLoggingIn = false;
        m_changed.notify_all();
        if (connection) {
            ++m_open;
            return connection;
        }
        if (patience.stop.stop_requested())
            throw net::Cancelled();
        if (m_open == 0) {
            ++m_failedLogins;
            m_lastFailure = failure;
        } else {
            m_allowed = m_open;
        }
    }
}

void SftpPool::close(Connection connection, bool withIdleOnes)
{
    std::vector<Connection> closing;
    if (const std::scoped_lock lock(m_mutex); withIdleOnes)
        closing.swap(m_idle);
    closing.push_back(std::move(connection));
    const qsizetype count = std::ssize(closing);
    closing.clear(); // Before they are replaced, as the server counts them.

    const std::scoped_lock lock(m_mutex);
    m_open -= count;
    // What looked like the server's limit may have been the network failing.
    if (m_open == 0)
        m_allowed.reset();
    m_changed.notify_all();
}

void SftpPool::use(const net::Patience &patience, const std::function<void(SftpConnection &)> &work)
{
    Connection connection = take(patience);
    try {
        connection->stopOn(patience.stop);
        work(*connection);
        connection->stopOn({});
    } catch (const net::NoAnswer &) {
        close(std::move(connection), true); // They have probably gone the same way.
        throw;
    } catch (const std::exception &) {
        close(std::move(connection), false);
        throw;
    }
    if (connection->wasCut()) {
        close(std::move(connection), false);
        return;
    }
    const std::scoped_lock lock(m_mutex);
    m_idle.push_back(std::move(connection));
    m_changed.notify_all();
}

} // namespace recto
