#pragma once

#include "core/publish/dlcs/StoredDocuments.h"

namespace recto {

/// If the manifest store at `address` is one that the journal knows under another, as after a
/// change of host name or to https, this files all that under the new address. It knows the store
/// by a document that still has the ETag it was given. Throws Error.
void followRenamedStore(const QString &workspaceFolder, const QString &address,
                        const StoredDocuments &documents);

} // namespace recto
