#include "core/publish/Keychain.h"

#include "core/base/Json.h"

#include <qt6keychain/keychain.h>

namespace recto::keychain {
namespace {

template <typename Job>
Job *jobFor(const QString &entry)
{
    auto *job = new Job("Recto"); // It deletes itself.
    job->setInsecureFallback(false);
    job->setKey(entry);
    return job;
}

QString s3Entry(const Destination &destination)
{
    return "s3 " + destination.s3Endpoint + ' ' + destination.s3Bucket;
}

void readEntry(const QString &entry, const KeyPair &known, QObject *context,
               const std::function<void(KeyPair)> &onRead)
{
    if (known.isComplete() || entry.isEmpty()) {
        QMetaObject::invokeMethod(
            context, [=] { onRead(known); }, Qt::QueuedConnection);
        return;
    }
    auto *job = jobFor<QKeychain::ReadPasswordJob>(entry);
    QObject::connect(job, &QKeychain::Job::finished, context, [=] {
        const QJsonObject stored = jsonObject(job->textData().toUtf8());
        onRead({stored["key"].toString(), stored["secret"].toString()});
    });
    job->start();
}

void writeEntry(const QString &entry, const KeyPair &pair, QObject *context,
                const std::function<void(bool)> &onWritten)
{
    auto *job = jobFor<QKeychain::WritePasswordJob>(entry);
    job->setTextData(compactJson({{"key", pair.key}, {"secret", pair.secret}}));
    QObject::connect(job, &QKeychain::Job::finished, context,
                     [=] { onWritten(job->error() == QKeychain::NoError); });
    job->start();
}

} // namespace

void findSecrets(const Destination &destination, QObject *context,
                 const std::function<void(Secrets)> &onFound)
{
    readEntry(destination.customerUrl(), dlcsKeyFromEnvironment(), context,
              [=](const KeyPair &dlcs) {
                  // A chosen profile is looked up when it is used, where its errors can be
                  // reported.
                  const bool needsKey = destination.usesS3() && destination.s3Profile.isEmpty() &&
                                        qEnvironmentVariableIsEmpty("AWS_ACCESS_KEY_ID") &&
                                        qEnvironmentVariableIsEmpty("AWS_PROFILE");
                  readEntry(needsKey ? s3Entry(destination) : QString(), {}, context,
                            [=](const KeyPair &s3) {
                                onFound({dlcs, s3});
                            });
              });
}

void storeSecrets(const Destination &destination, const Secrets &secrets, QObject *context,
                  const std::function<void(bool)> &onStored)
{
    writeEntry(destination.customerUrl(), secrets.dlcs, context, [=](bool isStored) {
        if (isStored && secrets.s3.isComplete())
            writeEntry(s3Entry(destination), secrets.s3, context, onStored);
        else
            onStored(isStored);
    });
}

void forgetSecrets(const Destination &destination)
{
    jobFor<QKeychain::DeletePasswordJob>(destination.customerUrl())->start();
    if (destination.usesS3())
        jobFor<QKeychain::DeletePasswordJob>(s3Entry(destination))->start();
}

} // namespace recto::keychain
