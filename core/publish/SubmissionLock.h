#pragma once

#include "core/base/Error.h"
#include "core/base/Tr.h"

#include <QLockFile>

namespace recto {

/// Held by a publisher while it changes anything. Two at once would each take the other's requests
/// for lost ones.
class SubmissionLock
{
public:
    explicit SubmissionLock(const QString &workspaceFolder)
        : m_lock(workspaceFolder + "/submission.lock")
    {
        m_lock.setStaleLockTime(0);
        if (!m_lock.tryLock())
            throw Error(Tr::tr(
                "This workspace is being submitted already. Let that finish, then try again."));
    }

private:
    QLockFile m_lock;
};

} // namespace recto
