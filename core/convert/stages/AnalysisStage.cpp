#include "core/analysis/Analysis.h"
#include "core/base/Files.h"
#include "core/convert/stages/StageWork.h"

namespace recto {

StageResult makeAnalysis(StageWork &work)
{
    PageRequest request = work.job.request;
    request.transform = {.rotation = request.transform.rotation};
    request.encoding.format = MasterFormat::Jp2; // So that a JPEG is decoded.
    request.enoughPixels = analysedSide;
    makeFolder(work.scratch.folder);
    startVips();
    vips_concurrency_set(work.job.threads);
    const DecodedPage page = work.reader.read(request, work.scratch);
    PageAnalysis analysis = analysePage(page.raster.image, page.size);
    analysis.decodedSize = page.decodedSize;
    return {.summary = analysis.toText()};
}

} // namespace recto
