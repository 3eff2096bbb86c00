#include "core/publish/dlcs/StoredDocuments.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/site/SiteFile.h"

namespace recto {
namespace {

/// The store reads a document into classes of its own, and adds and drops properties. These come
/// back as they were sent.
QJsonValue lastingPartOf(const QJsonValue &json)
{
    static const QStringList lasting{
        "id",        "label",

        "value",     "summary", "metadata", "rights", "requiredStatement", "viewingDirection",
        "items",     "body",    "width",    "height", "structures",        "seeAlso",
        "rendering", "slug"};
    static const QStringList languageMaps{"label", "value", "summary"};
    if (json.isArray()) {
        QJsonArray members;
        for (const QJsonValue member : json.toArray())
            members.append(lastingPartOf(member));
        return members;
    }
    if (!json.isObject())
        return json;
    QJsonObject object;
    for (const QString &key : lasting) {
        if (const QJsonValue value = json[key];
            !value.isUndefined() && !value.isNull() && value != QJsonArray())
            object[key] = languageMaps.contains(key) ? value : lastingPartOf(value);
    }
    return object;
}

QString meaningOf(QJsonObject document)
{
    document.remove("id");
    return site::shortHashOf(compactJson(lastingPartOf(document).toObject()));
}

} // namespace

StoredDocuments::StoredDocuments(const DlcsClient &client, const QString &base,
                                 const BookJournal &journal, bool overwrites)
    : m_client(client)
    , m_base(base)
    , m_journal(journal)
    , m_overwrites(overwrites)
{
}

net::Call StoredDocuments::call(const QByteArray &method, const QString &place, const QString &etag,
                                const QJsonObject &body) const
{
    net::Call call = m_client.call(method, m_base + '/' + place, body);
    call.headers["X-IIIF-CS-Show-Extras"] = "All";
    if (!etag.isEmpty())
        call.headers["If-Match"] = etag.toLatin1();
    return call;
}

void StoredDocuments::check() const
{
    // A read with a wrong key is sent on to the public address, and never refused.
    const net::Answer root = m_client.send(call("GET", "collections/root"), {303, 404});
    if (root.status == 303)
        throw net::Interruption(Tr::tr("The manifest store at %1 does not take the key. Check that "
                                       "it belongs to this DLCS.")
                                    .arg(m_base));
    if (root.json().value("type") != "Collection")
        throw net::Interruption(
            Tr::tr("There is no manifest store at %1. Give its address without the customer, or "
                   "ask the DLCS's administrator whether it has one for you.")
                .arg(m_base));
}

std::optional<StoredDocuments::Stored> StoredDocuments::read(const QString &place) const
{
    const net::Answer answer = m_client.send(call("GET", place), {404});
    if (answer.status == 404)
        return std::nullopt;
    return Stored{answer.headers.value("etag"), answer.json()};
}

std::optional<PublishedFile> StoredDocuments::ownEntryFor(const QString &place,
                                                          const Stored &stored) const
{
    for (PublishedFile entry : m_journal.filesAt(place)) {
        if (!entry.etag.isEmpty() && entry.etag == stored.etag)
            return entry;
        // A write whose answer was lost.
        if (entry.pending.section(' ', 0, 0) == meaningOf(stored.json)) {
            entry.sha256 = entry.pending.section(' ', 1);
            return entry;
        }
    }
    return std::nullopt;
}

StoredDocuments::Standing StoredDocuments::standingOf(const QString &place) const
{
    const std::optional<Stored> stored = read(place);
    if (!stored)
        return Standing::Absent;
    return ownEntryFor(place, *stored) ? Standing::Ours : Standing::Foreign;
}

std::optional<QString> StoredDocuments::publicUrlIfTagged(const QString &place,
                                                          const QString &etag) const
{
    const std::optional<Stored> stored = read(place);
    if (!stored || stored->etag != etag)
        return std::nullopt;
    return stored->json["publicId"].toString();
}

QString StoredDocuments::conflictAt(const QString &place) const
{
    return Tr::tr("Someone else has written or changed %1.").arg(m_base + '/' + place);
}

std::optional<StoredDocuments::Stored> StoredDocuments::storedBy(const net::Answer &answer,
                                                                 const QString &place) const
{
    return answer.headers.contains("etag") ? Stored{answer.headers["etag"], answer.json()}
                                           : read(place);
}

QString StoredDocuments::write(const QString &place, ItemKey item,
                               const QJsonObject &document) const
{
    const QString sha256 = site::shortHashOf(compactJson(document));
    std::optional<Stored> stored = read(place);
    const std::optional<PublishedFile> own = stored ? ownEntryFor(place, *stored) : std::nullopt;
    if (stored && !own && !m_overwrites)
        throw Error(conflictAt(place));

    if (!own || own->sha256 != sha256) {
        const QString before = stored.value_or(Stored()).etag;
        const QString meaning = meaningOf(document);
        m_journal.write({{place, item, own ? own->sha256 : QString(), meaning + ' ' + sha256,
                          own ? before : QString()}});
        const auto hasArrived = [&] {
            stored = read(place);
            return stored && stored->etag != before && meaningOf(stored->json) == meaning;
        };
        try {
            if (const auto answer =
                    m_client.sendOnce(call("PUT", place, before, document), hasArrived))
                stored = storedBy(*answer, place);
        } catch (const DlcsRefusal &refusal) {
            // A 500 may come after the record was made.
            if (refusal.status != 500 || !hasArrived())
                throw Error(refusal.status == 412 ? conflictAt(place) : refusal.message());
        }
    }
    const Stored now = stored.value_or(Stored());
    m_journal.write({{place, item, sha256, {}, now.etag}});
    QString url = now.json["publicId"].toString();
    if (!isWebAddress(url))
        throw Error(Tr::tr("The manifest store named no public address for %1.").arg(place));
    return url;
}

bool StoredDocuments::remove(const QString &place) const
{
    // Some versions delete whatever the ETag, so it is compared here too.
    const std::optional<Stored> stored = read(place);
    if (stored && !ownEntryFor(place, *stored) && !m_overwrites)
        return false;
    return !stored || m_client.send(call("DELETE", place, stored->etag), {404, 412}).status != 412;
}

} // namespace recto
