#include "core/publish/s3/S3Store.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/publish/s3/AwsSettings.h"
#include "core/publish/s3/SignatureV4.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QXmlStreamReader>

namespace recto {
namespace {

QStringList textsOf(const QByteArray &xml, const QString &element)
{
    QStringList texts;
    for (QXmlStreamReader reader(xml); !reader.atEnd();) {
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == element)
            texts.append(reader.readElementText(QXmlStreamReader::SkipChildElements));
    }
    return texts;
}

/// S3 gives some faults of the moment as 400 or 409, and those of a long request inside a 200.
bool isPassingS3Fault(const net::Answer &answer)
{
    static const QStringList passing{"RequestTimeout",
                                     "RequestTimeoutException",
                                     "IncompleteBody",
                                     "BadDigest",
                                     "OperationAborted",
                                     "ConditionalRequestConflict",
                                     "PriorRequestNotComplete",
                                     "SlowDown",
                                     "Throttling",
                                     "ThrottlingException",
                                     "RequestLimitExceeded",
                                     "InternalError",
                                     "ServiceUnavailable"};
    QXmlStreamReader reader(answer.body);
    return answer.status < 500 && reader.readNextStartElement() && reader.name() == u"Error" &&
           passing.contains(textsOf(answer.body, "Code").value(0));
}

QString bucketUrlOf(const Destination &destination, const QString &region)
{
    const QString endpoint = destination.s3Endpoint.isEmpty()
                                 ? awsEndpointFor(destination.s3Profile)
                                 : destination.s3Endpoint;
    if (!endpoint.isEmpty())
        return withoutTrailingSlash(endpoint) + '/' + destination.s3Bucket;
    // Amazon's certificate does not cover a bucket with dots in its name.
    const QString host = "s3." + region + ".amazonaws.com";
    return destination.s3Bucket.contains('.') ? "https://" + host + '/' + destination.s3Bucket
                                              : "https://" + destination.s3Bucket + '.' + host;
}

QByteArray md5Of(const QByteArray &bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Md5);
}

QByteArray readPart(QFile &file, qint64 size)
{
    const qint64 expected = std::min(size, file.size() - file.pos());
    QByteArray part = file.read(expected);
    if (part.size() != expected)
        throw ReadError(file.fileName(), file.errorString());
    return part;
}

} // namespace

S3Store::S3Store(const Destination &destination, const KeyPair &key, const net::Patience &patience)
    : m_destination(destination)
    , m_key(key.isComplete() ? key : awsKeyFor(destination.s3Profile))
    , m_region(destination.s3Region.isEmpty() ? awsRegionFor(destination.s3Profile)
                                              : destination.s3Region)
    , m_bucketUrl(bucketUrlOf(destination, m_region))
    , m_patience(patience)
{
    m_patience.isPassingFault = isPassingS3Fault;
    if (!m_key.isComplete())
        throw Error(Tr::tr("There is no key for S3. Set AWS_ACCESS_KEY_ID and "
                           "AWS_SECRET_ACCESS_KEY, or choose an AWS profile."));
    if (net::isExposed(QUrl(m_bucketUrl)) && !destination.allowsPlainHttp)
        throw Error(Tr::tr("The S3 endpoint %1 is not encrypted. Use https://, or allow plain http "
                           "(--allow-http).")
                        .arg(m_bucketUrl));
}

net::Call S3Store::signedCall(const QByteArray &method, const QString &target,
                              const QByteArray &body, Headers headers) const
{
    if (!body.isEmpty())
        headers["Content-MD5"] = md5Of(body).toBase64();
    // Qt would add one of its own, after signing.
    if (!headers.contains("Content-Type") && (method == "PUT" || method == "POST"))
        headers["Content-Type"] = "application/octet-stream";
    net::Call call{method, QUrl(m_bucketUrl + '/' + target), headers, {body}};
    SignatureV4(m_key, m_region).sign(call);
    return call;
}

net::Answer S3Store::send(const QByteArray &method, const QString &target, const QByteArray &body,
                          const Headers &headers) const
{
    return net::sendPatiently([&] { return signedCall(method, target, body, headers); },
                              m_patience);
}

void S3Store::require(const net::Answer &answer) const
{
    // Completing an upload can fail inside a 200.
    const QString code = textsOf(answer.body, "Code").value(0);
    if (answer.isSuccess() && code.isEmpty())
        return;
    const QString message =
        Tr::tr("The S3 store at %1 answered %2 %3: %4 Check the bucket, its region and the key.")
            .arg(m_bucketUrl, QString::number(answer.status), code,
                 textsOf(answer.body, "Message").value(0));
    if (answer.status == 400 && (code == "BadDigest" || code == "EntityTooLarge"))
        throw Error(message);
    throw net::Interruption(message);
}

void S3Store::check() const
{
    // A key that may write but not list is a good key.
    const net::Answer answer = send("GET", "?max-keys=0");
    if (textsOf(answer.body, "Code").value(0) != "AccessDenied")
        require(answer);
}

bool S3Store::holds(const OriginFile &file) const
{
    const net::Answer answer = send("HEAD", file.name);
    return answer.isSuccess() && answer.headers["x-amz-meta-sha256"] == file.sha256.toLatin1() &&
           answer.headers["content-length"].toLongLong() == QFileInfo(file.path).size();
}

void S3Store::put(const OriginFile &file) const
{
    if (holds(file))
        return;
    file.requireIntact(sha256OfFile(file.path));
    QFile content(file.path);
    if (!content.open(QIODevice::ReadOnly))
        throw ReadError(file.path, content.errorString());
    const Headers headers{{"Content-Type", file.mediaType.toLatin1()},
                          {"x-amz-meta-sha256", file.sha256.toLatin1()}};
    if (content.size() > partSize) {
        putInParts(file, content, headers);
        return;
    }
    const QByteArray bytes = readPart(content, partSize);
    if (const auto answer =
            net::sendOnce([&] { return signedCall("PUT", file.name, bytes, headers); },
                          [&] { return holds(file); }, m_patience))
        require(*answer);
}

/// The store itself remembers what an interrupted run had begun.
QString S3Store::unfinishedUpload(const QString &name) const
{
    const QByteArray list = send("GET", "?prefix=" + name + "&uploads=").body;
    return textsOf(list, "UploadId").value(textsOf(list, "Key").indexOf(name));
}

void S3Store::putInParts(const OriginFile &file, QFile &content, const Headers &headers) const
{
    QString upload = unfinishedUpload(file.name);
    if (upload.isEmpty()) {
        const net::Answer started = send("POST", file.name + "?uploads=", {}, headers);
        require(started);
        upload = textsOf(started.body, "UploadId").value(0);
    }
    const QString target = file.name + "?uploadId=" + QUrl::toPercentEncoding(upload);
    const QByteArray done = send("GET", target).body;
    const QStringList doneNumbers = textsOf(done, "PartNumber");
    const QStringList doneTags = textsOf(done, "ETag");

    constexpr qint64 mostParts = 10'000;
    const qint64 size = std::max(partSize, content.size() / mostParts + 1);
    QByteArray parts;
    for (int number = 1; !content.atEnd(); ++number) {
        const QByteArray bytes = readPart(content, size);
        QString tag = doneTags.value(doneNumbers.indexOf(QString::number(number)));
        if (!tag.contains(md5Of(bytes).toHex())) {
            const net::Answer answer =
                send("PUT", target + "&partNumber=" + QString::number(number), bytes);
            require(answer);
            tag = answer.headers["etag"];
        }
        parts += "<Part><PartNumber>" + QByteArray::number(number) + "</PartNumber><ETag>" +
                 tag.toHtmlEscaped().toUtf8() + "</ETag></Part>";
    }
    parts = "<CompleteMultipartUpload>" + parts + "</CompleteMultipartUpload>";
    if (const auto answer = net::sendOnce([&] { return signedCall("POST", target, parts, {}); },
                                          [&] { return holds(file); }, m_patience))
        require(*answer);
}

std::optional<QMap<QString, qint64>> S3Store::listIfAllowed(const QString &prefix,
                                                            const QString &delimiter) const
{
    const QString start = delimiter.isEmpty()
                              ? QString("?")
                              : "?delimiter=" + QUrl::toPercentEncoding(delimiter) + '&';
    QMap<QString, qint64> listed;
    for (QString marker;;) {
        const net::Answer page = send("GET", start + "marker=" + QUrl::toPercentEncoding(marker) +
                                                 "&prefix=" + QUrl::toPercentEncoding(prefix));
        if (textsOf(page.body, "Code").value(0) == "AccessDenied")
            return std::nullopt;
        require(page);
        const QStringList keys = textsOf(page.body, "Key");
        const QStringList sizes = textsOf(page.body, "Size");
        for (qsizetype index = 0; index < keys.size(); ++index)
            listed.insert(keys[index], sizes.value(index).toLongLong());
        // The answer repeats the prefix that was asked for.
        for (const QString &group : textsOf(page.body, "Prefix")) {
            if (group != prefix && !group.isEmpty())
                listed.insert(group, 0);
        }
        const QString next = textsOf(page.body, "NextMarker").value(0, keys.value(keys.size() - 1));
        if (next.isEmpty() || next == marker ||
            textsOf(page.body, "IsTruncated").value(0) != "true")
            return listed;
        marker = next;
    }
}

QMap<QString, qint64> S3Store::list(const QString &prefix, const QString &delimiter) const
{
    if (const auto listed = listIfAllowed(prefix, delimiter))
        return *listed;
    throw net::Interruption(
        Tr::tr("The key may not list what is in %1, which a site needs.").arg(m_bucketUrl));
}

QStringList S3Store::namesStartingWith(const QStringList &prefixes) const
{
    QStringList names;
    for (const QString &prefix : prefixes) {
        const auto listed = listIfAllowed(prefix, {});
        if (!listed)
            return {};
        names += listed->keys();
    }
    return names;
}

void S3Store::remove(const QString &name) const
{
    if (const net::Answer answer = send("DELETE", name); answer.status != 404)
        require(answer);
}

std::optional<QByteArray> S3Store::get(const QString &name) const
{
    const net::Answer answer = send("GET", name);
    if (answer.status != 404 && !answer.isSuccess())
        require(answer);
    return answer.isSuccess() ? std::optional(answer.body) : std::nullopt;
}

void S3Store::put(const QString &name, const QByteArray &bytes, const QString &mediaType,
                  const QByteArray &cacheControl) const
{
    require(send("PUT", name, bytes,
                 {{"Content-Type", mediaType.toLatin1()}, {"Cache-Control", cacheControl}}));
}

QString S3Store::originOf(const QString &name) const
{
    constexpr std::chrono::days longestLifetime(7);
    switch (m_destination.s3Origin) {
    case S3Origin::PublicUrl:
        return withoutTrailingSlash(m_destination.originUrl) + '/' + name;
    case S3Origin::Presigned:
        return SignatureV4(m_key, m_region)
            .presigned(QUrl(m_bucketUrl + '/' + name), longestLifetime);
    default:
        return "s3://" + m_destination.s3Bucket + '/' + name;
    }
}

} // namespace recto
