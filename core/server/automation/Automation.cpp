#include "core/server/automation/Automation.h"

#include "core/base/Failure.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"
#include "core/server/ServerOptions.h"
#include "core/server/automation/Member.h"
#include "core/server/automation/Queue.h"
#include "core/workspace/Workspace.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonDocument>

namespace recto {
namespace {

/// It is parsed in memory, unlike a file. This is a DLCS's own limit.
constexpr qint64 mostJsonBytes = 100'000'000;

http::Response problem(int status, const QString &detail)
{
    return http::Response::json({{"type", "about:blank"},
                                 {"title", http::reasonPhraseOf(status)},
                                 {"status", status},
                                 {"detail", detail}},
                                status, "application/problem+json");
}

std::optional<QHash<QString, QString>> parametersOf(const QString &pattern, QStringList path)
{
    if (path.endsWith(QString()))
        path.removeLast();
    const QStringList steps = pattern.split('/', Qt::SkipEmptyParts);
    if (steps.size() != path.size())
        return std::nullopt;
    QHash<QString, QString> parameters;
    for (qsizetype index = 0; index < steps.size(); ++index) {
        if (steps[index].startsWith('{'))
            parameters.insert(steps[index].mid(1).chopped(1), path[index]);
        else if (steps[index] != path[index])
            return std::nullopt;
    }
    return parameters;
}

QByteArray routedMethodOf(const http::Request &request)
{
    return request.isRead() ? "GET" : request.method;
}

void process(QueueEntry entry, Workspace &workspace, const AutomationOptions &options,
             const std::stop_token &stop)
{
    entry.state = QueueEntry::State::Fetching;
    Queue(workspace).update(entry);
    ImportOutcome outcome{ImportOutcome::Kind::Failed};
    try {
        outcome = Member(entry.customer, entry.payload).import(workspace, options.origins, stop);
    } catch (const std::exception &error) {
        outcome.error = messageOf(error); // Left as it is, it would hold up the queue for good.
    }
    if (stop.stop_requested())
        return; // The next run does it again.
    entry.state = outcome.succeeded() ? QueueEntry::State::Added : QueueEntry::State::Failed;
    entry.item = outcome.item.key;
    entry.error = outcome.error;
    Queue(workspace).update(entry);
    if (outcome.succeeded())
        options.onItemChanged(entry.item);
}

} // namespace

QString AutomationOptions::usualToken()
{
    const QString given = qEnvironmentVariable("RECTO_API_TOKEN").trimmed();
    return given.isEmpty() ? ServerOptions::newSecret() : given;
}

int ApiCall::number(const QString &parameter) const
{
    bool isNumber = false;
    const int value = parameters[parameter].toInt(&isNumber);
    if (!isNumber)
        throw http::Refusal(404, Tr::tr("“%1” is not a number.").arg(parameters[parameter]));
    return value;
}

QString ApiCall::mediaType() const
{
    return QString(request.headers.value("content-type")).section(';', 0, 0).trimmed().toLower();
}

void ApiCall::requireType(const QStringList &mediaTypes) const
{
    if (!mediaTypes.contains(mediaType()))
        throw http::Refusal(415, Tr::tr("The Content-Type must be %1.").arg(mediaTypes.join(", ")));
}

QJsonObject ApiCall::jsonBody() const
{
    requireType({"application/json", "application/ld+json", "application/merge-patch+json"});
    if (QFileInfo(request.bodyFile).size() > mostJsonBytes)
        throw http::Refusal(413, Tr::tr("The body may have %1 bytes at most.").arg(mostJsonBytes));
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(
        asUtf8(readFile(request.bodyFile), Tr::tr("The body"), "UTF-8"), &error);
    if (document.isArray())
        throw http::Refusal(400, Tr::tr("The body must be a JSON object, not a list."));
    if (!document.isObject())
        throw http::Refusal(400, Tr::tr("The body is not a JSON object: %1 at byte %2.")
                                     .arg(error.errorString())
                                     .arg(error.offset));
    return document.object();
}

Automation::Automation(const QString &workspaceFolder, const AutomationOptions &options)
    : m_folder(workspaceFolder)
    , m_options(options)
    , m_bodies(workspaceFolder)
{
    m_background.setMaxThreadCount(1);
    inBackground([this](Workspace &workspace) {
        for (const ItemKey key : workspace.revisions().keys()) {
            if (!m_stop.stop_requested() && workspace.item(key).value_or(Item()).waitingCount() > 0)
                m_options.onItemChanged(key);
        }
    });
    workThroughQueue();
}

Automation::~Automation()
{
    requestStop();
    m_background.clear();
}

bool Automation::ownsPath(const QStringList &path)
{
    return path.value(0) == "customers" || path.value(0) == "collections" ||
           path.value(0) == "islandora";
}

std::variant<http::BodyAllowance, http::Response> Automation::admit(const http::Request &request,
                                                                    const QStringList &path) const
{
    // Hashes are compared, so that the time taken tells nothing of the token.
    const auto hashOf = [](const QByteArray &bytes) {
        return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
    };
    const QByteArray given = request.headers.value("authorization");
    if (given.left(7).toLower() != "bearer " || m_options.token.isEmpty() ||
        hashOf(given.mid(7).trimmed()) != hashOf(m_options.token.toUtf8()))
        return problem(401, Tr::tr("Send the token as Authorization: Bearer."))
            .with("WWW-Authenticate", "Bearer");

    QByteArrayList methods;
    for (const ApiRoute &route : routes()) {
        if (parametersOf(route.pattern, path))
            methods.append(route.method);
    }
    if (methods.isEmpty())
        return problem(404, Tr::tr("There is no such route."));
    if (!methods.contains(routedMethodOf(request)))
        return problem(405, Tr::tr("This route does not take that method."))
            .with("Allow", methods.join(", "));
    return http::BodyAllowance{request.isRead() ? 0 : m_options.mostBodyBytes, m_bodies.path(),
                               problem};
}

http::Response Automation::handle(const http::Request &request, const QStringList &path,
                                  const QString &root, const iiif::LocalLinks &links)
{
    try {
        for (const ApiRoute &route : routes()) {
            if (const auto parameters = parametersOf(route.pattern, path);
                parameters && route.method == routedMethodOf(request))
                return route.answer(
                    {request, *parameters, root, links, Workspace::ofThisThread(m_folder), *this});
        }
        return problem(404, Tr::tr("There is no such route."));
    } catch (const http::Refusal &refusal) {
        return problem(refusal.status, refusal.message());
    } catch (const WriteError &error) {
        return problem(507, error.message());
    } catch (const Error &error) {
        return problem(400, error.message());
    } catch (const std::exception &error) {
        return problem(500, messageOf(error));
    }
}

void Automation::workThroughQueue()
{
    inBackground([this](Workspace &workspace) {
        while (const std::optional<QueueEntry> entry =
                   m_stop.stop_requested() ? std::nullopt : Queue(workspace).next())
            process(*entry, workspace, m_options, stopToken());
    });
}

void Automation::inBackground(const std::function<void(Workspace &)> &work)
{
    m_background.start([this, work] {
        try {
            Workspace workspace(m_folder);
            work(workspace);
        } catch (const std::exception &error) {
            qWarning().noquote() << messageOf(error);
        }
    });
}

} // namespace recto
