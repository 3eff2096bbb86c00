#include "core/base/Tr.h"
#include "core/convert/stages/StageWork.h"
#include "core/decode/SuppliedText.h"
#include "core/imaging/Transform.h"

namespace recto {
namespace {

/// Those of the first file that can be read and has any.
std::optional<PageText> suppliedWordsOf(const PageRequest &request, const Master &master,
                                        QString &problem)
{
    const bool isRedacted = !request.transform.redactions.isEmpty();
    const SuppliedPage page{master.decodedSize,
                            isRedacted ? LineSharing::WholeLine : LineSharing::ByLength,
                            request.frame, master.dpi};
    for (const QString &path : request.sidecars) {
        try {
            const SuppliedText text = readSuppliedText(path, page);
            if (text.words.isEmpty())
                continue;
            if (!text.warning.isEmpty())
                problem = text.warning;
            if (!text.isForAnotherShape)
                return text.words;
            problem = isRedacted
                          ? Tr::tr("The supplied text was made for an image of another shape, so "
                                   "none of it is kept for a page that is redacted.")
                          : Tr::tr("The supplied text was made for an image of another shape, so "
                                   "its words may be marked in the wrong places.");
            return isRedacted ? PageText() : text.words;
        } catch (const Error &error) {
            problem =
                Tr::tr("The supplied OCR is kept, but cannot be searched: %1").arg(error.message());
        }
    }
    return std::nullopt;
}

} // namespace

StageResult makeText(StageWork &work)
{
    const PageRequest &request = work.job.request;
    const QSize size = work.master().decodedSize;
    QString problem;
    std::optional<PageText> words = suppliedWordsOf(request, work.master(), problem);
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
