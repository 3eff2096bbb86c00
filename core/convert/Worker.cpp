#include "core/convert/Worker.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"
#include "core/convert/Job.h"
#include "core/imaging/Encoders.h"
#include "core/sources/PageReader.h"

#include <QDir>
#include <QScopeGuard>

#include <iostream>

namespace recto {
namespace {

Master writeMasterOf(const SourcePage &page, const Job &job)
{
    const QString unfinished = job.scratchFolder + "/master";
    const auto removeUnfinished = qScopeGuard([&] { QFile::remove(unfinished); });
    if (page.jpeg.isEmpty())
        writeMaster(page.raster, job.request.encoding.format, unfinished, job.threads);
    else
        writeFile(unfinished, page.jpeg);

    const MasterFormatInfo &format = infoOf(job.request.encoding.format);
    Master master{.mediaType = format.mediaType,
                  .size = page.size,
                  .bytes = QFileInfo(unfinished).size(),
                  .sha256 = sha256OfFile(unfinished),
                  .warnings = page.warnings,
                  .dpi = std::round(page.dpi),
                  .isBlank = page.raster.isBlank};
    master.file = job.outputStem + '-' + master.sha256.left(16) + '.' + format.extension;
    moveIntoPlace(unfinished, master.file);
    return master;
}

JobResult runJob(PageReader &reader, const Job &job, const Scratch &scratch)
{
    std::optional<SourcePage> page;
    QString reason;
    try {
        startVips();
        vips_concurrency_set(job.threads);
        makeFolder(scratch.folder);
        page = reader.read(job.request, scratch);
        return {writeMasterOf(*page, job), page->text};
    } catch (const WriteError &error) {
        return {.error = error.message()};
    } catch (const Error &error) {
        if (!page)
            return {.error = error.message()};
        reason = error.message();
    } catch (const vips::VError &error) {
        reason = reasonOf(error);
    } catch (const std::exception &error) {
        reason = QString::fromUtf8(error.what());
    }
    return {.error = Tr::tr("Cannot convert %1: %2.")
                         .arg(QDir::toNativeSeparators(job.request.path), reason)};
}

} // namespace

void serveJobs()
{
    platform::endWithParent();
    platform::lowerPriority();
    platform::retainFreedMemory();
    QFile answers;
    answers.open(platform::claimStandardOutput(), QIODevice::WriteOnly);
    const auto answer = [&answers](const QJsonObject &message) {
        answers.write(compactJson(message) + '\n');
        answers.flush();
    };
    const auto announce = [&answer](QSize size) {
        answer({{announcedPixelsKey.toString(), qint64(size.width()) * size.height()}});
    };

    PageReader reader;
    for (std::string line; std::getline(std::cin, line);) {
        const Job job = Job::fromJson(jsonObject(QByteArray::fromStdString(line)));
        answer(runJob(reader, job, {job.scratchFolder, announce}).toJson());
    }
}

} // namespace recto
