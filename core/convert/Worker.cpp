#include "core/convert/Worker.h"

#include "core/base/Failure.h"
#include "core/base/Json.h"
#include "core/base/Platform.h"
#include "core/convert/stages/StageWork.h"

#include <QFile>

#include <iostream>

namespace recto {
namespace {

StageResult runStage(const Stage &stage, StageWork &work)
{
    static const QHash<QString, StageResult (*)(StageWork &)> makers{
        {textStage.name, makeText},
        {ocrStage.name, makeRecognisedText},
        {analysisStage.name, makeAnalysis}};
    StageResult result;
    try {
        result = makers[stage.name](work);
    } catch (const std::exception &error) {
        result.error = messageOf(error);
    }
    result.recipe = work.job.stages[stage.name];
    return result;
}

JobResult runJob(PageReader &reader, const Job &job, const Scratch &scratch)
{
    StageWork work{job, scratch, reader};
    if (job.isAnalysis())
        return {.stages = {{analysisStage.name, runStage(analysisStage, work)}}};
    if (!job.keptMaster)
        work.result = makeMaster(work);
    for (const Stage &stage : stagesAfterMaster()) {
        if (work.result.error.isEmpty() && job.stages.contains(stage.name)) {
            const StageResult result = runStage(stage, work);
            work.result.stages.insert(stage.name, result);
        }
    }
    return work.result;
}

} // namespace

void serveJobs()
{
    platform::endWithParent();
    platform::lowerPriority();
    platform::retainFreedMemory();
    platform::forgoOpenMpThreads(); // Tesseract's only get in the way of the other workers.
    QFile answers;
    answers.open(platform::claimStandardOutput(), QIODevice::WriteOnly);
    const auto answer = [&answers](const QJsonObject &message) {
        answers.write(compactJson(message) + '\n');
        answers.flush();
    };
    const auto announce = [&answer](QSize size) {
        answer({{announcedPixelsKey.toString(), qint64(size.width()) * size.height()}});
    };

    startVips(); // While the first job is still being planned.
    PageReader reader;
    int jobCount = 0;
    for (std::string line; std::getline(std::cin, line);) {
        const Job job = Job::fromJson(jsonObject(QByteArray::fromStdString(line)));
        answer(runJob(reader, job, {job.scratchFolder, announce}).toJson());
        // What a PDF's readers keep lands in the room that a page's pixels had. The next page then
        // needs new room, and the old would stay in memory unused.
        if (constexpr int jobsBetweenReturns = 64; ++jobCount % jobsBetweenReturns == 0)
            platform::returnFreedMemory();
    }
}

} // namespace recto
