#include "core/base/Tr.h"
#include "core/convert/stages/StageWork.h"
#include "core/decode/SuppliedText.h"
#include "core/imaging/Transform.h"

namespace recto {

StageResult makeText(StageWork &work)
{
    const PageRequest &request = work.job.request;
    const QSize size = work.master().decodedSize;
    std::optional<PageText> words;
    QString problem;
    try {
        if (!request.sidecars.isEmpty())
            words = suppliedTextOf(request.sidecars, size,
                                   request.transform.redactions.isEmpty() ? LineSharing::ByLength
                                                                          : LineSharing::WholeLine);
    } catch (const Error &error) {
        problem =
            Tr::tr("The supplied OCR is kept, but cannot be searched: %1").arg(error.message());
    }
    if (!words)
        words = work.reader.textLayerOf(request, size, work.scratch);
    work.result.text = Transform(request.transform, size).applyTo(*words);
    if (!words->isEmpty() && work.result.text.isEmpty() &&
        words->first().first().box.size() == size)
        problem = Tr::tr("The supplied text does not say where its words are, so none of it is "
                         "kept for a page that is cropped or redacted.");
    return {.summary = digestOf(work.result.text), .error = problem};
}

} // namespace recto
