#pragma once

#include "core/iiif/Links.h"
#include "core/server/HttpServer.h"
#include "core/server/automation/OriginPolicy.h"
#include "core/workspace/ScratchFolder.h"

#include <QThreadPool>

namespace recto {

class Automation;
class Workspace;

struct AutomationOptions {
    QString token;
    OriginPolicy origins;
    qint64 mostBodyBytes = qint64(4) << 30;

    /// Has the host convert what an item needs. Called on any thread.
    std::function<void(ItemKey)> onItemChanged;

    /// RECTO_API_TOKEN, or else a new random one.
    static QString usualToken();
};

/// One request to the automation API.
struct ApiCall {
    const http::Request &request;
    QHash<QString, QString> parameters; ///< By their names in the route's pattern.
    QString root;
    const iiif::LocalLinks &links;
    Workspace &workspace;
    Automation &automation;

    /// These throw http::Refusal.
    int number(const QString &parameter) const;
    QJsonObject jsonBody() const;
    void requireType(const QStringList &mediaTypes) const;

    /// Without its parameters, in lower case.
    QString mediaType() const;
};

struct ApiRoute {
    QByteArray method;
    QString pattern; ///< As in "/customers/{customer}/queue".

    /// An Error that is no http::Refusal is the request's fault, and answers 400.
    http::Response (*answer)(const ApiCall &);
};

QList<ApiRoute> queueRoutes();
QList<ApiRoute> repositoryRoutes();

/// The automation API: its gate, its routes, and the thread that works through its queue.
class Automation
{
public:
    /// Takes up what an earlier run left unfinished. Throws Error.
    Automation(const QString &workspaceFolder, const AutomationOptions &options);
    ~Automation();
    Q_DISABLE_COPY_MOVE(Automation)

    static QList<ApiRoute> routes() { return queueRoutes() + repositoryRoutes(); }
    static bool ownsPath(const QStringList &path);

    std::variant<http::BodyAllowance, http::Response> admit(const http::Request &request,
                                                            const QStringList &path) const;
    http::Response handle(const http::Request &request, const QStringList &path,
                          const QString &root, const iiif::LocalLinks &links);

    const AutomationOptions &options() const { return m_options; }
    std::stop_token stopToken() const { return m_stop.get_token(); }
    void requestStop() { m_stop.request_stop(); }
    void workThroughQueue();

    /// What it throws is logged.
    void inBackground(const std::function<void(Workspace &)> &work);

private:
    QString m_folder;
    AutomationOptions m_options;
    ScratchFolder m_bodies;
    std::stop_source m_stop;
    QThreadPool m_background;
};

} // namespace recto
