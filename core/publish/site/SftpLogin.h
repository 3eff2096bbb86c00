#pragma once

#include "core/publish/Secrets.h"

#include <functional>

struct ssh_session_struct;

namespace recto {

/// Offers a server whatever it asks for, in its order: a key, the password, or both. The key is the
/// site's key file, or else the agent's or a usual one. Returns why it was not let in, in words for
/// the curator; empty if it was. `onAnswer` is called between its steps.
/// Throws Error if the key file cannot be read.
QString logInOverSsh(ssh_session_struct *session, const SiteSettings &site, const KeyPair &secrets,
                     const std::function<void()> &onAnswer);

} // namespace recto
