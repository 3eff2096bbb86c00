#pragma once

#include "core/net/HttpClient.h"
#include "core/publish/Secrets.h"

#include <QDateTime>

namespace recto {

/// Signs requests to S3 with AWS Signature Version 4.
class SignatureV4
{
public:
    SignatureV4(const KeyPair &key, const QString &region,
                const QDateTime &time = QDateTime::currentDateTimeUtc());

    /// Adds the headers that authorise the call and vouch for its body.
    void sign(net::Call &call) const;

    /// A URL that anyone can GET until it expires.
    QString presigned(const QUrl &url, std::chrono::seconds lifetime) const;

private:
    QByteArray signatureOf(const net::Call &call, const QByteArray &bodyHash) const;
    QByteArray credential() const;

    KeyPair m_key;
    QByteArray m_time;
    QByteArrayList m_scope;
};

} // namespace recto
