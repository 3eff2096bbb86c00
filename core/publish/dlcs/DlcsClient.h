#pragma once

#include "core/net/Retry.h"
#include "core/publish/Journal.h"
#include "core/publish/Secrets.h"
#include "core/publish/dlcs/OriginStrategies.h"

namespace recto {

struct Space {
    int id = 0;
    QString name;
};

/// The DLCS refused one request, which says nothing of the next.
class DlcsRefusal : public Error
{
public:
    DlcsRefusal(int code, const QString &message)
        : Error(message)
        , status(code)
    {
    }

    int status;
};

/// A DLCS's HTTP API. Its calls wait, and any number of threads may make them at once. Every URL
/// is built from the destination, never taken from an answer, so the key goes nowhere else.
/// Throws net::Interruption or DlcsRefusal.
class DlcsClient
{
public:
    DlcsClient(const Destination &destination, const KeyPair &key,
               const net::Patience &patience = {});

    /// Says which of the address, the key or the customer number is wrong.
    void checkAccount() const;
    void checkSpace() const;

    QList<Space> spaces() const;
    Space createSpace(const QString &name) const;

    /// Those of the ids that exist in the space, as they are now.
    QHash<QString, RemoteAsset> lookUp(const QStringList &ids) const;

    /// Nothing if the DLCS does not tell them.
    std::optional<OriginStrategies> originStrategies() const;

    /// Nothing if the DLCS has no such batch.
    std::optional<QJsonObject> batch(int number) const;

    QString assetUrl(const QString &id) const { return m_destination.spaceUrl() + "/images/" + id; }
    QString textUrl(const QString &id) const
    {
        return assetUrl(id) + "/adjuncts/" + JournalEntry::textName;
    }
    QString queueUrl() const { return m_destination.customerUrl() + "/queue"; }

    net::Call call(const QByteArray &method, const QString &url,
                   const QJsonObject &body = {}) const;

    /// For a request that does no harm if it arrives twice. Returns only successes, and answers
    /// with one of the `expected` statuses.
    net::Answer send(const net::Call &call, const QList<int> &expected = {}) const;

    /// See net::sendOnce(). Returns only successes.
    std::optional<net::Answer> sendOnce(const net::Call &call,
                                        const std::function<bool()> &hasArrived) const;

private:
    [[noreturn]] void refuse(const net::Call &call, const net::Answer &answer) const;

    Destination m_destination;
    KeyPair m_key;
    net::Patience m_patience;
};

/// A presigned origin, which a DLCS quotes in its errors, is a key to the file.
QString withoutSignatures(QString message);

QJsonObject hydraCollection(const QJsonArray &members);

} // namespace recto
