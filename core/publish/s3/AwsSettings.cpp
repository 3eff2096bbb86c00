#include "core/publish/s3/AwsSettings.h"

#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"
#include "core/publish/Destination.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

using AwsValues = QHash<QString, QString>;

QStringList linesOfAwsFile(const char *variable, const QString &fileName)
{
    QString path = qEnvironmentVariable(variable);
    path = absoluteLocation(path.isEmpty() ? "~/.aws/" + fileName : path);
    return QFile::exists(path)
               ? decodeText(readFile(path), path).text.split(QRegularExpression("[\r\n]"))
               : QStringList();
}

/// QSettings would split values at commas, read [profile x] as a path, and ignore indentation.
AwsValues awsSectionIn(const QStringList &lines, const QString &kind, const QString &name)
{
    static const QRegularExpression heading(
        R"(^\s*\[\s*(?:(profile|services|sso-session)\s+)?(["']?)(.*?)\2\s*\])");
    static const QRegularExpression setting(R"(^(\s*)([^#;\s][^=:]*?)\s*[=:]\s*(.*?)\s*$)");
    AwsValues values;
    bool isWanted = false;
    QString group; // The last setting with no value of its own.
    qsizetype groupIndent = 0;
    for (const QString &line : lines) {
        if (const QRegularExpressionMatch match = heading.match(line); match.hasMatch()) {
            isWanted = match.captured(3) == name &&
                       (match.hasCaptured(1) ? match.captured(1) : "profile") == kind;
            group.clear();
            continue;
        }
        const QRegularExpressionMatch match = setting.match(line);
        if (!isWanted || !match.hasMatch())
            continue;
        const QString key = match.captured(2).toLower();
        if (!group.isEmpty() && match.capturedLength(1) > groupIndent) {
            values.insert(group + '.' + key, match.captured(3));
            continue;
        }
        values.insert(key, match.captured(3));
        group = match.captured(3).isEmpty() ? key : QString();
        groupIndent = match.capturedLength(1);
    }
    return values;
}

QStringList awsConfiguration()
{
    return linesOfAwsFile("AWS_CONFIG_FILE", "config");
}

QString endpointInProfile(const AwsValues &values)
{
    const QString services = values["services"];
    const AwsValues section =
        services.isEmpty() ? AwsValues() : awsSectionIn(awsConfiguration(), "services", services);
    if (!services.isEmpty() && section.isEmpty())
        throw Error(Tr::tr("The AWS profile names the services “%1”, but the AWS configuration has "
                           "no such section, so it is not clear where the files are to go.")
                        .arg(services));
    // The last is no setting of AWS's own, but its endpoint plug-in's, which many stores advise.
    for (const QString &endpoint :
         {section["s3.endpoint_url"], values["endpoint_url"], values["s3.endpoint_url"]}) {
        if (!endpoint.isEmpty())
            return endpoint;
    }
    return {};
}

} // namespace

QString awsProfileName(const QString &profile)
{
    const QString name = profile.isEmpty() ? qEnvironmentVariable("AWS_PROFILE") : profile;
    return name.isEmpty() ? "default" : name;
}

AwsValues awsProfileValues(const QString &profile)
{
    const QString name = awsProfileName(profile);
    AwsValues values = awsSectionIn(awsConfiguration(), "profile", name);
    values.insert(awsSectionIn(linesOfAwsFile("AWS_SHARED_CREDENTIALS_FILE", "credentials"),
                               "profile", name));
    return values;
}

QString awsEndpointFor(const QString &profile)
{
    const AwsValues values = awsProfileValues(profile);
    if (qEnvironmentVariable("AWS_IGNORE_CONFIGURED_ENDPOINT_URLS",
                             values["ignore_configured_endpoint_urls"])
            .toLower() == "true")
        return {};
    QString endpoint = qEnvironmentVariable("AWS_ENDPOINT_URL_S3");
    if (endpoint.isEmpty())
        endpoint = qEnvironmentVariable("AWS_ENDPOINT_URL");
    if (endpoint.isEmpty() && values.isEmpty() && awsProfileName(profile) != "default")
        throw Error(
            Tr::tr("There is no AWS profile “%1”, so it is not clear where the files are to "
                   "go.")
                .arg(awsProfileName(profile)));
    if (endpoint.isEmpty())
        endpoint = endpointInProfile(values);
    if (!endpoint.isEmpty())
        requireBaseUrl(endpoint, Tr::tr("The S3 endpoint in your AWS settings"));
    return endpoint;
}

} // namespace recto
