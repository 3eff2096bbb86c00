#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/convert/Derivatives.h"
#include "core/model/SafeId.h"
#include "core/server/automation/Automation.h"
#include "core/server/automation/Ingest.h"
#include "core/server/automation/Pcdm.h"
#include "core/sources/SourceFile.h"
#include "core/workspace/Workspace.h"

namespace recto {
namespace {

using http::Refusal;
using http::Response;

QString servicesUrl(const ApiCall &call)
{
    return call.root + "/islandora/services";
}

template <typename Resource>
Response described(const ApiCall &call, const Resource &resource, int status = 200)
{
    const QJsonObject document = pcdm::describe(resource, call.workspace, servicesUrl(call));
    Response response = Response::json(document, status, "application/ld+json");
    return status == 201 ? std::move(response).with("Location", document["@id"].toString())
                         : response;
}

/// The whole description that a PUT gives, or that a PATCH leads to.
template <typename Resource>
QJsonObject wantedDescription(const ApiCall &call, const Resource &resource)
{
    return call.request.method == "PATCH"
               ? pcdm::patched(pcdm::describe(resource, call.workspace, servicesUrl(call)),
                               call.jsonBody())
               : call.jsonBody();
}

Collection addressedCollection(const ApiCall &call)
{
    const std::optional<Collection> collection =
        Collections(call.workspace).find(call.parameters["id"]);
    if (!collection)
        throw Refusal(404, Tr::tr("There is no such collection."));
    return *collection;
}

Item addressedObject(const ApiCall &call)
{
    const std::optional<Item> item =
        call.workspace.item(call.workspace.itemWithUuid(call.parameters["id"]).value_or(ItemKey()));
    if (!item)
        throw Refusal(404, Tr::tr("There is no such object."));
    return *item;
}

Response changed(const ApiCall &call, ItemKey key, const Response &response)
{
    call.automation.options().onItemChanged(key);
    return response;
}

Response writeCollection(const ApiCall &call)
{
    const bool isNew = call.request.method == "POST";
    Collection collection = isNew ? Collection() : addressedCollection(call);
    pcdm::apply(wantedDescription(call, collection), call.workspace, collection);
    return described(call, Collections(call.workspace).save(collection), isNew ? 201 : 200);
}

Response deleteCollection(const ApiCall &call)
{
    const QString id = addressedCollection(call).id;
    const QList<Item> items = call.workspace.items(Workspace::Detail::WithoutPages);
    const QList<Collection> collections = Collections(call.workspace).all();
    if (std::any_of(items.begin(), items.end(),
                    [&id](const Item &item) { return item.collection == id; }) ||
        std::any_of(collections.begin(), collections.end(),
                    [&id](const Collection &other) { return other.parent == id; }))
        throw Refusal(409, Tr::tr("The collection is not empty."));
    Collections(call.workspace).remove(id);
    return {.status = 204};
}

Response postObject(const ApiCall &call)
{
    const Item item = createObject(call.workspace, [&call](Item &each) {
        pcdm::apply(call.jsonBody(), call.workspace, each);
    });
    return changed(call, item.key, described(call, item, 201));
}

Response updateObject(const ApiCall &call)
{
    const Item before = addressedObject(call);
    const QJsonObject document = wantedDescription(call, before);
    const Item item = call.workspace.edit(before.key, [&](Item &stored) {
        Item asItWas = stored;
        pcdm::apply(document, call.workspace, stored);
        if (!stored.pages.isEmpty())
            takeModel(asItWas, stored.contentModel());
    });
    return changed(call, item.key, described(call, item));
}

Response deleteObject(const ApiCall &call)
{
    const ItemKey key = addressedObject(call).key;
    call.workspace.remove(key);
    return changed(call, key, {.status = 204});
}

/// The name in Item::files that the address means.
QString addressedFileName(const ApiCall &call)
{
    if (call.parameters.contains("type")) {
        if (!derivativeNames().contains(call.parameters["type"]))
            throw Refusal(404, Tr::tr("The derivatives are %1.").arg(derivativeNames().join(", ")));
        return suppliedDerivativeName(call.parameters["type"]);
    }
    QString name = call.parameters["name"].toLower();
    if (name != safeIdPart(name))
        throw Error(Tr::tr("“%1” is not a plain name such as mods.").arg(name));
    return name;
}

std::optional<NamedFile> fileNamed(const Item &item, const QString &name)
{
    if (const std::optional<QString> path = item.objectPath(); path && name == "obj")
        return NamedFile{*path, fileTypeOf(*path) == FileType::Unknown
                                    ? otherMediaTypeOf(*path)
                                    : mediaTypeOf(fileTypeOf(*path))};
    return item.files.contains(name) ? std::optional(item.files[name]) : std::nullopt;
}

Master coverMasterOf(const Item &item, const QString &derivative)
{
    const Master *master = item.coverPage() ? item.masterOf(*item.coverPage()) : nullptr;
    if (!master && item.waitingCount() > 0)
        throw Refusal(409, Tr::tr("The object is still being converted."));
    if (!master || !derivativeNamesFor(*master).contains(derivative))
        throw Refusal(404, Tr::tr("The object has no such derivative."));
    return *master;
}

Response getFile(const ApiCall &call)
{
    const Item item = addressedObject(call);
    std::optional<NamedFile> file = fileNamed(item, addressedFileName(call));
    if (const QString type = call.parameters["type"]; !file && !type.isEmpty())
        file = derivativeOf(call.workspace, coverMasterOf(item, type), type,
                            call.automation.stopToken());
    if (!file)
        throw Refusal(404, Tr::tr("The object has no such file."));
    return Response::ofFile(file->path, file->mediaType);
}

void requireChangeable(const ApiCall &call, const Item &item, const QString &name)
{
    if (name == "obj" && !item.pages.isEmpty() &&
        (!item.objectPath() || !item.source.startsWith(call.workspace.folderOf(item))))
        throw Refusal(409, Tr::tr("The object's pages come from elsewhere than an uploaded file."));
}

Response writeNamedFile(const ApiCall &call)
{
    const Item item = addressedObject(call);
    const QString name = addressedFileName(call);
    const bool exists = fileNamed(item, name).has_value();
    if (exists && call.request.method == "POST")
        throw Refusal(409, Tr::tr("The object has that file already. Use PUT to replace it."));
    requireChangeable(call, item, name);
    if (!isMediaType(call.mediaType()) || call.mediaType().startsWith("multipart/"))
        throw Refusal(415, Tr::tr("The Content-Type must be the file's own."));
    storeFile(call.workspace, item, name, call.request.bodyFile, call.mediaType());
    const QString url = servicesUrl(call) + (call.parameters.contains("type") ? "/" : "/file/") +
                        name + '/' + item.uuid + '/';
    return changed(call, item.key, exists ? Response{.status = 204} : Response::redirect(201, url));
}

Response deleteFile(const ApiCall &call)
{
    const Item item = addressedObject(call);
    const QString name = addressedFileName(call);
    requireChangeable(call, item, name);
    if (fileNamed(item, name))
        removeFile(call.workspace, item, name);
    else if (const QString type = call.parameters["type"]; !type.isEmpty())
        discardDerivative(coverMasterOf(item, type), type);
    else
        throw Refusal(404, Tr::tr("The object has no such file."));
    return changed(call, item.key, {.status = 204});
}

Response regenerate(const ApiCall &call)
{
    const Item item = addressedObject(call);
    const QString name = addressedFileName(call);
    const QString type = call.parameters["type"];
    const Master master = coverMasterOf(item, type);
    // With both gone before the answer, the work survives a restart: the next GET makes it.
    removeFile(call.workspace, item, name);
    discardDerivative(master, type);
    call.automation.inBackground(
        [master, type, stop = call.automation.stopToken()](Workspace &workspace) {
            derivativeOf(workspace, master, type, stop);
        });
    return {.status = 202};
}

ContentModel addressedModel(const ApiCall &call)
{
    const std::optional<ContentModel> model = contentModelNamed(call.parameters["model"]);
    if (!model)
        throw Refusal(404, Tr::tr("There is no content model “%1”.").arg(call.parameters["model"]));
    return *model;
}

Response postForm(const ApiCall &call)
{
    const ContentModel model = addressedModel(call);
    if (model == ContentModel::Book || model == ContentModel::NewspaperIssue ||
        model == ContentModel::Compound)
        throw Refusal(415, Tr::tr("This model comes as a zip, at zip/ingest/."));
    call.requireType({"multipart/form-data"});
    const ScratchFolder staging(call.workspace.folder());
    const Item item =
        ingestForm(call.workspace, model,
                   http::splitForm(call.request.bodyFile,
                                   call.request.headers.value("content-type"), staging.path()),
                   staging.path());
    return changed(call, item.key, described(call, item, 201));
}

Response postZip(const ApiCall &call)
{
    const ContentModel model = addressedModel(call);
    call.requireType({"application/zip"});
    const QList<Item> items =
        ingestZip(call.workspace, model, call.request.bodyFile,
                  pcdm::parentNamed(call.request.query.value("parent"), call.workspace));
    QJsonArray graph;
    for (const Item &item : items) {
        graph.append(pcdm::describe(item, call.workspace, servicesUrl(call)));
        call.automation.options().onItemChanged(item.key);
    }
    Response response = described(call, items.first(), 201);
    if (items.size() > 1)
        response.body = compactJson({{"@graph", graph}});
    return response;
}

} // namespace

QList<ApiRoute> repositoryRoutes()
{
    const QString services = "/islandora/services";
    const QString collection = services + "/collection/{id}";
    const QString object = services + "/object/{id}";
    const QString derivative = services + "/derivative/{type}/{id}/";
    QList<ApiRoute> routes{
        {"POST", services + "/collection/", writeCollection},
        {"GET", collection,
         [](const ApiCall &call) { return described(call, addressedCollection(call)); }},
        {"PUT", collection, writeCollection},
        {"PATCH", collection, writeCollection},
        {"DELETE", collection, deleteCollection},
        {"POST", services + "/object/", postObject},
        {"GET", object, [](const ApiCall &call) { return described(call, addressedObject(call)); }},
        {"PUT", object, updateObject},
        {"PATCH", object, updateObject},
        {"DELETE", object, deleteObject},
        {"PATCH", derivative, regenerate},
        {"POST", services + "/ingest/{model}/", postForm},
        {"POST", services + "/zip/ingest/{model}/", postZip}};
    for (const QString &file : {services + "/file/{name}/{id}/", derivative})
        routes += {{"GET", file, getFile},
                   {"POST", file, writeNamedFile},
                   {"PUT", file, writeNamedFile},
                   {"DELETE", file, deleteFile}};
    return routes;
}

} // namespace recto
