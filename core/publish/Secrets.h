#pragma once

#include "core/publish/Destination.h"

namespace recto {

struct KeyPair {
    QString key;
    QString secret;
    QString sessionToken; ///< Of temporary AWS credentials.
    QString passphrase;   ///< Of an SSH key.

    bool isComplete() const { return !key.isEmpty() && !secret.isEmpty(); }
};

/// What it takes to be let in at a destination. It is never written to a file.
struct Secrets {
    KeyPair dlcs;
    KeyPair s3;
    KeyPair site; ///< Its S3 key; or for SFTP, the password as the secret, and the passphrase.

    /// A site may need none, which only trying shows.
    bool areEnoughFor(const Destination &destination) const
    {
        return !destination.hasDlcs() || dlcs.isComplete();
    }
};

/// The DLCS key from RECTO_DLCS_KEY and RECTO_DLCS_SECRET; empty if they are not set.
KeyPair dlcsKeyFromEnvironment();

/// From the AWS_* variables or the shared credentials file; empty if neither has any.
/// Throws Error if a profile that was asked for is not there.
KeyPair awsKeyFor(const QString &profile);

/// From the variables or the profile's configuration, else us-east-1.
QString awsRegionFor(const QString &profile);

} // namespace recto
