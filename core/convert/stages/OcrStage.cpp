#include "core/base/Failure.h"
#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/convert/stages/StageWork.h"
#include "core/ocr/Recogniser.h"
#include "core/sources/SourceFile.h"

#include <QFileInfo>

namespace recto {
namespace {

/// The master's own pixels decode slowly and have been compressed, so the source comes first.
DecodedPage pixelsToRecognise(StageWork &work)
{
    PageRequest request = work.job.request;
    request.encoding.format = MasterFormat::Jp2; // So that a JPEG is decoded.
    try {
        // An earlier version may have decoded it otherwise, and the boxes must fit the master.
        if (DecodedPage page = work.reader.read(request, work.scratch);
            page.size == work.master().size)
            return page;
    } catch (const Error &) {
        // It has gone, or needs its password.
    }
    const QString master = work.master().file;
    return work.reader.read({master, stampOf(QFileInfo(master))}, work.scratch);
}

} // namespace

StageResult makeRecognisedText(StageWork &work)
{
    static Recogniser recogniser; // Loading the models takes as long as half a page.
    try {
        makeFolder(work.scratch.folder);
        startVips();
        vips_concurrency_set(1);
        recogniser.load(work.job.request.ocrModels);
        const DecodedPage page = pixelsToRecognise(work);
        if (work.scratch.onSize) // A page of small print takes far longer than its master did.
            work.scratch.onSize(page.size * 3);
        work.result.text = recogniser.read(page.raster.image);
    } catch (const std::exception &error) {
        throw Error(Tr::tr("The text was not recognised: %1").arg(messageOf(error)));
    }
    return {.summary = OcrSummary::of(work.result.text).toText()};
}

} // namespace recto
