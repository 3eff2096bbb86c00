#include "core/base/Json.h"
#include "core/sources/records/Ckan.h"
#include "tests/support/Holdings.h"
#include "tests/support/Suite.h"

namespace recto::test {

/// Pages as `datastore_search` of ckanext-versioned-datastore does, after its SearchRequest in
/// version 6.7 and its create_search() in 5.6.
class VersionedDatastore
{
public:
    VersionedDatastore(int version, int count)
        : m_version(version)
    {
        // Ids sort as text, and these need escaping in a URL.
        for (int number = 1; number <= count; ++number)
            m_ids.append(QString("é+&%%1").arg(number));
        m_ids.sort();
    }

    QStringList ids() const { return m_ids; }

    http::Response answer(const http::Request &request) const
    {
        if (request.path.last() != "datastore_search")
            return http::Response::json({{"success", true}, {"result", QJsonObject()}});
        const qsizetype limit = std::min(request.query.value("limit", "100").toInt(), 1000);
        const QJsonArray after = QJsonDocument::fromJson(request.query["after"].toUtf8()).array();
        qsizetype start = request.query["offset"].toInt();
        if (request.query.contains("after") && (m_version == 5 || start == 0)) {
            if (after != sortValuesOf(after.at(0).toString()))
                return refusal({{"after", QJsonArray{"Cannot parse JSON list"}}});
            start = std::upper_bound(m_ids.begin(), m_ids.end(), after.at(0).toString()) -
                    m_ids.begin();
        } else if (start + limit + (m_version == 5 ? 0 : 1) > 10'000) {
            return refusal({{"message", "Search window size out of bounds"}});
        }

        const QStringList page = m_ids.mid(start, limit);
        QJsonArray records;
        for (const QString &id : page)
            records.append(QJsonObject{{"_id", id}});
        // Version 5 gives it with the last page too.
        const bool goesOn = m_version == 5 ? !page.isEmpty() : start + limit < m_ids.size();
        const QJsonObject result{{"total", m_ids.size()},
                                 {"records", records},
                                 {"after", goesOn ? sortValuesOf(page.last()) : QJsonValue()}};
        return http::Response::json({{"success", true}, {"result", result}});
    }

    static http::Response refusal(QJsonObject error)
    {
        error["__type"] = "Validation Error";
        return http::Response::json({{"success", false}, {"error", error}}, 409);
    }

private:
    QJsonArray sortValuesOf(const QString &id) const
    {
        return m_version == 5 ? QJsonArray{id} : QJsonArray{id, id, "data-r-latest"};
    }

    int m_version;
    QStringList m_ids;
};

class CkanPagingTest : public QObject
{
    Q_OBJECT

    static QStringList idsFrom(const ScriptedSite::Script &script)
    {
        const ScriptedSite site(script);
        const Table table = readCkanResource(site.url() + "/resource/r", {}, {}).table;
        QStringList ids;
        for (const Table::Row &row : table.rows)
            ids += row.cells.first();
        return ids;
    }

private Q_SLOTS:
    void recordsPastTenThousandAreRead()
    {
        for (const int version : {5, 6}) {
            const VersionedDatastore store(version, 11'500);
            QCOMPARE(idsFrom([&](const http::Request &request) { return store.answer(request); }),
                     store.ids());
        }
    }

    void aSiteThatIgnoresOrRefusesThePositionIsNamed()
    {
        const VersionedDatastore store(6, 3000);
        const auto ignoring = [&store](http::Request request) {
            request.query.remove("after");
            return store.answer(request);
        };
        VERIFY_CONTAINS(errorOf([&] { idsFrom(ignoring); }), "stopped after 1000 of 3000 records");
        const auto refusing = [&store](http::Request request) {
            if (request.query.contains("after"))
                request.query["after"] = "[";
            return store.answer(request);
        };
        VERIFY_CONTAINS(errorOf([&] { idsFrom(refusing); }), "Cannot parse JSON list");
    }
};

RECTO_SUITE(CkanPagingTest)

} // namespace recto::test

#include "CkanPagingTest.moc"
