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

QString siteEntry(const SiteSettings &site)
{
    switch (site.store()) {
    case SiteSettings::Store::S3:
        return "site s3 " + site.s3Endpoint + ' ' + site.location.section('/', 2, 2);
    case SiteSettings::Store::Sftp:
        return "site sftp " + QUrl(site.location).authority() + ' ' + site.keyFile;
    case SiteSettings::Store::Folder:
        break;
    }
    return {};
}

/// A chosen profile is looked up when it is used, where its errors can be reported.
bool hasAwsSettings(const QString &profile)
{
    return !profile.isEmpty() || !qEnvironmentVariableIsEmpty("AWS_ACCESS_KEY_ID") ||
           !qEnvironmentVariableIsEmpty("AWS_PROFILE");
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
        onRead({.key = stored["key"].toString(),
                .secret = stored["secret"].toString(),
                .passphrase = known.passphrase.isEmpty() ? stored["passphrase"].toString()
                                                         : known.passphrase});
    });
    job->start();
}

/// One after the other, until one fails. Those with no secret are passed over.
void writeEntries(QList<std::pair<QString, KeyPair>> entries, QObject *context,
                  const std::function<void(bool)> &onWritten)
{
    entries.removeIf([](const auto &each) {
        return each.first.isEmpty() || (each.second.secret + each.second.passphrase).isEmpty();
    });
    if (entries.isEmpty()) {
        QMetaObject::invokeMethod(
            context, [=] { onWritten(true); }, Qt::QueuedConnection);
        return;
    }
    const auto [entry, pair] = entries.takeFirst();
    auto *job = jobFor<QKeychain::WritePasswordJob>(entry);
    job->setTextData(
        compactJson({{"key", pair.key}, {"secret", pair.secret}, {"passphrase", pair.passphrase}}));
    QObject::connect(job, &QKeychain::Job::finished, context, [=] {
        if (job->error() == QKeychain::NoError)
            writeEntries(entries, context, onWritten);
        else
            onWritten(false);
    });
    job->start();
}

} // namespace

void findSecrets(const Destination &destination, QObject *context,
                 const std::function<void(Secrets)> &onFound)
{
    const SiteSettings &site = destination.site;
    const bool isS3 = site.store() == SiteSettings::Store::S3;
    const KeyPair sftp{.key = "sftp",
                       .secret = qEnvironmentVariable("RECTO_SFTP_PASSWORD"),
                       .passphrase = qEnvironmentVariable("RECTO_SSH_PASSPHRASE")};
    const QString ofDlcs = destination.hasDlcs() ? destination.customerUrl() : QString();
    const QString ofS3 = destination.usesS3() && !hasAwsSettings(destination.s3Profile)
                             ? s3Entry(destination)
                             : QString();
    const QString ofSite = isS3 && hasAwsSettings(site.s3Profile) ? QString() : siteEntry(site);
    readEntry(ofDlcs, dlcsKeyFromEnvironment(), context, [=](const KeyPair &dlcs) {
        readEntry(ofS3, {}, context, [=](const KeyPair &s3) {
            readEntry(ofSite, site.store() == SiteSettings::Store::Sftp ? sftp : KeyPair(), context,
                      [=](const KeyPair &forSite) {
                          onFound({dlcs, s3, forSite});
                      });
        });
    });
}

void storeSecrets(const Destination &destination, const Secrets &secrets, QObject *context,
                  const std::function<void(bool)> &onStored)
{
    writeEntries({{destination.hasDlcs() ? destination.customerUrl() : QString(), secrets.dlcs},
                  {s3Entry(destination), secrets.s3.isComplete() ? secrets.s3 : KeyPair()},
                  {siteEntry(destination.site), secrets.site}},
                 context, onStored);
}

void forgetSecrets(const Destination &destination, const QList<Destination> &staying)
{
    const auto entriesOf = [](const Destination &each) {
        return QSet{each.hasDlcs() ? each.customerUrl() : QString(),
                    each.usesS3() ? s3Entry(each) : QString(), siteEntry(each.site)};
    };
    QSet<QString> entries = entriesOf(destination);
    entries.remove({});
    for (const Destination &other : staying)
        entries -= entriesOf(other);
    for (const QString &entry : std::as_const(entries))
        jobFor<QKeychain::DeletePasswordJob>(entry)->start();
}

} // namespace recto::keychain
