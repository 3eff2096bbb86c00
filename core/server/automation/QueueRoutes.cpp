#include "core/base/Tr.h"
#include "core/model/PageEdits.h"
#include "core/net/Retry.h"
#include "core/server/automation/Automation.h"
#include "core/server/automation/Member.h"
#include "core/server/automation/Queue.h"
#include "core/workspace/Workspace.h"

#include <QDeadlineTimer>
#include <QFileInfo>

namespace recto {
namespace {

using http::Refusal;
using http::Response;

const QString hydraContext = "http://www.w3.org/ns/hydra/context.jsonld";

QString batchUrl(const ApiCall &call, const QueueEntry &entry)
{
    return call.root +
           QString("/customers/%1/queue/batches/%2").arg(entry.customer).arg(entry.batch);
}

QJsonObject imageJson(const ApiCall &call, const QueuedAsset &queued)
{
    const Asset &asset = queued.asset;
    QJsonObject json = asset.fieldsAsJson();
    json["@id"] =
        call.root +
        QString("/customers/%1/spaces/%2/images/").arg(call.number("customer")).arg(queued.space) +
        asset.id();
    json["@type"] = "vocab:Image";
    json["space"] = queued.space;
    json["roles"] = QJsonArray::fromStringList(queued.delivery.roles);
    json["tags"] = QJsonArray::fromStringList(queued.delivery.tags);
    json["maxUnauthorised"] = queued.delivery.maxUnauthorised.value_or(-1);
    json["ingesting"] = queued.isIngesting();
    json["error"] = asset.error;
    if (!asset.master)
        return json;

    const Family family = familyOf(asset.master->mediaType);
    const QJsonObject measures = asset.master->toJson();
    for (const char *key : {"mediaType", "width", "height", "sha256"})
        json[key] = measures[key];
    QJsonArray channels;
    for (const Channel channel : queued.delivery.channelsFor(family))
        channels.append(QJsonObject{{"channel", channelName(channel)}});
    json["deliveryChannels"] = channels;
    json["family"] = rulesOf(family).letter;
    if (const auto service = call.links.imageService(asset))
        json["imageService"] = service->url;
    return json;
}

QList<QueueEntry> batchOf(const ApiCall &call)
{
    QList<QueueEntry> entries =
        Queue(call.workspace).ofBatch(call.number("customer"), call.number("batch"));
    if (entries.isEmpty())
        throw Refusal(404, Tr::tr("There is no such batch."));
    return entries;
}

QJsonObject batchJson(const ApiCall &call, const QList<QueueEntry> &entries)
{
    int completed = 0;
    int errors = 0;
    QString finished;
    for (const QueueEntry &entry : entries)
        finished = std::max(finished, entry.updated);
    const QList<QueuedAsset> assets = Queue(call.workspace).assetsOf(entries);
    for (const QueuedAsset &queued : assets) {
        completed += queued.asset.master ? 1 : 0;
        errors += queued.asset.error.isEmpty() ? 0 : 1;
        if (queued.asset.master)
            finished = std::max(finished, QFileInfo(queued.asset.master->file)
                                              .lastModified()
                                              .toUTC()
                                              .toString(Qt::ISODateWithMs));
    }
    const QString url = batchUrl(call, entries.first());
    QJsonObject json{{"@id", url},
                     {"@type", "vocab:Batch"},
                     {"submitted", entries.first().created},
                     {"count", assets.size()},
                     {"completed", completed},
                     {"errors", errors},
                     {"superseded", false}};
    for (const QString link : {"images", "completedImages", "errorImages"})
        json[link] = url + '/' + link;
    if (completed + errors == assets.size())
        json["finished"] = finished;
    return json;
}

QJsonObject memberJson(const ApiCall &call, const QueueEntry &entry)
{
    QJsonObject json{{"id", call.root + "/collections/" + entry.job + "/members/" + entry.uuid},
                     {"created", entry.created},
                     {"last_updated", entry.updated}};
    if (entry.state == QueueEntry::State::Pending || entry.state == QueueEntry::State::Fetching) {
        json["status"] = entry.state == QueueEntry::State::Pending ? "PENDING" : "FETCHING_ORIGIN";
        return json;
    }
    const QList<QueuedAsset> assets = Queue(call.workspace).assetsOf({entry});
    if (std::any_of(assets.begin(), assets.end(), std::mem_fn(&QueuedAsset::isIngesting))) {
        json["status"] = "RASTERIZING";
    } else if (std::none_of(assets.begin(), assets.end(), [](const QueuedAsset &queued) {
                   return queued.asset.master.has_value();
               })) {
        json["status"] = "ERROR";
        json["error"] = assets.isEmpty() ? Tr::tr("The item has been removed from the workspace.")
                                         : assets.first().asset.error;
    } else {
        json["status"] = "COMPLETED";
        json["image_count"] = assets.size();
        json["dlcs_uri"] = batchUrl(call, entry);
        json["dlcs_uris"] = QJsonArray{batchUrl(call, entry)};
    }
    return json;
}

QJsonObject jobJson(const ApiCall &call, const QList<QueueEntry> &entries)
{
    QJsonArray members;
    for (const QueueEntry &entry : entries)
        members.append(memberJson(call, entry));
    return {{"id", call.root + "/collections/" + entries.first().job}, {"members", members}};
}

Response postToQueue(const ApiCall &call)
{
    constexpr qsizetype mostMembers = 250;
    const int customer = call.number("customer");
    QJsonArray members = call.jsonBody().value("member").toArray();
    if (members.isEmpty())
        throw Error(Tr::tr("member: It cannot be empty."));
    if (members.size() > mostMembers)
        throw Error(QString("member: Maximum assets in single batch is %1")
                        .arg(mostMembers)); // Clients match a DLCS's words.

    bool hasComposite = false;
    QSet<QString> ids;
    for (qsizetype index = 0; index < members.size(); ++index) {
        QJsonObject payload = members.at(index).toObject();
        payload.remove("file");
        members[index] = payload;
        const Member member(customer, payload);
        hasComposite |= member.isComposite();
        try {
            member.validate(call.workspace, call.automation.options().origins);
            const QString id = member.isComposite() ? member.itemOrigin() : member.id();
            if (ids.contains(id))
                throw Error(Tr::tr("id: An earlier member has it too."));
            ids.insert(id);
        } catch (const Error &error) {
            throw Error(QString("member[%1] (%2): %3")
                            .arg(QString::number(index), member.id(), error.message()));
        }
    }

    const QList<QueueEntry> entries = Queue(call.workspace).accept(customer, members);
    const QJsonObject json = hasComposite ? jobJson(call, entries) : batchJson(call, entries);
    call.automation.workThroughQueue();
    return Response::json(json, hasComposite ? 202 : 201)
        .with("Location", json[hasComposite ? "id" : "@id"].toString());
}

Response getJob(const ApiCall &call)
{
    const QList<QueueEntry> entries = Queue(call.workspace).ofJob(call.parameters["job"]);
    if (entries.isEmpty())
        throw Refusal(404, Tr::tr("There is no such collection."));
    return Response::json(jobJson(call, entries));
}

Response getMember(const ApiCall &call)
{
    for (const QueueEntry &entry : Queue(call.workspace).ofJob(call.parameters["job"])) {
        if (entry.uuid != call.parameters["member"])
            continue;
        const QJsonObject json = memberJson(call, entry);
        if (json["status"] == "ERROR")
            return Response::json({{"Error", json["error"]}}, 422);
        return json["status"] == "COMPLETED"
                   ? Response::json(json, 301).with("Location", batchUrl(call, entry))
                   : Response::json(json);
    }
    throw Refusal(404, Tr::tr("There is no such member."));
}

Response getBatchImages(const ApiCall &call)
{
    const QString list = call.parameters["list"];
    if (list != "images" && list != "completedImages" && list != "errorImages")
        throw Refusal(404, Tr::tr("There is no such route."));
    const QList<QueueEntry> entries = batchOf(call);
    QList<QueuedAsset> assets = Queue(call.workspace).assetsOf(entries);
    assets.removeIf([&list](const QueuedAsset &queued) {
        return (list == "completedImages" && !queued.asset.master) ||
               (list == "errorImages" && queued.asset.error.isEmpty());
    });

    const qsizetype size = std::clamp(call.request.query.value("pageSize", "100").toInt(), 1, 500);
    const qsizetype page = std::max(1, call.request.query.value("page").toInt());
    const qsizetype pages = (assets.size() + size - 1) / size;
    const auto urlOf = [&](qsizetype number) {
        return batchUrl(call, entries.first()) +
               QString("/%1?page=%2&pageSize=%3").arg(list).arg(number).arg(size);
    };
    QJsonArray members;
    for (const QueuedAsset &queued : assets.mid((page - 1) * size, size))
        members.append(imageJson(call, queued));
    QJsonObject json{{"@context", hydraContext},
                     {"@type", "Collection"},
                     {"totalItems", assets.size()},
                     {"pageSize", size},
                     {"member", members}};
    QJsonObject view{{"@id", urlOf(page)},  {"page", page},      {"pageSize", size},
                     {"totalPages", pages}, {"first", urlOf(1)}, {"last", urlOf(pages)}};
    if (page > 1)
        view["previous"] = urlOf(page - 1);
    if (page < pages)
        view["next"] = urlOf(page + 1);
    if (pages > 1)
        json["view"] = view;
    return Response::json(json);
}

/// Ids are the workspace's own, so an item that did not come through the queue is in every space.
std::pair<Item, Asset> addressedAsset(const ApiCall &call)
{
    const QString id = call.parameters["id"];
    const Item item =
        call.workspace.item(call.workspace.asset(id).value_or(StoredAsset()).item).value_or(Item());
    const bool isElsewhere = item.origin.startsWith("queue:") &&
                             !item.origin.startsWith(Member::originPrefix(call.number("customer"),
                                                                          call.number("space")));
    for (const Asset &asset : isElsewhere ? QList<Asset>() : assetsOf(item)) {
        if (asset.id() == id)
            return {item, asset};
    }
    throw Refusal(404, Tr::tr("There is no asset “%1”.").arg(id));
}

Response getImage(const ApiCall &call)
{
    const auto [item, asset] = addressedAsset(call);
    return Response::json(imageJson(call, {asset, item.delivery, call.number("space")}));
}

/// A DLCS answers a PUT once it has ingested the asset.
Response putImage(const ApiCall &call)
{
    QJsonObject payload = call.jsonBody();
    if (payload.value("id").toString(call.parameters["id"]) != call.parameters["id"] ||
        payload.value("@type") == "vocab:Composite")
        throw Error(Tr::tr("id: The body must describe the one image that the address names."));
    payload["id"] = call.parameters["id"];
    payload["space"] = call.number("space");
    const Member member(call.number("customer"), payload);
    if (const std::optional<StoredAsset> taken = call.workspace.asset(member.id());
        taken && taken->item != call.workspace.itemWithOrigin(member.itemOrigin()))
        throw Refusal(409, Tr::tr("id: It belongs to a Composite, another space, or an item that "
                                  "was added by other means."));
    member.validate(call.workspace, call.automation.options().origins);
    const ImportOutcome outcome = member.import(call.workspace, call.automation.options().origins,
                                                call.automation.stopToken());
    if (!outcome.succeeded())
        throw Refusal(422, outcome.error);
    call.automation.options().onItemChanged(outcome.item.key);

    const QDeadlineTimer deadline(std::chrono::seconds(100));
    while (call.workspace.item(outcome.item.key).value_or(Item()).waitingCount() > 0 &&
           !deadline.hasExpired())
        net::Patience{.stop = call.automation.stopToken()}.wait(std::chrono::milliseconds(20));
    if (const QString error = addressedAsset(call).second.error; !error.isEmpty())
        throw Refusal(422, error);
    Response response = getImage(call);
    response.status = outcome.kind == ImportOutcome::Kind::Added ? 201 : 200;
    return std::move(response).with(
        "Location",
        call.root + '/' + call.request.path.mid(call.request.path.size() - 6).join('/'));
}

Response patchImage(const ApiCall &call)
{
    const QJsonObject payload = call.jsonBody();
    if (payload.contains("origin") || payload.contains("file"))
        throw Error(Tr::tr("origin: Use PUT to replace an asset's file."));
    const Member member(call.number("customer"), payload);
    FieldTexts fields = member.fields();
    fields.remove(Field::Id);
    const std::pair<Item, Asset> found = addressedAsset(call);
    call.workspace.edit(found.first.key, [&](Item &item) {
        const Delivery before = item.delivery;
        member.applyDelivery(item.delivery, item.families().value(0));
        if (item.delivery != before && item.includedCount() > 1)
            throw Refusal(409, Tr::tr("Roles, tags and channels belong to the whole item, and this "
                                      "asset is one of its pages."));
        for (Page &page : item.pages) {
            if (page.key == found.second.page.key)
                page.overrides.insert(fields);
        }
    });
    call.automation.options().onItemChanged(found.first.key);
    return getImage(call);
}

Response deleteImage(const ApiCall &call)
{
    const std::pair<Item, Asset> found = addressedAsset(call);
    if (found.first.includedCount() == 1)
        call.workspace.remove(found.first.key);
    else
        call.workspace.edit(found.first.key, [&found](Item &item) {
            excludeKeepingNames(item, found.second.page.key);
        });
    call.automation.options().onItemChanged(found.first.key);
    return {.status = 204};
}

} // namespace

QList<ApiRoute> queueRoutes()
{
    const QString batch = "/customers/{customer}/queue/batches/{batch}";
    const QString image = "/customers/{customer}/spaces/{space}/images/{id}";
    return {{"POST", "/customers/{customer}/queue", postToQueue},
            {"GET", batch,
             [](const ApiCall &call) { return Response::json(batchJson(call, batchOf(call))); }},
            {"GET", batch + "/{list}", getBatchImages},
            {"GET", "/collections/{job}", getJob},
            {"GET", "/collections/{job}/members/{member}", getMember},
            {"GET", image, getImage},
            {"PUT", image, putImage},
            {"PATCH", image, patchImage},
            {"DELETE", image, deleteImage}};
}

} // namespace recto
