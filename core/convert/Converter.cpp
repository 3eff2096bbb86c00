#include "core/convert/Converter.h"

#include "core/base/Failure.h"

#include <QSet>

namespace recto {
namespace {

/// The failure of a job that made no master falls on its stages, and leaves the master standing.
PageResults resultsOf(const Job &job, const QString &recipe, const JobResult &result)
{
    PageResults results{.stages = result.stages, .text = result.text};
    if (!job.keptMaster) {
        results.conversion = {recipe, result.master, result.error, result.needsPassword};
    } else if (!result.error.isEmpty()) {
        for (const auto &[stage, stageRecipe] : job.stages.asKeyValueRange())
            results.stages.insert(stage, {.recipe = stageRecipe, .error = result.error});
    }
    return results;
}

} // namespace

Converter::Converter(const QString &workspaceFolder, int workers, const WorkerLimits &limits)
    : m_workspace(workspaceFolder)
    , m_scratch(m_workspace.folder())
    , m_slots(workers)
{
    int number = 0;
    for (Slot &slot : m_slots) {
        slot.worker = std::make_unique<WorkerProcess>(
            m_scratch.path() + '/' + QString::number(++number), limits);
        connect(slot.worker.get(), &WorkerProcess::finished, this,
                [this, &slot](const JobResult &result) {
                    finish(std::exchange(slot.task, {}), result);
                });
    }
}

Converter::~Converter() = default;

void Converter::warmUp()
{
    for (const Slot &slot : m_slots)
        slot.worker->launch();
}

void Converter::schedule(ItemKey key, const Passwords &passwords)
{
    const Item item = m_workspace.item(key).value_or(Item());
    if (m_queuedItems.remove(key))
        std::erase_if(m_queue, [key](const Task &task) { return task.item == key; });
    std::vector<Task> wanted;
    for (const Page &page : item.pages) {
        if (item.isWaiting(page))
            wanted.push_back(taskFor(item, page, passwords[item.origin]));
    }
    for (const Slot &slot : m_slots) {
        const auto isUnderWay = [&slot](const Task &task) {
            return task.page == slot.task.page && task.isSameWorkAs(slot.task);
        };
        if (slot.worker->isBusy() && slot.task.item == key &&
            std::erase_if(wanted, isUnderWay) == 0)
            slot.worker->stop();
    }
    if (!wanted.empty())
        m_queuedItems.insert(key);
    std::move(wanted.begin(), wanted.end(), std::back_inserter(m_queue));
    dispatch();
    report();
}

Converter::Task Converter::taskFor(const Item &item, const Page &page,
                                   const QString &password) const
{
    Job job{.request = PageRequest::of(item, page, password),
            .outputStem = m_workspace.folderOf(item) + '/' + QString::number(qint64(page.key)),
            .stages = item.dueStagesOf(page)};
    if (const Master *master = item.masterOf(page))
        job.keptMaster = *master;
    return {item.key, page.key, item.recipeFor(page), job};
}

void Converter::prioritise(const QList<PageKey> &pages)
{
    const QSet<PageKey> urgent(pages.begin(), pages.end());
    const auto rest = std::stable_partition(m_queue.begin(), m_queue.end(), [&](const Task &task) {
        return urgent.contains(task.page);
    });
    std::sort(m_queue.begin(), rest, [&](const Task &left, const Task &right) {
        return pages.indexOf(left.page) < pages.indexOf(right.page);
    });
}

void Converter::setPaused(bool paused)
{
    m_isPaused = paused;
    dispatch();
    report();
}

void Converter::cancel()
{
    m_queue.clear();
    m_isPaused = false;
    for (const Slot &slot : m_slots)
        slot.worker->stop();
    report();
}

ConversionProgress Converter::progress() const
{
    return {m_done, m_done + busyCount() + int(m_queue.size()), m_isPaused};
}

int Converter::busyCount() const
{
    return int(std::count_if(m_slots.begin(), m_slots.end(),
                             [](const Slot &slot) { return slot.worker->isBusy(); }));
}

void Converter::dispatch()
{
    for (Slot &slot : m_slots) {
        if (m_isPaused || m_queue.empty())
            return;
        if (slot.worker->isBusy())
            continue;
        // With fewer pages than cores, each page gets several.
        const int threads = std::max(1, int(m_slots.size()) / (busyCount() + int(m_queue.size())));
        slot.task = std::move(m_queue.front());
        m_queue.pop_front();
        slot.task.job.threads = threads;
        slot.worker->start(slot.task.job);
    }
}

void Converter::finish(const Task &task, const JobResult &result)
{
    dispatch();
    PageResults results = resultsOf(task.job, task.recipe, result);
    bool isWanted = true;
    try {
        isWanted = m_workspace.record(task.page, results);
    } catch (const std::exception &error) {
        results = resultsOf(task.job, task.recipe, {.error = messageOf(error)});
    }
    ++m_done;
    if (isWanted)
        Q_EMIT pageFinished(
            task.item, task.page,
            results.conversion.value_or(Conversion{task.recipe, task.job.keptMaster}),
            results.stages);
    report();
}

void Converter::report()
{
    const ConversionProgress now = progress();
    // A pause that came too late must not hold up the next work unseen.
    if (now.isIdle() && std::exchange(m_done, 0) > 0)
        m_isPaused = false;
    Q_EMIT progressChanged(now);
}

} // namespace recto
