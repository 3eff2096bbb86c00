#pragma once

#include "app/CommandLine.h"
#include "core/publish/Secrets.h"

namespace recto::app {

/// Declares the options that name a DLCS and a customer.
void addAccountOptions(CommandLine &line);

/// Declares those and the options for the space and the route.
void addDestinationOptions(CommandLine &line);

/// The saved destination that --destination names, if any, with the other options laid over it.
/// Throws UsageError.
Destination accountFrom(const CommandLine &line);
Destination destinationFrom(const CommandLine &line);

/// From the environment or the keychain; they may be incomplete.
Secrets secretsFor(const Destination &destination);

/// Throws UsageError if there is no DLCS key.
Secrets requiredSecretsFor(const Destination &destination);

} // namespace recto::app
