#include "core/publish/dlcs/LoginServices.h"

#include "core/base/Parallel.h"
#include "core/base/Tr.h"
#include "core/iiif/Manifest.h"
#include "core/publish/LinkCheck.h"
#include "core/publish/PublishedLinks.h"

#include <mutex>

namespace recto {
namespace {

QJsonObject firstProbeIn(const QJsonValue &json)
{
    if (json["type"] == "AuthProbeService2")
        return json.toObject();
    QJsonArray children = json.toArray();
    for (const QJsonValue child : json.toObject())
        children.append(child);
    for (const QJsonValue child : std::as_const(children)) {
        if (QJsonObject probe = firstProbeIn(child); !probe.isEmpty())
            return probe;
    }
    return {};
}

/// On a canvas, the probe belongs to what is painted and to its image service.
QJsonObject withProbe(QJsonObject resource, const QJsonObject &probe)
{
    if (const QJsonValue body = resource.value("body"); body.isObject()) {
        QJsonObject painted = body.toObject();
        QJsonArray services;
        for (const QJsonValue each : body["service"].toArray()) {
            QJsonObject service = each.toObject();
            service["service"] = QJsonArray{probe};
            services.append(service);
        }
        painted["service"] = services << probe;
        resource["body"] = painted;
        return resource;
    }
    QJsonArray members;
    for (const QJsonValue member : resource.value("items").toArray())
        members.append(withProbe(member.toObject(), probe));
    resource["items"] = members;
    return resource;
}

} // namespace

bool addLoginServices(QJsonObject &manifest, const Item &item, const PublishedLinks &links,
                      const SubmissionOptions &options)
{
    // The DLCS's own manifest of each asset has them. Their addresses depend on its settings.
    std::mutex mutex;
    QHash<QString, QJsonObject> probes; // By canvas.
    QMap<QString, QJsonValue> logins;
    forEachInParallel(links.assets().size(), options.transfers, [&](qsizetype index) {
        const Asset &asset = links.assets()[index];
        const QUrl url(links.entryOf(asset.id()).service.replace("/iiif-img/", "/iiif-manifest/"));
        const net::Answer answer = getAsStranger(url, options.patience, std::nullopt);
        if (!answer.isSuccess())
            throw Error(Tr::tr("The DLCS did not say how readers log in: %1 answered %2.")
                            .arg(url.toString(), QString::number(answer.status)));
        const QJsonObject own = answer.json();
        const std::scoped_lock lock(mutex);
        if (const QJsonObject probe = firstProbeIn(own["items"]); !probe.isEmpty())
            probes.insert(links.canvas(item, asset.page), probe);
        for (const QJsonValue service : own["services"].toArray())
            logins.insert(service["id"].toString(), service);
    });
    if (probes.isEmpty())
        return false;

    QJsonArray canvases;
    for (const QJsonValue canvas : manifest.value("items").toArray()) {
        const QJsonObject probe = probes.value(canvas["id"].toString());
        canvases.append(probe.isEmpty() ? canvas.toObject() : withProbe(canvas.toObject(), probe));
    }
    QJsonArray services;
    for (const QJsonValue &login : std::as_const(logins))
        services.append(login);
    manifest["items"] = canvases;
    if (!services.isEmpty())
        manifest["services"] = services;
    manifest["@context"] =
        QJsonArray{"http://iiif.io/api/auth/2/context.json", iiif::presentationContext};
    return true;
}

} // namespace recto
