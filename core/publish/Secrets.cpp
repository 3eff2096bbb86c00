#include "core/publish/Secrets.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

QString profileName(const QString &chosen)
{
    return chosen.isEmpty() ? qEnvironmentVariable("AWS_PROFILE", "default") : chosen;
}

/// QSettings would split values at commas and read [profile x] as a path.
QHash<QString, QString> profileIn(const char *variable, const QString &fileName,
                                  const QString &profile)
{
    const QString path = qEnvironmentVariable(variable, QDir::homePath() + "/.aws/" + fileName);
    QHash<QString, QString> values;
    if (!QFile::exists(path))
        return values;
    static const QRegularExpression heading(R"(^\s*\[\s*(?:profile\s+)?(.*?)\s*\])");
    bool isWanted = false;
    for (const QString &line :
         QString::fromUtf8(readFile(path)).remove(QChar::ByteOrderMark).split('\n')) {
        if (const QRegularExpressionMatch match = heading.match(line); match.hasMatch())
            isWanted = match.captured(1) == profile;
        else if (isWanted)
            values.insert(line.section('=', 0, 0).trimmed().toLower(),
                          line.section('=', 1).trimmed());
    }
    return values;
}

QHash<QString, QString> profileValues(const QString &profile)
{
    QHash<QString, QString> values = profileIn("AWS_CONFIG_FILE", "config", profile);
    values.insert(profileIn("AWS_SHARED_CREDENTIALS_FILE", "credentials", profile));
    return values;
}

} // namespace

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
    const QString name = profileName(profile);
    const QHash<QString, QString> values = profileValues(name);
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
    return region.isEmpty() ? profileValues(profileName(profile)).value("region", "us-east-1")
                            : region;
}

} // namespace recto
