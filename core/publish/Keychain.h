#pragma once

#include "core/publish/Secrets.h"

#include <functional>

class QObject;

/// The system's keychain. Entries are filed under the address that they are for, so a destination
/// whose address is edited does not take them along. Each call answers later, on the calling
/// thread, unless `context` is gone by then.
namespace recto::keychain {

/// The environment's secrets and, for what that lacks, the keychain's. Either may stay empty.
void findSecrets(const Destination &destination, QObject *context,
                 const std::function<void(Secrets)> &onFound);

/// Says whether there was a keychain to keep them. They are never kept anywhere else.
void storeSecrets(const Destination &destination, const Secrets &secrets, QObject *context,
                  const std::function<void(bool)> &onStored);

/// But for those that it shares, as the spaces of one customer share a key.
void forgetSecrets(const Destination &destination, const QList<Destination> &staying = {});

} // namespace recto::keychain
