#include "core/convert/Trial.h"

#include "core/base/Error.h"
#include "core/convert/WorkerProcess.h"
#include "core/workspace/ScratchFolder.h"

#include <QEventLoop>

namespace recto {

void requireConvertible(const Item &planned, const QString &workspaceFolder)
{
    if (planned.pages.isEmpty() || planned.families() == QList{Family::File})
        return;
    PageRequest request = PageRequest::of(planned, planned.pages.first(), {});
    request.encoding.format = MasterFormat::Htj2k; // Quick, and holds any size.

    const ScratchFolder scratch(workspaceFolder);
    QEventLoop loop;
    QString error;
    WorkerProcess worker(scratch.path() + "/worker", {});
    QObject::connect(&worker, &WorkerProcess::finished, &loop, [&](const JobResult &result) {
        error = result.error;
        loop.quit();
    });
    worker.start({.request = request, .outputStem = scratch.path() + "/trial"});
    loop.exec();
    if (!error.isEmpty())
        throw Error(error);
}

} // namespace recto
