#pragma once

#include <QHash>
#include <QString>

// What AWS's own tools would take from their variables and from ~/.aws. An empty `profile` stands
// for that of AWS_PROFILE, or the default one. These throw Error.

namespace recto {

QString awsProfileName(const QString &profile);

/// By lower-case name. One that is indented under another is named as in "s3.endpoint_url".
QHash<QString, QString> awsProfileValues(const QString &profile);

/// Of S3; empty for Amazon's own.
QString awsEndpointFor(const QString &profile);

} // namespace recto
