#pragma once

#include "core/convert/WorkerProcess.h"
#include "core/workspace/ScratchFolder.h"

#include <QSet>

#include <functional>
#include <stop_token>

namespace recto {

class Workspace;

/// How an item's files in another place compare with those that it was made from.
struct SourceMatch {
    QString difference;      ///< The first that was found; empty if there is none.
    QSet<PageKey> differing; ///< The pages whose masters do not show the other files.
    int uncompared = 0;      ///< Pages of which only the file's size is known.
};

/// A workspace holds no checksums of sources, and the first source may be gone. So where sizes and
/// times do not settle it, pages are converted aside and compared with their masters' checksums.
class SourceComparison
{
public:
    struct Options {
        QString password;
        bool findsAll = false; ///< Whether to go on to the other files after a difference.
        bool isWary = false;   ///< Whether to try some pages of files with the same size and time.
    };

    /// `onPage` is called after each page that had to be converted.
    SourceComparison(const Workspace &workspace, const std::stop_token &stop,
                     const std::function<void()> &onPage);

    /// `moved` has the same pages as `item`. After a stop, the answer means nothing. Throws
    /// PasswordError and Error.
    SourceMatch compare(const Item &item, const Item &moved, const Options &options);

private:
    struct Trial {
        Page page;
        PageRequest request;
        QString sha256; ///< Of the page's master.
        StageRecipes stages;
    };

    /// Gives each result to `take`, and passes over the trials that are no longer `wanted`.
    void convert(QList<Trial> trials, const std::function<bool(const Trial &)> &isWanted,
                 const std::function<void(const Trial &, const JobResult &)> &take);
    QString differenceIn(const Trial &trial, const JobResult &result) const;

    const Workspace &m_workspace;
    std::stop_token m_stop;
    std::function<void()> m_onPage;
    ScratchFolder m_scratch;
    std::vector<std::unique_ptr<WorkerProcess>> m_workers;
};

} // namespace recto
