#include "core/server/automation/Member.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/convert/Trial.h"
#include "core/publish/Intent.h"
#include "core/server/automation/OriginPolicy.h"
#include "core/sources/Discovery.h"
#include "core/sources/SourceFile.h"
#include "core/workspace/ScratchFolder.h"
#include "core/workspace/Workspace.h"

#include <QFileInfo>

namespace recto {
namespace {

void requireField(bool condition, const QString &field, const QString &reason)
{
    if (!condition)
        throw Error(field + ": " + reason);
}

bool isInteger(const QJsonValue &value)
{
    return value.isDouble() && value.toInt(0) == value.toInt(1);
}

QStringList stringsIn(const QJsonObject &payload, const QString &field)
{
    const QJsonArray values = payload[field].toArray();
    requireField(payload[field].isArray() &&
                     std::all_of(values.begin(), values.end(),
                                 [](const QJsonValue &value) { return value.isString(); }),
                 field, Tr::tr("It must be a list of strings."));
    return jsonStrings(values);
}

} // namespace

Member::Member(int customer, const QJsonObject &payload)
    : m_customer(customer)
    , m_payload(payload)
{
    for (const QString &key : payload.keys()) {
        if (payload[key].isNull())
            m_payload.remove(key);
    }
}

QString Member::originPrefix(int customer, int space)
{
    return QString("queue:%1/%2/").arg(customer).arg(space);
}

/// Two PDFs may share a template, and differ in where the counter starts.
QString Member::itemOrigin() const
{
    return originPrefix(m_customer, m_payload["space"].toInt()) + id() +
           (isComposite() ? '@' + QString::number(m_payload["incrementSeed"].toInt()) : QString());
}

QString Member::mediaType() const
{
    if (isComposite())
        return "image/jp2";
    const QString byFamily = m_payload["family"] == "I" ? "image/jpeg" : "";
    return m_payload["mediaType"].toString(byFamily);
}

FieldTexts Member::fields() const
{
    FieldTexts texts;
    for (const Field field : allFields) {
        const QJsonValue value = m_payload[fieldName(field)];
        if (value.isUndefined() || value.isNull())
            continue;
        requireField(value.isString() || (isNumberField(field) && isInteger(value)),
                     fieldName(field),
                     isNumberField(field) ? Tr::tr("It must be a 32-bit integer.")
                                          : Tr::tr("It must be a string."));
        texts[field] = value.isString() ? value.toString() : QString::number(value.toInt());
    }
    return texts;
}

void Member::applyDelivery(Delivery &delivery, Family family) const
{
    if (m_payload.contains("roles"))
        delivery.roles = stringsIn(m_payload, "roles");
    if (m_payload.contains("tags"))
        delivery.tags = stringsIn(m_payload, "tags");
    if (const QJsonValue side = m_payload["maxUnauthorised"]; !side.isUndefined()) {
        requireField(isInteger(side), "maxUnauthorised", Tr::tr("It must be a 32-bit integer."));
        delivery.maxUnauthorised = side.toInt() < 0 ? std::nullopt : std::optional(side.toInt());
    }
    requireField(m_payload["family"].toString(rulesOf(family).letter) == rulesOf(family).letter,
                 "family", Tr::tr("The media type is of family %1.").arg(rulesOf(family).letter));

    const QString field =
        m_payload.contains("deliveryChannels") ? "deliveryChannels" : "deliveryChannel";
    if (!m_payload.contains(field))
        return;
    const QStringList names = channelNamesIn(m_payload).value_or(QStringList());
    requireField(!names.isEmpty(), field, Tr::tr("It must name a channel."));
    try {
        delivery.channels = names == QStringList{"default"} ? Channels() : channelsNamed(names);
        requireValidChannels(family, delivery.channels);
    } catch (const Error &error) {
        requireField(false, field, error.message());
    }
}

void Member::apply(Item &item) const
{
    if (item.key == ItemKey())
        item.naming.formats.clear();
    const FieldTexts given = fields();
    for (const Field field : given.keys())
        item.naming.formats[field] =
            isComposite() ? given[field] : FormatString::escaped(given[field]);
    item.naming.seed = m_payload["incrementSeed"].toInt(1);
    for (Page &page : item.pages) {
        page.excluded = false; // A deleted page comes back, under the id that it had.
        page.overrides.removeIf(
            [&given](const FieldTexts::iterator &entry) { return given.contains(entry.key()); });
    }
    applyDelivery(item.delivery, familyOf(mediaType()));
}

void Member::validate(const Workspace &workspace, const OriginPolicy &origins) const
{
    static const QStringList types{"vocab:Image", "Image", "vocab:Composite"};
    requireField(types.contains(m_payload["@type"].toString("Image")), "@type",
                 Tr::tr("It must be vocab:Image or vocab:Composite."));
    requireField(!id().isEmpty(), "id", Tr::tr("It is missing."));
    requireField(m_payload["space"].toInt() > 0, "space",
                 Tr::tr("It must be a whole number from 1."));
    requireField(isMediaType(mediaType()), "mediaType",
                 Tr::tr("It must be a media type such as image/tiff."));
    if (isComposite()) {
        requireField(m_payload["originFormat"].toString("application/pdf") == "application/pdf",
                     "originFormat", Tr::tr("It can only be application/pdf."));
        requireField(isInteger(m_payload["incrementSeed"]), "incrementSeed",
                     Tr::tr("It must be a 32-bit integer."));
    }

    // What holds for a Composite of two pages is all that can be known before it is fetched.
    Item trial{.id = "name", .name = "name"};
    trial.appendPage({.label = "1"});
    if (isComposite())
        trial.appendPage({.label = "2"});
    apply(trial);
    for (const auto &[field, part] : {std::pair("roles", Delivery{.roles = trial.delivery.roles}),
                                      {"tags", Delivery{.tags = trial.delivery.tags}}}) {
        try {
            part.validate();
        } catch (const Error &error) {
            requireField(false, field, error.message());
        }
    }
    QList<NamingProblem> problems = checkNaming(trial);
    trial.pages.resize(1);
    if (problems.isEmpty() && !id().contains("{name"))
        problems =
            checkNaming(trial, workspace.idOwnersOtherThan(
                                   workspace.itemWithOrigin(itemOrigin()).value_or(ItemKey())));
    if (!problems.isEmpty())
        throw NamingError(problems);

    const QString origin = m_payload["origin"].toString();
    requireField(m_payload["file"].isString() || !origin.isEmpty(), "origin",
                 Tr::tr("It is missing."));
    requireField(m_payload["file"].isString() || origins.allows(origin), "origin",
                 Tr::tr("It is not under any allowed origin (--allow-origin)."));
}

Item Member::plan(const QString &path) const
{
    const bool isPdf = fileTypeOf(path) == FileType::Pdf;
    requireField(!isComposite() || isPdf, "origin", Tr::tr("It is not a PDF."));
    if (familyOf(mediaType()) == Family::File)
        return {.name = id(),
                .kind = SourceKind::File,
                .source = path,
                .pages = {Page{{.position = 1, .label = id(), .mediaType = mediaType()}}}};

    Item item = planFile(path, {});
    if (isComposite())
        return item;
    requireField(!isPdf && item.pages.size() == 1 &&
                     item.families() == QList{familyOf(mediaType())},
                 "origin", Tr::tr("It is not one file of the type %1.").arg(mediaType()));
    item.name = item.pages[0].label = id();
    return item;
}

ImportOutcome Member::import(Workspace &workspace, const OriginPolicy &origins,
                             const std::stop_token &stop) const
{
    const ScratchFolder staging(workspace.folder());
    const auto fetch = [&] {
        if (!m_payload["file"].isString())
            return origins.fetch(m_payload["origin"].toString(), staging.path(), stop);
        const auto decoded = QByteArray::fromBase64Encoding(
            m_payload["file"].toString().toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
        requireField(bool(decoded), "file", Tr::tr("It is not base64."));
        writeFile(staging.path() + "/upload", *decoded, Durability::Eventual);
        return QString(staging.path() + "/upload");
    };
    const auto fetchAndPlan = [&] {
        Item planned = plan(fetch());
        if (workspace.itemWithOrigin(itemOrigin()))
            requireConvertible(planned, workspace.folder());
        return planned;
    };
    ImportOutcome outcome = importCandidate(workspace, {itemOrigin(), fetchAndPlan}, staging.path(),
                                            {.adjust = [this](Item &item) { apply(item); }});
    outcome.error.remove(staging.path() + '/');
    return outcome;
}

} // namespace recto
