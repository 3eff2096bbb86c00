#include "core/base/Failure.h"
#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/convert/stages/StageWork.h"
#include "core/decode/Ffmpeg.h"
#include "core/imaging/Encoders.h"
#include "core/imaging/TileLayout.h"
#include "core/imaging/TurboJpeg.h"

#include <QDir>
#include <QMimeDatabase>
#include <QScopeGuard>

namespace recto {
namespace {

/// Gives a finished file the name that its bytes decide.
QString install(const QString &unfinished, const QString &sha256, const QString &extension,
                const Job &job)
{
    QString file = job.outputStem + '-' + sha256.left(16) + '.' + extension;
    moveIntoPlace(unfinished, file);
    return file;
}

Picture writePreview(const VImage &image, const QString &unfinished, const Job &job)
{
    constexpr int previewSide = 1024;
    const VImage small = resized(image, confined(sizeOf(image), previewSide));
    writeMaster({small.copy_memory()}, MasterFormat::Jpeg, unfinished, 1);
    return {install(unfinished, sha256OfFile(unfinished), "preview.jpg", job), sizeOf(small)};
}

Master writeMasterOf(const DecodedPage &page, const Job &job)
{
    const QString unfinished = job.scratchFolder + "/master";
    const auto removeUnfinished = qScopeGuard([&] { QFile::remove(unfinished); });
    const MasterFormatInfo &format = infoOf(job.request.encoding.format);
    Master master{.mediaType = format.mediaType,
                  .size = page.size,
                  .warnings = page.warnings,
                  .dpi = std::round(page.dpi),
                  .isBlank = page.raster.isBlank,
                  .isOriginal = job.request.keepsOriginal,
                  .decodedSize = page.decodedSize,
                  .fingerprint = page.fingerprint,
                  .isBitonal = page.raster.isBitonal && !job.request.keepsOriginal};
    if (const PageTransform &edits = job.request.transform; edits.half || edits.crop)
        master.crop = edits.keptRect(page.decodedSize);
    QString extension = format.extension;
    if (master.isOriginal) {
        master.preview = writePreview(page.raster.image, unfinished, job);
        master.mediaType = mediaTypeOf(fileTypeOf(job.request.path));
        master.sha256 = copyFile(job.request.path, unfinished);
        extension = master.mediaType.section('/', 1);
        if (page.hasLocation)
            master.warnings.append(
                Tr::tr("The file is delivered as it is, with the GPS position in it."));
    } else {
        if (page.jpeg.isEmpty())
            writeMaster(page.raster, format.format, unfinished, job.threads);
        else
            writeFile(unfinished, page.jpeg, Durability::Eventual);
        master.sha256 = sha256OfFile(unfinished);
    }
    master.bytes = QFileInfo(unfinished).size();
    master.file = install(unfinished, master.sha256, extension, job);
    return master;
}

/// A recording or any other file is its own master.
Master keepAsItIs(const Job &job)
{
    const PageRequest &request = job.request;
    request.requireUnchanged();
    const QString unfinished = job.scratchFolder + "/master";
    const auto removeUnfinished = qScopeGuard([&] { QFile::remove(unfinished); });
    Master master{.mediaType = request.mediaType, .isOriginal = true};
    if (familyOf(request.mediaType) == Family::Timebased) {
        const ffmpeg::Recording recording = ffmpeg::probe(request.path);
        master.duration = recording.duration;
        master.size = recording.size;
        // One container holds either, and only its streams tell which.
        master.mediaType.replace(0, 5, recording.size.isEmpty() ? "audio" : "video");
        if (!recording.size.isEmpty()) {
            ffmpeg::writePoster(request.path, recording, unfinished);
            master.preview =
                writePreview(imageOver(jpeg::decode(readFile(unfinished))), unfinished, job);
        }
    }
    master.sha256 = copyFile(request.path, unfinished);
    master.bytes = QFileInfo(unfinished).size();
    const QString extension = QMimeDatabase().mimeTypeForName(request.mediaType).preferredSuffix();
    master.file = install(unfinished, master.sha256, extension.isEmpty() ? "bin" : extension, job);
    return master;
}

} // namespace

JobResult makeMaster(const StageWork &work)
{
    const Job &job = work.job;
    const Scratch &scratch = work.scratch;
    if (!job.request.damage.isEmpty())
        return {.error = job.request.damage};
    std::optional<DecodedPage> page;
    QString reason;
    try {
        startVips();
        vips_concurrency_set(job.threads);
        makeFolder(scratch.folder);
        if (!job.request.mediaType.isEmpty()) {
            // Copying takes time in proportion, as decoding does.
            scratch.onSize({int(QFileInfo(job.request.path).size() >> 20), 50'000});
            return {keepAsItIs(job)};
        }
        page = work.reader.read(job.request, scratch);
        return {writeMasterOf(*page, job)};
    } catch (const WriteError &error) {
        return {.error = error.message()};
    } catch (const PasswordError &error) {
        return {.error = error.message(), .needsPassword = true};
    } catch (const Error &error) {
        if (!page)
            return {.error = error.message()};
        reason = error.message();
    } catch (const vips::VError &error) {
        reason = reasonOf(error);
    } catch (const std::exception &error) {
        if (isLackOfMemory(error))
            reason = Tr::tr("there is not enough memory. Close other programs or lower the "
                            "resolution, then try again");
        else
            reason = QString::fromUtf8(error.what());
    }
    return {.error = Tr::tr("Cannot convert %1: %2.")
                         .arg(QDir::toNativeSeparators(job.request.path), reason)};
}

} // namespace recto
