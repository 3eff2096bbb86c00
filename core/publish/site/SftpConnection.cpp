#include "core/publish/site/SftpConnection.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/publish/site/HostKeys.h"
#include "core/publish/site/SftpLogin.h"

#include <QDataStream>
#include <QDir>
#include <QtEndian>

#include <fcntl.h>
#include <libssh/libssh.h>
#include <libssh/sftp.h>

namespace recto {
namespace {

using SshKey = std::unique_ptr<ssh_key_struct, void (*)(ssh_key)>;
using SftpAttributes = std::unique_ptr<sftp_attributes_struct, void (*)(sftp_attributes)>;
using SftpFile = std::unique_ptr<sftp_file_struct, int (*)(sftp_file)>;

/// Every server takes this much in one packet.
constexpr qint64 sftpBlock = 32'000;

constexpr const char *posixRename = "posix-rename@openssh.com";

void closeSsh(ssh_session session)
{
    ssh_disconnect(session);
    ssh_free(session);
}

QString hostFingerprintOf(ssh_session session)
{
    ssh_key raw = nullptr;
    ssh_get_server_publickey(session, &raw);
    const SshKey key(raw, ssh_key_free);
    unsigned char *hash = nullptr;
    size_t length = 0;
    if (!key || ssh_get_publickey_hash(key.get(), SSH_PUBLICKEY_HASH_SHA256, &hash, &length) != 0)
        return {};
    const QByteArray bytes(reinterpret_cast<const char *>(hash), qsizetype(length));
    ssh_clean_pubkey_hash(&hash);
    return "SHA256:" + bytes.toBase64(QByteArray::OmitTrailingEquals);
}

} // namespace

SftpConnection::SftpConnection(const SiteSettings &site, const KeyPair &secrets,
                               const net::Patience &patience)
    : m_server(serverOf(site.location))
    , m_longestSilence(patience.longestSilence)
    , m_watchdog(m_longestSilence)
    , m_ssh(ssh_new(), closeSsh)
    , m_sftp(nullptr, sftp_free)
{
    configure(QUrl(site.location));
    // The socket is there to be watched only once connecting has begun.
    ssh_set_blocking(m_ssh.get(), 0);
    const int begun = ssh_connect(m_ssh.get());
    if (begun == SSH_ERROR || ssh_get_fd(m_ssh.get()) < 0)
        fail({});
    ssh_set_blocking(m_ssh.get(), 1);
    m_watchdog.attach(ssh_get_fd(m_ssh.get()));
    stopOn(patience.stop);
    const auto waiting = m_watchdog.awaitAnswer();
    if (begun == SSH_AGAIN && ssh_connect(m_ssh.get()) != SSH_OK)
        fail({});
    verifyHost();
    logIn(site, secrets);
}

SftpConnection::~SftpConnection()
{
    const auto waiting = m_watchdog.awaitAnswer();
    m_sftp.reset();
    m_ssh.reset();
}

void SftpConnection::configure(const QUrl &url)
{
    const auto set = [this](ssh_options_e option, const QString &value) {
        if (!value.isEmpty() &&
            ssh_options_set(m_ssh.get(), option, value.toUtf8().constData()) != 0)
            throw net::Interruption(m_server + ": " + ssh_get_error(m_ssh.get()));
    };
    set(SSH_OPTIONS_SSH_DIR, QDir::homePath() + "/.ssh");
    set(SSH_OPTIONS_HOST, url.host());
    ssh_options_parse_config(m_ssh.get(), nullptr); // Before the rest, which override it.
    set(SSH_OPTIONS_USER, url.userName());
    set(SSH_OPTIONS_PORT_STR, url.port() > 0 ? QString::number(url.port()) : QString());
    // Some calls take libssh's own time limit for an answer, so the watchdog's has to come first.
    const long seconds = 2 * std::chrono::ceil<std::chrono::seconds>(m_longestSilence).count();
    ssh_options_set(m_ssh.get(), SSH_OPTIONS_TIMEOUT, &seconds);
    constexpr int sendsAtOnce = 1;
    ssh_options_set(m_ssh.get(), SSH_OPTIONS_NODELAY, &sendsAtOnce);
}

void SftpConnection::verifyHost()
{
    const QString fingerprint = hostFingerprintOf(m_ssh.get());
    const QString trusted = trustedHostKeyOf(m_server);
    const ssh_known_hosts_e known = ssh_session_is_known_server(m_ssh.get());
    if (known == SSH_KNOWN_HOSTS_OK || (!trusted.isEmpty() && fingerprint == trusted))
        return;
    if (trusted.isEmpty() && known != SSH_KNOWN_HOSTS_CHANGED && known != SSH_KNOWN_HOSTS_OTHER)
        throw UnknownHostKey(m_server, fingerprint);
    throw net::Interruption(
        Tr::tr("The key of %1 has changed, so nothing was sent: someone may be posing as that "
               "server. Its fingerprint is now %2. Only if its administrator confirms that, put "
               "the key in your known_hosts file (`recto submit --host-key` takes it too).")
            .arg(m_server, fingerprint));
}

void SftpConnection::logIn(const SiteSettings &site, const KeyPair &secrets)
{
    m_watchdog.noteAnswer();
    const QString refused =
        logInOverSsh(m_ssh.get(), site, secrets, [this] { m_watchdog.noteAnswer(); });
    if (refused.isEmpty()) {
        m_watchdog.noteAnswer();
        m_sftp.reset(sftp_new(m_ssh.get()));
        if (m_sftp && sftp_init(m_sftp.get()) == SSH_OK)
            return;
    }
    const QString reason = ssh_get_error(m_ssh.get());
    // A server that says goodbye gives its reason, such as too many users or too many wrong keys.
    if (!wasCut() && reason.contains("SSH_MSG_DISCONNECT"))
        throw LoginRefused(
            Tr::tr("%1 refused the login: %2").arg(m_server, reason.section(':', 2).trimmed()));
    if (wasCut() || ssh_is_connected(m_ssh.get()) == 0)
        failToReach(reason);
    throw LoginRefused(refused.isEmpty() ? Tr::tr("%1 offers no SFTP: %2").arg(m_server, reason)
                                         : refused);
}

bool SftpConnection::isMissing() const
{
    return !wasCut() && ssh_is_connected(m_ssh.get()) != 0 &&
           sftp_get_error(m_sftp.get()) == SSH_FX_NO_SUCH_FILE;
}

void SftpConnection::failToReach(const QString &reason) const
{
    if (m_watchdog.cut() == SocketWatchdog::Cut::OnRequest)
        throw net::Cancelled();
    const QString silence = Tr::tr("it was silent for %1 s")
                                .arg(std::chrono::duration<double>(m_longestSilence).count());
    throw net::NoAnswer(
        Tr::tr("Cannot reach %1: %2. Check the address and your connection, then try again.")
            .arg(m_server, wasCut() ? silence : reason));
}

net::Interruption SftpConnection::refusal(const QString &path, const QString &reason) const
{
    return net::Interruption(
        Tr::tr("%1 refused %2 (%3). Check that you may write there, and that it has room.")
            .arg(m_server, path, reason));
}

void SftpConnection::fail(const QString &path) const
{
    const QString reason = ssh_get_error(m_ssh.get());
    // libssh words a server's own refusals so. All else is the connection's fault.
    if (!wasCut() && reason.startsWith("SFTP server:"))
        throw refusal(path, reason.section(": ", 1));
    failToReach(reason);
}

SftpConnection::Entry SftpConnection::entryAt(const QString &path)
{
    const auto waiting = m_watchdog.awaitAnswer();
    const SftpAttributes attributes(sftp_stat(m_sftp.get(), qUtf8Printable(path)),
                                    sftp_attributes_free);
    if (attributes)
        return attributes->type == SSH_FILEXFER_TYPE_DIRECTORY ? Entry::Folder : Entry::File;
    if (!isMissing())
        fail(path);
    return Entry::None;
}

std::optional<QByteArray> SftpConnection::read(const QString &path)
{
    constexpr qsizetype mostBytes = 256 << 20;
    const auto waiting = m_watchdog.awaitAnswer();
    const SftpFile file(sftp_open(m_sftp.get(), qUtf8Printable(path), O_RDONLY, 0), sftp_close);
    if (!file && isMissing())
        return std::nullopt;
    QByteArray bytes;
    QByteArray block(sftpBlock, 0);
    while (file && bytes.size() < mostBytes) {
        m_watchdog.noteAnswer();
        const auto count = sftp_read(file.get(), block.data(), block.size());
        if (count == 0)
            return bytes;
        if (count < 0)
            break;
        bytes.append(block.constData(), count);
    }
    fail(path);
}

void SftpConnection::write(const QString &path, QIODevice &content)
{
    const auto waiting = m_watchdog.awaitAnswer();
    SftpFile file(sftp_open(m_sftp.get(), qUtf8Printable(path), O_WRONLY | O_CREAT | O_TRUNC, 0664),
                  sftp_close);
    if (!file)
        fail(path);
    while (!content.atEnd()) {
        const QByteArray block = content.read(sftpBlock);
        if (block.isEmpty())
            throw ReadError(path, content.errorString());
        m_watchdog.noteAnswer();
        if (sftp_write(file.get(), block.constData(), block.size()) != block.size())
            fail(path);
    }
    m_watchdog.noteAnswer();
    if (sftp_close(file.release()) != SSH_NO_ERROR)
        fail(path);
}

QByteArray SftpConnection::receive(quint32 count)
{
    QByteArray bytes(std::min<qsizetype>(count, sftpBlock), 0);
    for (qsizetype have = 0; have < count;) {
        const int more = count > sftpBlock ? 0
                                           : ssh_channel_read(m_sftp->channel, bytes.data() + have,
                                                              quint32(count - have), 0);
        if (more <= 0)
            failToReach(Tr::tr("the connection was lost"));
        have += more;
    }
    m_watchdog.noteAnswer();
    return bytes;
}

/// For what libssh 0.10 has no call for. No other request is under way, so these can be spoken on
/// the channel directly. Each is a list of strings. The answers come in their order, without ids.
QByteArrayList SftpConnection::exchange(quint8 type, const QList<QByteArrayList> &requests)
{
    const auto waiting = m_watchdog.awaitAnswer();
    const quint32 firstId = m_sftp->id_counter + 1;
    QByteArray packets;
    QDataStream framed(&packets, QIODevice::WriteOnly);
    for (const QByteArrayList &strings : requests) {
        QByteArray request;
        QDataStream fields(&request, QIODevice::WriteOnly);
        fields << type << quint32(++m_sftp->id_counter);
        for (const QByteArray &string : strings)
            fields << string;
        framed << request; // A byte array is written after its length.
    }
    if (ssh_channel_write(m_sftp->channel, packets.constData(), quint32(packets.size())) !=
        packets.size())
        failToReach(ssh_get_error(m_ssh.get()));
    QByteArrayList answers(requests.size());
    for (qsizetype count = 0; count < requests.size(); ++count) {
        QByteArray answer = receive(qFromBigEndian<quint32>(receive(4).constData()));
        quint32 id = 0;
        QDataStream(answer.mid(1)) >> id;
        if (id - firstId >= answers.size())
            failToReach(Tr::tr("the connection was lost"));
        answers[id - firstId] = answer.remove(1, 4);
    }
    return answers;
}

QHash<QString, qint64> SftpConnection::sizesOf(const QStringList &paths)
{
    constexpr qsizetype mostAtOnce = 64; // As OpenSSH's own client has under way.
    QHash<QString, qint64> sizes;
    for (qsizetype first = 0; first < paths.size(); first += mostAtOnce) {
        QList<QByteArrayList> requests;
        for (const QString &path : paths.mid(first, mostAtOnce))
            requests.append(QByteArrayList{path.toUtf8()});
        qsizetype index = first;
        for (const QByteArray &bytes : exchange(SSH_FXP_STAT, requests)) {
            const QString &path = paths[index++];
            QDataStream answer(bytes);
            quint8 type = 0;
            quint32 flagsOrStatus = 0;
            answer >> type >> flagsOrStatus;
            if (type == SSH_FXP_ATTRS) {
                qint64 &size = sizes[path] = 1; // A server need not tell.
                if ((flagsOrStatus & SSH_FILEXFER_ATTR_SIZE) != 0)
                    answer >> size;
            } else if (flagsOrStatus != SSH_FX_NO_SUCH_FILE) {
                QByteArray reason;
                answer >> reason;
                throw refusal(path, reason);
            }
        }
    }
    return sizes;
}

QStringList SftpConnection::namesIn(const QString &folder)
{
    const auto waiting = m_watchdog.awaitAnswer();
    const std::unique_ptr<sftp_dir_struct, int (*)(sftp_dir)> listing(
        sftp_opendir(m_sftp.get(), qUtf8Printable(folder)), sftp_closedir);
    if (!listing && isMissing())
        return {};
    QStringList names;
    while (listing) {
        m_watchdog.noteAnswer();
        const SftpAttributes entry(sftp_readdir(m_sftp.get(), listing.get()), sftp_attributes_free);
        if (!entry && sftp_dir_eof(listing.get()) != 0)
            return names;
        if (!entry)
            break;
        if (const QString name(entry->name); name != "." && name != ".." && !name.contains('/'))
            names.append(name);
    }
    fail(folder);
}

void SftpConnection::renameOver(const QString &from, const QString &to)
{
    quint8 type = 0;
    quint32 status = 0;
    QByteArray reason;
    QDataStream answer(
        exchange(SSH_FXP_EXTENDED, {{posixRename, from.toUtf8(), to.toUtf8()}}).first());
    answer >> type >> status >> reason;
    if (type != SSH_FXP_STATUS || status != SSH_FX_OK)
        throw refusal(to, reason);
}

void SftpConnection::replace(const QString &from, const QString &to)
{
    if (sftp_extension_supported(m_sftp.get(), posixRename, "1") != 0) {
        renameOver(from, to);
        return;
    }
    removeFile(to);
    const auto waiting = m_watchdog.awaitAnswer();
    if (sftp_rename(m_sftp.get(), qUtf8Printable(from), qUtf8Printable(to)) != 0)
        fail(to);
}

void SftpConnection::makeFolder(const QString &path)
{
    const auto waiting = m_watchdog.awaitAnswer();
    if (sftp_mkdir(m_sftp.get(), qUtf8Printable(path), 0775) != 0 && entryAt(path) != Entry::Folder)
        throw refusal(path, Tr::tr("it is not a folder open to writing"));
}

void SftpConnection::removeFile(const QString &path)
{
    const auto waiting = m_watchdog.awaitAnswer();
    if (sftp_unlink(m_sftp.get(), qUtf8Printable(path)) != 0 && !isMissing())
        fail(path);
}

bool SftpConnection::removeFolder(const QString &path)
{
    const auto waiting = m_watchdog.awaitAnswer();
    const bool isRemoved = sftp_rmdir(m_sftp.get(), qUtf8Printable(path)) == 0;
    if (!isRemoved && (wasCut() || ssh_is_connected(m_ssh.get()) == 0))
        failToReach(ssh_get_error(m_ssh.get()));
    return isRemoved;
}

} // namespace recto
