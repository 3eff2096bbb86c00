#pragma once

#include "core/convert/Job.h"
#include "core/decode/PageReader.h"

namespace recto {

/// A worker's turn at one page.
struct StageWork {
    const Job &job;
    const Scratch &scratch;
    PageReader &reader;
    JobResult result; ///< With what the earlier stages made.

    const Master &master() const
    {
        return job.keptMaster ? *job.keptMaster : result.master.value();
    }
};

/// The new master is in place, or the result has why there is none.
JobResult makeMaster(const StageWork &work);

// A file for each stage. The recipe is filled in for them. They throw Error.
StageResult makeText(StageWork &work);
StageResult makeRecognisedText(StageWork &work);
StageResult makeAnalysis(StageWork &work);

} // namespace recto
