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

ConversionProgress ConversionProgress::ofPresentWork() const
{
    ConversionProgress work = *this;
    work.done = isRecognising() ? recognised : done - recognised;
    work.total = isRecognising() ? toRecognise : total - toRecognise;
    return work;
}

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
    if (m_queuedItems.remove(key)) {
        for (std::deque<Task> *queue : {&m_queue, &m_recognitions})
            std::erase_if(*queue, [key](const Task &task) { return task.item == key; });
    }
    std::vector<Task> wanted = tasksFor(item, passwords[item.origin]);
    for (const Slot &slot : m_slots) {
        const auto isUnderWay = [&slot](const Task &task) {
            return task.page == slot.task.page && task.isSameWorkAs(slot.task);
        };
        if (slot.worker->isBusy() && slot.task.item == key && !slot.task.job.isAnalysis() &&
            std::erase_if(wanted, isUnderWay) == 0)
            slot.worker->stop();
    }
    if (!wanted.empty())
        m_queuedItems.insert(key);
    for (Task &task : wanted)
        (task.job.isRecognition() ? m_recognitions : m_queue).push_back(std::move(task));
    dispatch();
    report();
}

/// OCR is a task of its own, so that no page's master waits for another's text.
std::vector<Converter::Task> Converter::tasksFor(const Item &item, const QString &password) const
{
    std::vector<Task> tasks;
    for (const Page &page : item.pages) {
        if (!item.isWaiting(page))
            continue;
        Task task = taskFor(item, page, password);
        if (task.job.isRecognition()) {
            Task &recognition = tasks.emplace_back(task);
            recognition.job.stages = {{ocrStage.name, task.job.stages.take(ocrStage.name)}};
            recognition.yieldsToText = !page.ocr.redoesText;
        }
        if (!task.job.keptMaster || !task.job.stages.isEmpty())
            tasks.push_back(std::move(task));
    }
    return tasks;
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

std::deque<Converter::Task> Converter::analysesOf(ItemKey key, const QList<PageKey> &pages,
                                                  const Passwords &passwords) const
{
    const Item item = pages.isEmpty() ? Item() : m_workspace.item(key).value_or(Item());
    const QSet<PageKey> wanted(pages.begin(), pages.end());
    std::deque<Task> tasks;
    for (const Page &page : item.pages) {
        if (wanted.contains(page.key))
            tasks.push_back(
                {key,
                 page.key,
                 {},
                 {.request = PageRequest::of(item, page, passwords[item.origin]),
                  .stages = {{analysisStage.name, analysisStage.recipeFor(item, page)}}}});
    }
    return tasks;
}

void Converter::analyse(ItemKey key, const QList<PageKey> &pages, const Passwords &passwords,
                        const std::function<void()> &onDone)
{
    const std::deque<Task> tasks = analysesOf(key, pages, passwords);
    const auto errand = std::make_shared<Errand>(Errand{qsizetype(tasks.size()), onDone});
    m_idleAnalyses.clear();
    for (const Task &task : tasks)
        m_analyses.emplace_back(task).errand = errand;
    if (tasks.empty())
        onDone();
    dispatch();
    report();
}

void Converter::analyseWhenIdle(ItemKey key, const QList<PageKey> &pages,
                                const Passwords &passwords)
{
    m_idleAnalyses = analysesOf(key, pages, passwords);
    dispatch();
}

void Converter::prioritise(const QList<PageKey> &pages)
{
    const QSet<PageKey> urgent(pages.begin(), pages.end());
    for (std::deque<Task> *queue : {&m_queue, &m_recognitions}) {
        const auto rest =
            std::stable_partition(queue->begin(), queue->end(),
                                  [&](const Task &task) { return urgent.contains(task.page); });
        std::sort(queue->begin(), rest, [&](const Task &left, const Task &right) {
            return pages.indexOf(left.page) < pages.indexOf(right.page);
        });
    }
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
    m_recognitions.clear();
    m_analyses.clear();
    m_idleAnalyses.clear();
    m_isPaused = false;
    for (const Slot &slot : m_slots)
        slot.worker->stop();
    report();
}

ConversionProgress Converter::progress() const
{
    const auto recognising = std::count_if(m_slots.begin(), m_slots.end(), [](const Slot &slot) {
        return slot.worker->isBusy() && slot.task.job.isRecognition();
    });
    const bool isAnalysing = std::any_of(m_slots.begin(), m_slots.end(), [](const Slot &slot) {
        return slot.worker->isBusy() && slot.task.errand;
    });
    return {m_done,
            m_done + busyCount() + int(m_queue.size() + m_analyses.size() + m_recognitions.size()),
            m_isPaused,
            isAnalysing || !m_analyses.empty(),
            m_recognised,
            m_recognised + int(recognising) + int(m_recognitions.size())};
}

int Converter::busyCount() const
{
    return int(std::count_if(m_slots.begin(), m_slots.end(), [](const Slot &slot) {
        return slot.worker->isBusy() && !slot.task.isIdleWork();
    }));
}

std::optional<Converter::Task> Converter::takeNextTask()
{
    const auto anySlot = [this](const auto &matches) {
        return std::any_of(m_slots.begin(), m_slots.end(), [&matches](const Slot &slot) {
            return slot.worker->isBusy() && matches(slot.task);
        });
    };
    const bool isIdle = !anySlot([](const Task &) { return true; });
    for (std::deque<Task> *queue : {&m_analyses, &m_queue, &m_recognitions, &m_idleAnalyses}) {
        const auto next = std::find_if(queue->begin(), queue->end(), [&](const Task &task) {
            const auto isOfPage = [&task](const Task &other) {
                return other.page == task.page && !other.job.isAnalysis();
            };
            return !task.job.isRecognition() || (task.job.keptMaster && !anySlot(isOfPage));
        });
        if (next == queue->end() || (queue == &m_idleAnalyses && !isIdle))
            continue;
        Task task = std::move(*next);
        // With fewer pages than cores, each page gets several.
        if (!task.job.isRecognition())
            task.job.threads =
                std::max(1, int(m_slots.size()) / (busyCount() + int(queue->size())));
        queue->erase(next);
        return task;
    }
    return std::nullopt;
}

void Converter::dispatch()
{
    for (Slot &slot : m_slots) {
        if (m_isPaused || slot.worker->isBusy())
            continue;
        if (std::optional<Task> next = takeNextTask()) {
            slot.task = std::move(*next);
            slot.worker->start(slot.task.job);
        }
    }
}

/// Gives a page's OCR the master that it waited for, or drops it if it is not needed after all.
void Converter::releaseRecognition(const Task &before, const PageResults &results)
{
    const auto waiting =
        std::find_if(m_recognitions.begin(), m_recognitions.end(),
                     [&before](const Task &task) { return task.page == before.page; });
    if (waiting == m_recognitions.end())
        return;
    if (results.conversion)
        waiting->job.keptMaster = results.conversion->master;
    if (!waiting->job.keptMaster || (waiting->yieldsToText && !results.text.isEmpty()))
        m_recognitions.erase(waiting);
}

void Converter::finishAnalysis(const Task &task, const JobResult &result)
{
    const StageResult found = result.stages.value(
        analysisStage.name, {task.job.stages[analysisStage.name], {}, result.error});
    try {
        if (m_workspace.record(task.page, PageResults{.stages = {{analysisStage.name, found}}}))
            Q_EMIT pageAnalysed(task.item, task.page, found);
    } catch (const std::exception &error) {
        Q_EMIT storingFailed(task.item, messageOf(error));
    }
    if (!task.errand)
        return;
    ++m_done;
    if (--task.errand->pagesLeft == 0)
        task.errand->onDone();
    report();
}

void Converter::finish(const Task &task, const JobResult &result)
{
    // The worker goes on while this is stored. OCR must wait to learn how the page came out.
    if (m_recognitions.empty() || task.job.isAnalysis())
        dispatch();
    if (task.job.isAnalysis()) {
        finishAnalysis(task, result);
        return;
    }
    PageResults results = resultsOf(task.job, task.recipe, result);
    bool isWanted = true;
    try {
        isWanted = m_workspace.record(task.page, results);
    } catch (const std::exception &error) {
        results = resultsOf(task.job, task.recipe, {.error = messageOf(error)});
        Q_EMIT storingFailed(task.item, messageOf(error));
    }
    ++m_done;
    if (task.job.isRecognition())
        ++m_recognised;
    else
        releaseRecognition(task, isWanted ? results : PageResults());
    dispatch();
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
    m_recognised = now.isIdle() ? 0 : m_recognised;
    Q_EMIT progressChanged(now);
}

} // namespace recto
