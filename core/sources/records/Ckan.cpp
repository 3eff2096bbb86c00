#include "core/sources/records/Ckan.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/net/Retry.h"
#include "core/sources/records/Records.h"

#include <QRegularExpression>

namespace recto {
namespace {

constexpr qint64 mostCkanRecords = 1'000'000;

/// A refused parameter is reported under its own name.
QString ckanReasonIn(QJsonObject error)
{
    if (error.value("message").isString())
        return error.value("message").toString();
    error.remove("__type");
    return error.isEmpty() ? Tr::tr("no reason given") : QString(compactJson(error));
}

/// ckanext-versioned-datastore refuses offsets near 10,000, and gives a list to go on `after`. An
/// offset would stand before it. CKAN's own datastore has offsets only.
QString nextPageOf(const QJsonValue &result, qsizetype recordsRead)
{
    const QJsonArray after = result["after"].toArray();
    if (after.isEmpty())
        return "offset=" + QString::number(recordsRead);
    return "after=" + QJsonDocument(after).toJson(QJsonDocument::Compact).toPercentEncoding();
}

/// A site's action API.
class CkanSite
{
public:
    CkanSite(const QString &root, const std::stop_token &stop)
        : m_root(root)
        , m_stop(stop)
    {
    }

    auto ask(const QString &action) const
    {
        net::Call call{.url = QUrl(m_root + "/api/3/action/" + action),
                       .mostAnswerBytes = 256 << 20};
        if (const QByteArray token = qgetenv("RECTO_CKAN_TOKEN");
            !token.isEmpty() && !net::isExposed(call.url))
            call.headers["Authorization"] = token;
        net::Answer answer =
            net::sendPatiently([&call] { return call; }, {.attempts = 3, .stop = m_stop});
        // CKAN reports some failures within a 200.
        if (const QJsonObject json = answer.json(); !json["success"].toBool()) {
            throw Error(Tr::tr("%1 answered %2 to %3: %4")
                            .arg(m_root, QString::number(answer.status), action.section('?', 0, 0),
                                 ckanReasonIn(json["error"].toObject())));
        }
        return answer;
    }

    Table records(const QString &resource) const
    {
        Table table{.name = resource};
        QString position = "offset=0";
        // The site may give fewer rows than were asked for.
        for (qint64 total = 1; table.rows.size() < total;) {
            const net::Answer answer = ask(
                "datastore_search?sort=_id&limit=1000&resource_id=" + resource + '&' + position);
            const Table page = tableFromJson(answer.body, m_root);
            const QJsonValue result = answer.json().value("result");
            total = std::min(result["total"].toInteger(), mostCkanRecords);
            if (total < result["total"].toInteger())
                table.remarks = {Tr::tr("%1 has %2 records. Only the first %3 were read.")
                                     .arg(m_root, QString::number(result["total"].toInteger()),
                                          QString::number(total))};
            // A site that ignores the position would give one page over and over.
            const QString next = nextPageOf(result, table.rows.size() + page.rows.size());
            if ((page.rows.isEmpty() || next == position) && table.rows.size() < total)
                throw Error(
                    Tr::tr("%1 stopped after %2 of %3 records.")
                        .arg(m_root, QString::number(table.rows.size()), QString::number(total)));
            position = next;
            table.columns += page.columns;
            table.columns.removeDuplicates();
            for (const Table::Row &row : page.rows) {
                Table::Row &joined =
                    table.rows.emplace_back(Table::Row{int(table.rows.size()) + 1});
                for (const QString &column : std::as_const(table.columns))
                    joined.cells.append(row.cells.value(page.columns.indexOf(column)));
            }
        }
        return table;
    }

    QString licenceUrl(const QString &id) const
    {
        for (const QJsonValue licence : ask("license_list").json().value("result").toArray()) {
            if (licence["id"] == id)
                return licence["url"].toString();
        }
        return {};
    }

private:
    QString m_root;
    std::stop_token m_stop;
};

/// CKAN's stock register links these to pages that IIIF does not take as rights.
QString rightsOf(const QString &licence, const CkanSite &site)
{
    const QString commons = "http://creativecommons.org/";
    const QHash<QString, QString> stock{{"cc-by", commons + "licenses/by/4.0/"},
                                        {"cc-by-sa", commons + "licenses/by-sa/4.0/"},
                                        {"cc-nc", commons + "licenses/by-nc/4.0/"},
                                        {"cc-zero", commons + "publicdomain/zero/1.0/"}};
    if (licence.isEmpty() || stock.contains(licence))
        return stock.value(licence);
    const QString url = canonicalRights(site.licenceUrl(licence));
    // Falling back on CC BY would give away what the site does not.
    return isRightsUri(url) ? url : "http://rightsstatements.org/vocab/InC/1.0/";
}

} // namespace

CkanResource readCkanResource(const QString &url, const TableOptions &chosen,
                              const std::stop_token &stop)
{
    static const QRegularExpression form(
        R"(^(.*?)(?:(?:/dataset/[^/]+)?/resource/|/api/(?:3/)?action/resource_show\?id=)([\w-]+))");
    const QRegularExpressionMatch match = form.match(url);
    if (!match.hasMatch())
        throw Error(
            Tr::tr("%1 is not the address of a CKAN resource, which ends in /resource/ and its id.")
                .arg(url));
    const CkanSite site(match.captured(1), stop);
    const QJsonValue settings =
        site.ask("resource_show?id=" + match.captured(2)).json().value("result");

    CkanResource resource{site.records(match.captured(2)), chosen,
                          rightsOf(settings["_image_licence"].toString(), site)};
    for (const auto &[member, key] : {std::pair(&TableOptions::imageField, "_image_field"),
                                      {&TableOptions::imageDelimiter, "_image_delimiter"},
                                      {&TableOptions::titleField, "_title_field"}}) {
        if ((resource.options.*member).isEmpty())
            resource.options.*member = settings[key].toString();
    }
    resource.options.allowedHosts.append(QUrl(url).host()); // The curator named it.
    return resource;
}

Discovery discoverCkan(const QString &url, const ReadingContext &context)
{
    const CkanResource resource = readCkanResource(url, context.table, context.stop);
    ReadingContext settled = context;
    settled.table = resource.options;
    Discovery discovery = discoverRecords(resource.table, url, settled);
    for (Candidate &candidate : discovery.candidates) {
        candidate.plan = [plan = candidate.plan, rights = resource.rights] {
            Item item = plan();
            if (item.description.rights.isEmpty())
                item.description.rights = rights;
            return item;
        };
    }
    return discovery;
}

} // namespace recto
