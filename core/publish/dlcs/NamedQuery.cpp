#include "core/publish/dlcs/NamedQuery.h"

#include "core/base/Tr.h"
#include "core/publish/LinkCheck.h"
#include "core/publish/PublishedLinks.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>

namespace recto {
namespace {

/// There is one for each space, so that it cannot be used to list the others.
QString queryNameFor(const Destination &destination)
{
    return "recto-" + QString::number(destination.space);
}

/// The value by which the query finds just these assets, in their order. Throws Error.
QString commonString1Of(const QList<Asset> &assets)
{
    QString string1 = assets.value(0).fields.value(Field::String1);
    qint64 previous = LLONG_MIN;
    for (const Asset &asset : assets) {
        const qint64 number = asset.fields[Field::Number1].toLongLong();
        if (string1.isEmpty() || asset.fields[Field::String1] != string1 ||
            std::exchange(previous, number) >= number)
            throw Error(
                Tr::tr("A named query needs the same string1 on all its pages, and a number1 that "
                       "rises from each to the next. Change them under Naming."));
    }
    return string1;
}

} // namespace

NamedQuery::NamedQuery(const QString &workspaceFolder, const Destination &destination,
                       const Secrets &secrets, const SubmissionOptions &options)
    : BookHost(workspaceFolder,
               destination.customerUrl() + "/namedQueries#" + queryNameFor(destination))
    , m_folder(workspaceFolder)
    , m_destination(destination)
    , m_options(options)
    , m_client(destination, secrets.dlcs, options.patience)
{
}

QString NamedQuery::promise() const
{
    return Tr::tr("Each item gets a manifest by the DLCS's named query. That has the images in "
                  "their order, but not the title, the description, the labels or the contents. "
                  "Anyone who guesses a string1 can list the files that have it in this space.");
}

void NamedQuery::check() const
{
    m_client.send(m_client.call("GET", m_destination.customerUrl() + "/namedQueries"));
}

void NamedQuery::plan(const Item &, const PublishedBook &, PlannedBook &) const {}

void NamedQuery::ensureQuery() const
{
    if (m_isEnsured)
        return;
    const QString url = m_destination.customerUrl() + "/namedQueries";
    const QJsonObject query{
        {"name", queryNameFor(m_destination)},
        {"template", QString("assetOrder=n1&space=%1&s1=p1").arg(m_destination.space)}};
    const auto isThere = [&] {
        const QJsonArray all =
            m_client.send(m_client.call("GET", url)).json().value("member").toArray();
        return std::any_of(all.begin(), all.end(),
                           [&](const QJsonValue &other) { return other["name"] == query["name"]; });
    };
    if (!isThere())
        m_client.sendOnce(m_client.call("POST", url, query), isThere);
    m_isEnsured = true;
}

void NamedQuery::put(const Item &item, const PlannedBook &, PublishedBook &book) const
{
    const PublishedLinks links(Workspace::ofThisThread(m_folder), item, book.destination, {});
    const QList<Asset> &assets = links.assets();
    const QString string1 = commonString1Of(assets);
    ensureQuery();
    const QString service = links.entryOf(assets.first().id()).service;
    book.manifest =
        QString("%1/iiif-resource/%2/%3/%4")
            .arg(service.section("/iiif-img/", 0, 0), QString::number(m_destination.customer),
                 queryNameFor(m_destination), QUrl::toPercentEncoding(string1));
    book.card = {{"manifest", book.manifest}};
    book.sighting = fetchAsVisitor(book.manifest, m_options.patience, "iiif.io/api/");
    if (book.sighting.verdict != Sighting::Verdict::AsChosen)
        return;
    const qsizetype shown = getAsStranger(QUrl(book.manifest), m_options.patience, std::nullopt)
                                .json()
                                .value("items")
                                .toArray()
                                .size();
    if (shown > assets.size() + (item.sourceAssetId() ? 1 : 0))
        book.sighting.detail =
            Tr::tr("Its manifest also shows other files whose string1 is “%1”, such as pages that "
                   "you left out. Withdraw those, or change string1.")
                .arg(string1);
}

QStringList NamedQuery::tidy() const
{
    return {}; // The query stays, and finds nothing of assets that are withdrawn.
}

} // namespace recto
