#include "core/publish/s3/SignatureV4.h"

#include <QMessageAuthenticationCode>

namespace recto {
namespace {

const QByteArray signingAlgorithm = "AWS4-HMAC-SHA256";

QByteArray hexSha256(const QByteArray &bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex();
}

QByteArray hmac(const QByteArray &key, const QByteArray &message)
{
    return QMessageAuthenticationCode::hash(message, key, QCryptographicHash::Sha256);
}

/// The signature covers one spelling only: everything but unreserved characters escaped.
QByteArray normalised(const QByteArray &encoded, const QByteArray &except = {})
{
    return QByteArray::fromPercentEncoding(encoded).toPercentEncoding(except);
}

QByteArray canonicalQuery(const QUrl &url)
{
    QMap<QByteArray, QByteArray> sorted;
    for (const QString &pair : url.query(QUrl::FullyEncoded).split('&', Qt::SkipEmptyParts))
        sorted.insert(normalised(pair.section('=', 0, 0).toLatin1()),
                      normalised(pair.section('=', 1).toLatin1()));
    QByteArrayList pairs;
    for (auto pair = sorted.cbegin(); pair != sorted.cend(); ++pair)
        pairs.append(pair.key() + '=' + pair.value());
    return pairs.join('&');
}

QMap<QByteArray, QByteArray> signedHeadersOf(const net::Call &call)
{
    QMap<QByteArray, QByteArray> headers{
        {"host", call.url.authority(QUrl::FullyEncoded).toLatin1()}};
    for (auto header = call.headers.begin(); header != call.headers.end(); ++header)
        headers.insert(header.key().toLower(), header.value().simplified());
    return headers;
}

} // namespace

SignatureV4::SignatureV4(const KeyPair &key, const QString &region, const QDateTime &time)
    : m_key(key)
    , m_time(time.toUTC().toString("yyyyMMdd'T'HHmmss'Z'").toLatin1())
    , m_scope{m_time.left(8), region.toLatin1(), "s3", "aws4_request"}
{
}

QByteArray SignatureV4::credential() const
{
    return m_key.key.toUtf8() + '/' + m_scope.join('/');
}

QByteArray SignatureV4::signatureOf(const net::Call &call, const QByteArray &bodyHash) const
{
    const QMap<QByteArray, QByteArray> headers = signedHeadersOf(call);
    QByteArrayList lines{call.method, normalised(call.url.path(QUrl::FullyEncoded).toLatin1(), "/"),
                         canonicalQuery(call.url)};
    for (auto header = headers.begin(); header != headers.end(); ++header)
        lines.append(header.key() + ':' + header.value());
    lines << "" << headers.keys().join(';') << bodyHash;

    QByteArray key = "AWS4" + m_key.secret.toUtf8();
    for (const QByteArray &part : m_scope)
        key = hmac(key, part);
    return hmac(key, QByteArrayList{signingAlgorithm, m_time, m_scope.join('/'),
                                    hexSha256(lines.join('\n'))}
                         .join('\n'))
        .toHex();
}

void SignatureV4::sign(net::Call &call) const
{
    const QByteArray bodyHash = hexSha256(call.body.head);
    call.headers["x-amz-date"] = m_time;
    call.headers["x-amz-content-sha256"] = bodyHash;
    if (!m_key.sessionToken.isEmpty())
        call.headers["x-amz-security-token"] = m_key.sessionToken.toUtf8();
    call.headers.insert("Authorization",
                        signingAlgorithm + " Credential=" + credential() +
                            ",SignedHeaders=" + signedHeadersOf(call).keys().join(';') +
                            ",Signature=" + signatureOf(call, bodyHash));
}

QString SignatureV4::presigned(const QUrl &url, std::chrono::seconds lifetime) const
{
    QByteArray address = url.toEncoded() + "?X-Amz-Algorithm=" + signingAlgorithm +
                         "&X-Amz-Credential=" + credential().toPercentEncoding() +
                         "&X-Amz-Date=" + m_time +
                         "&X-Amz-Expires=" + QByteArray::number(lifetime.count());
    if (!m_key.sessionToken.isEmpty())
        address += "&X-Amz-Security-Token=" + m_key.sessionToken.toUtf8().toPercentEncoding();
    address += "&X-Amz-SignedHeaders=host";
    return address + "&X-Amz-Signature=" +
           signatureOf({.url = QUrl::fromEncoded(address)}, "UNSIGNED-PAYLOAD");
}

} // namespace recto
