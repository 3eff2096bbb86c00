#include "core/publish/dlcs/DlcsClient.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"

#include <QRegularExpression>

namespace recto {
namespace {

constexpr int largestPage = 500;

QString reasonIn(const net::Answer &answer)
{
    const QJsonObject json = answer.json();
    for (const char *key : {"detail", "description", "Error", "error"}) {
        if (!json[key].toString().isEmpty())
            return json[key].toString();
    }
    return json.isEmpty() ? Tr::tr("no reason given") : QString(compactJson(json)).left(500);
}

} // namespace

DlcsClient::DlcsClient(const Destination &destination, const KeyPair &key,
                       const net::Patience &patience)
    : m_destination(destination)
    , m_key(key)
    , m_patience(patience)
{
    m_destination.validateAccount();
}

net::Call DlcsClient::call(const QByteArray &method, const QString &url,
                           const QJsonObject &body) const
{
    net::Call call{.method = method, .url = QUrl(url)};
    call.headers["Authorization"] = "Basic " + (m_key.key + ':' + m_key.secret).toUtf8().toBase64();
    call.headers["Accept"] = "application/json";
    if (!body.isEmpty()) {
        call.headers["Content-Type"] = "application/json";
        call.body.head = compactJson(body);
    }
    return call;
}

net::Answer DlcsClient::send(const net::Call &call, const QList<int> &expected) const
{
    net::Answer answer = net::sendPatiently([&call] { return call; }, m_patience);
    if (!answer.isSuccess() && !expected.contains(answer.status))
        refuse(call, answer);
    return answer;
}

std::optional<net::Answer> DlcsClient::sendOnce(const net::Call &call,
                                                const std::function<bool()> &hasArrived) const
{
    std::optional<net::Answer> answer =
        net::sendOnce([&call] { return call; }, hasArrived, m_patience);
    if (answer && !answer->isSuccess())
        refuse(call, *answer);
    return answer;
}

void DlcsClient::refuse(const net::Call &call, const net::Answer &answer) const
{
    const QString host = call.url.authority();
    // Whatever a server echoes ends up in the journal and the log.
    const QString reason = withoutSignatures(reasonIn(answer))
                               .replace(call.headers["Authorization"].mid(6), "…")
                               .replace(m_key.secret.size() > 3 ? m_key.secret : "…", "…");
    if (answer.status == 401 || answer.status == 403) {
        throw net::Interruption(
            Tr::tr("%1 refused the key for customer %2 (%3). Check the key and its secret, "
                   "and that they belong to this customer number.")
                .arg(host, QString::number(m_destination.customer),
                     QString::number(answer.status)));
    }
    if (answer.isRedirect()) {
        throw net::Interruption(
            Tr::tr("%1 redirects to %2, and Recto does not send your key on. If that is the "
                   "right place, use its address.")
                .arg(host, call.url.resolved(QUrl(answer.headers["location"])).toDisplayString()));
    }
    if (answer.status == 507) {
        throw net::Interruption(
            Tr::tr("%1 has no room left for this customer (507): %2. Ask for a larger quota, "
                   "then submit again.")
                .arg(host, reason));
    }
    if (answer.status == 429 || answer.status > 501) {
        throw net::Interruption(
            Tr::tr("%1 is busy or down (%2). Submit again later; what was finished is kept.")
                .arg(host, QString::number(answer.status)));
    }
    throw DlcsRefusal(
        answer.status,
        Tr::tr("%1 answered %2: %3").arg(host, QString::number(answer.status), reason));
}

void DlcsClient::checkAccount() const
{
    // A mistyped address should say so in seconds.
    DlcsClient brief = *this;
    brief.m_patience.attempts = std::min(m_patience.attempts, 3);
    net::Call probe = call("GET", m_destination.customerUrl());
    probe.longestSilence = std::chrono::seconds(15);
    const net::Answer answer = brief.send(probe, {404, 405});
    if (!answer.isSuccess() || answer.json().isEmpty()) {
        throw net::Interruption(
            Tr::tr("%1 does not answer as the API of a DLCS with a customer %2. Check the "
                   "address: it is the API's, not the portal's.")
                .arg(m_destination.api, QString::number(m_destination.customer)));
    }
}

void DlcsClient::checkSpace() const
{
    if (send(call("GET", m_destination.spaceUrl()), {404}).status == 404) {
        throw net::Interruption(
            Tr::tr("Customer %1 has no space %2 at %3. Choose another space, or create one.")
                .arg(m_destination.customer)
                .arg(m_destination.space)
                .arg(QUrl(m_destination.api).authority()));
    }
}

QList<Space> DlcsClient::spaces() const
{
    constexpr int mostPages = 1000;
    QList<Space> found;
    for (int page = 1; page <= mostPages; ++page) {
        const QString query = QString("/spaces?page=%1&pageSize=%2").arg(page).arg(largestPage);
        const QJsonObject list = send(call("GET", m_destination.customerUrl() + query)).json();
        const QJsonArray members = list["member"].toArray();
        for (const QJsonValue member : members)
            found.append({member["id"].toInt(), member["name"].toString()});
        if (members.isEmpty() || found.size() >= list["totalItems"].toInt())
            break;
    }
    return found;
}

Space DlcsClient::createSpace(const QString &name) const
{
    Space created{0, name};
    const auto answer =
        sendOnce(call("POST", m_destination.customerUrl() + "/spaces", {{"name", name}}), [&] {
            for (const Space &space : spaces())
                created = space.name == name ? space : created;
            return created.id != 0;
        });
    return answer ? Space{answer->json().value("id").toInt(), name} : created;
}

QHash<QString, RemoteAsset> DlcsClient::lookUp(const QStringList &ids) const
{
    const QString prefix = QString("%1/%2/").arg(m_destination.customer).arg(m_destination.space);
    QHash<QString, RemoteAsset> found;
    for (qsizetype first = 0; first < ids.size(); first += largestPage) {
        QJsonArray members;
        for (const QString &id : ids.mid(first, largestPage))
            members.append(QJsonObject{{"id", prefix + id}});
        const QJsonObject list =
            send(call("POST", m_destination.customerUrl() + "/allImages", hydraCollection(members)))
                .json();
        // Taking an unreadable answer for "none exist" would overwrite whatever does.
        if (!list["member"].isArray() && !list.contains("totalItems"))
            throw net::Interruption(
                Tr::tr("%1 gave a list of files that Recto cannot read.").arg(m_destination.api));
        for (const QJsonValue member : list["member"].toArray())
            found.insert(member["id"].toString().section('/', -1), {member.toObject()});
    }
    return found;
}

std::optional<OriginStrategies> DlcsClient::originStrategies() const
{
    const net::Answer answer =
        send(call("GET", m_destination.customerUrl() + "/originStrategies"), {403, 404, 405});
    if (!answer.isSuccess())
        return std::nullopt;
    return OriginStrategies(answer.json().value("member").toArray());
}

std::optional<QJsonObject> DlcsClient::batch(int number) const
{
    const net::Answer answer =
        send(call("GET", queueUrl() + "/batches/" + QString::number(number)), {404});
    return answer.isSuccess() ? std::optional(answer.json()) : std::nullopt;
}

QString withoutSignatures(QString message)
{
    static const QRegularExpression signature(R"((\?|%3F)X-Amz-[^\s'"]*)");
    return message.remove(signature);
}

QJsonObject hydraCollection(const QJsonArray &members)
{
    return {{"@context", "http://www.w3.org/ns/hydra/context.jsonld"},
            {"@type", "Collection"},
            {"member", members}};
}

} // namespace recto
