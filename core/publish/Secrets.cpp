#include "core/publish/Secrets.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/publish/s3/AwsSettings.h"

namespace recto {

KeyPair dlcsKeyFromEnvironment()
{
    return {qEnvironmentVariable("RECTO_DLCS_KEY").trimmed(),
            qEnvironmentVariable("RECTO_DLCS_SECRET").trimmed()};
}

KeyPair awsKeyFor(const QString &profile)
{
    KeyPair key{qEnvironmentVariable("AWS_ACCESS_KEY_ID"),
                qEnvironmentVariable("AWS_SECRET_ACCESS_KEY"),
                qEnvironmentVariable("AWS_SESSION_TOKEN")};
    if (key.isComplete() && profile.isEmpty())
        return key;
    const QString name = awsProfileName(profile);
    const QHash<QString, QString> values = awsProfileValues(profile);
    key = {values["aws_access_key_id"], values["aws_secret_access_key"],
           values["aws_session_token"]};
    if (!key.isComplete() && name != "default") {
        throw Error(
            Tr::tr("The AWS profile “%1” has no access key. For single sign-on or a role, put the "
                   "output of `aws configure export-credentials` in the AWS_* variables.")
                .arg(name));
    }
    return key;
}

QString awsRegionFor(const QString &profile)
{
    const QString region =
        qEnvironmentVariable("AWS_REGION", qEnvironmentVariable("AWS_DEFAULT_REGION"));
    return region.isEmpty() ? awsProfileValues(profile).value("region", "us-east-1") : region;
}

} // namespace recto
