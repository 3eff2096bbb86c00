#include "tests/support/Servers.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/publish/s3/SignatureV4.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QTcpServer>
#include <QTcpSocket>

namespace recto::test {

net::Answer get(const QString &url, const QMap<QByteArray, QByteArray> &headers)
{
    return net::send({.url = QUrl(url), .headers = headers});
}

QByteArray rawExchange(const QString &url, const QByteArray &request)
{
    QTcpSocket socket;
    socket.connectToHost(QHostAddress::LocalHost, quint16(QUrl(url).port()));
    socket.write(request);
    socket.waitForDisconnected(20'000);
    return socket.readAll();
}

QString firstLineOf(QProcess &process)
{
    while (!process.canReadLine()) {
        if (!process.waitForReadyRead(120'000))
            throw Error(process.program() + " printed no line: " + process.readAllStandardError());
    }
    return process.readLine().trimmed();
}

quint16 freePorts(int count)
{
    // Below the range that the system hands out, so that no other test is given one meanwhile.
    for (;;) {
        const auto first = quint16(QRandomGenerator::global()->bounded(20'000, 30'000));
        int free = 0;
        while (free < count && QTcpServer().listen(QHostAddress::LocalHost, first + free))
            ++free;
        if (free == count)
            return first;
    }
}

StandInDlcs::StandInDlcs(const QStringList &arguments)
{
    m_process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    m_process.start("/usr/bin/python3", QStringList{"-B", RECTO_TESTS_DIR "/support/dlcs",
                                                    "--origins", m_origins.path()} +
                                            arguments);
    m_url = firstLineOf(m_process);
}

StandInDlcs::~StandInDlcs()
{
    m_process.kill();
    m_process.waitForFinished();
}

Destination StandInDlcs::destination(Route route) const
{
    return {.name = "Stand-in",
            .api = m_url,
            .customer = 2,
            .space = 1,
            .route = route,
            .originFolder = m_origins.path(),
            .originUrl = m_url + "/origins",
            .compositeApi = m_url + "/composite"};
}

QStringList StandInDlcs::options(Route route) const
{
    const Destination to = destination(route);
    return {"--api",           to.api,
            "--customer",      "2",
            "--space",         "1",
            "--route",         routeNames().at(int(route)),
            "--origin-folder", to.originFolder,
            "--origin-url",    to.originUrl,
            "--composite-api", to.compositeApi};
}

QMap<QString, QString> StandInDlcs::variables()
{
    return {{"RECTO_DLCS_KEY", secrets().dlcs.key}, {"RECTO_DLCS_SECRET", secrets().dlcs.secret}};
}

QJsonObject StandInDlcs::set(const QJsonObject &settings) const
{
    return net::send({"POST",
                      QUrl(m_url + "/test/settings"),
                      {{"Content-Type", "application/json"}},
                      {compactJson(settings)}})
        .json();
}

QJsonArray StandInDlcs::requests(const QString &method, const QString &pathPart) const
{
    QJsonArray matching;
    for (const QJsonValue request : set({}).value("requests").toArray()) {
        if ((method.isEmpty() || request["method"] == method) &&
            request["path"].toString().contains(pathPart))
            matching.append(request);
    }
    return matching;
}

S3Server::S3Server()
{
    m_process.start(RECTO_TESTS_DIR "/support/s3-server.sh",
                    {m_folder.filePath("s3"), QString::number(freePorts(5))});
    m_endpoint = firstLineOf(m_process).section(' ', 1);
    if (const net::Answer made = send("PUT", {}); !made.isSuccess())
        throw Error("No bucket: " + made.body);
}

S3Server::~S3Server()
{
    m_process.terminate();
    m_process.waitForFinished();
}

Destination S3Server::destination(const StandInDlcs &dlcs, S3Origin origin) const
{
    Destination destination = dlcs.destination(Route::S3);
    destination.s3Bucket = "masters";
    destination.s3Endpoint = m_endpoint;
    destination.s3Origin = origin;
    return destination;
}

net::Answer S3Server::send(const QByteArray &method, const QString &target,
                           const QByteArray &body) const
{
    net::Call call{
        method, QUrl(m_endpoint + "/masters" + target), {{"Content-Type", "video/mp4"}}, {body}};
    SignatureV4(key(), "us-east-1").sign(call);
    return net::send(call);
}

QString S3Server::openToAll() const
{
    net::Call call{"PUT",
                   QUrl(m_endpoint + "/masters?acl="),
                   {{"Content-Type", "text/xml"}, {"x-amz-acl", "public-read"}}};
    SignatureV4(key(), "us-east-1").sign(call);
    if (const net::Answer answer = net::send(call); !answer.isSuccess())
        throw Error("No public bucket: " + answer.body);
    return m_endpoint + "/v1/AUTH_test/masters";
}

QString S3Server::log() const
{
    return readFile(m_folder.filePath("s3/proxy.log"));
}

WebHost::WebHost(const QString &folder)
{
    makeFolder(folder);
    m_process.setStandardErrorFile(QProcess::nullDevice());
    m_process.start("/usr/bin/python3",
                    {"-u", "-m", "http.server", "0", "--bind", "127.0.0.1", "--directory", folder});
    m_url = QRegularExpression(R"(http://[0-9.:]+)").match(firstLineOf(m_process)).captured();
}

WebHost::~WebHost()
{
    m_process.kill();
    m_process.waitForFinished();
}

} // namespace recto::test
