#include "core/server/automation/Pcdm.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"

namespace recto::pcdm {
namespace {

const QJsonObject &context()
{
    static const QJsonObject prefixes{{"pcdm", "http://pcdm.org/models#"},
                                      {"fedora", "http://fedora.info/definitions/v4/repository#"},
                                      {"dcterms", "http://purl.org/dc/terms/"},
                                      {"rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"},
                                      {"islandora", "http://islandora.ca/ontology/v2/"}};
    return prefixes;
}

QString compacted(QString term)
{
    for (const QString &prefix : context().keys()) {
        if (const QString iri = context()[prefix].toString(); term.startsWith(iri))
            return term.replace(0, iri.size(), prefix + ':');
    }
    return term;
}

QJsonObject normalised(const QJsonObject &document)
{
    QJsonObject result;
    for (const QString &key : document.keys())
        result[compacted(key) == "rdf:type" ? "@type" : compacted(key)] = document[key];
    // A document may give its class one way and its content model the other.
    if (document.contains("@type") && document.contains("rdf:type"))
        result["@type"] = QJsonArray{document["@type"], document["rdf:type"]};
    return result;
}

/// The texts of a value, a list, or objects with @value or @id.
QStringList textsIn(const QJsonValue &value)
{
    QStringList texts;
    for (const QJsonValue each : value.toArray())
        texts += textsIn(each);
    if (value.isObject())
        return textsIn(value[value["@value"].isUndefined() ? "@id" : "@value"]);
    return value.isString() ? QStringList(value.toString()) : texts;
}

QJsonObject described(QJsonObject statements, const QString &url, const QString &title,
                      const QString &parent, const Workspace &workspace, const QString &services)
{
    statements["@context"] = context();
    statements["@id"] = url;
    statements["dcterms:title"] = title;
    if (const std::optional<Collection> above = Collections(workspace).find(parent))
        statements["fedora:hasParent"] =
            QJsonObject{{"@id", services + "/collection/" + above->uuid}};
    return statements;
}

QJsonObject otherStatementsIn(QJsonObject document)
{
    for (const char *key :
         {"@context", "@id", "@type", "dcterms:title", "fedora:hasParent", "pcdm:hasFile"})
        document.remove(key);
    return document;
}

} // namespace

QJsonObject describe(const Item &item, const Workspace &workspace, const QString &services)
{
    QJsonObject document = described(item.statements, services + "/object/" + item.uuid,
                                     item.label(), item.collection, workspace, services);
    document["@type"] =
        QJsonArray{"pcdm:Object", "islandora:" + contentModelName(item.contentModel())};
    QJsonArray files;
    for (const QString &name :
         item.files.keys() + (item.objectPath() ? QStringList("obj") : QStringList())) {
        if (!name.contains('/'))
            files.append(QJsonObject{{"@id", services + "/file/" + name + '/' + item.uuid + '/'},
                                     {"dcterms:title", name}});
    }
    document["pcdm:hasFile"] = files;
    return document;
}

QJsonObject describe(const Collection &collection, const Workspace &workspace,
                     const QString &services)
{
    QJsonObject document =
        described(collection.statements, services + "/collection/" + collection.uuid,
                  collection.label, collection.parent, workspace, services);
    document["@type"] = QJsonArray{"pcdm:Collection"};
    return document;
}

void apply(const QJsonObject &document, const Workspace &workspace, Item &item)
{
    const QJsonObject given = normalised(document);
    item.model.reset();
    for (const QString &type : textsIn(given["@type"])) {
        if (const std::optional<ContentModel> model = contentModelNamed(type))
            item.model = model;
    }
    if (!item.model)
        throw Error(
            Tr::tr("rdf:type: It must name a content model, such as islandora:basic_image."));
    item.description.label = textsIn(given["dcterms:title"]).value(0);
    item.collection = parentNamed(textsIn(given["fedora:hasParent"]).value(0), workspace);
    item.statements = otherStatementsIn(given);
}

void apply(const QJsonObject &document, const Workspace &workspace, Collection &collection)
{
    const QJsonObject given = normalised(document);
    collection.label = textsIn(given["dcterms:title"]).value(0, Tr::tr("Untitled"));
    collection.parent = parentNamed(textsIn(given["fedora:hasParent"]).value(0), workspace);
    collection.statements = otherStatementsIn(given);
}

QJsonObject patched(const QJsonObject &document, const QJsonObject &patch)
{
    QJsonObject result = document;
    const QJsonObject changes = normalised(patch);
    for (const QString &key : changes.keys())
        result.insert(key, changes[key].isNull() ? QJsonValue::Undefined : changes[key]);
    return result;
}

QString parentNamed(const QString &reference, const Workspace &workspace)
{
    if (reference.isEmpty())
        return {};
    const std::optional<Collection> parent =
        Collections(workspace).find(reference.section('/', -1, -1, QString::SectionSkipEmpty));
    if (!parent)
        throw Error(Tr::tr("fedora:hasParent: There is no collection “%1”.").arg(reference));
    return parent->id;
}

} // namespace recto::pcdm
