#include "core/convert/Converter.h"

#include "core/base/Failure.h"

#include <QSet>

namespace recto {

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
    std::erase_if(m_queue, [key](const Task &task) { return task.item == key; });
    QHash<PageKey, QString> wanted;
    for (const Page &page : item.pages) {
        if (!page.excluded && !item.conversionOf(page))
            wanted.insert(page.key, item.recipeFor(page));
    }
    for (const Slot &slot : m_slots) {
        if (!slot.worker->isBusy() || slot.task.item != key)
            continue;
        if (wanted.value(slot.task.page) == slot.task.recipe)
            wanted.remove(slot.task.page);
        else
            slot.worker->stop();
    }
    for (const Page &page : item.pages) {
        if (wanted.contains(page.key))
            m_queue.push_back({key, page.key, wanted[page.key],
                               PageRequest::of(item, page, passwords[item.origin]),
                               m_workspace.folderOf(item)});
    }
    dispatch();
    report();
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
        const QString stem = slot.task.folder + '/' + QString::number(qint64(slot.task.page));
        slot.worker->start({.request = slot.task.request, .outputStem = stem, .threads = threads});
    }
}

void Converter::finish(const Task &task, const JobResult &result)
{
    dispatch();
    Conversion conversion{task.recipe, result.master, result.error, result.needsPassword};
    bool isWanted = true;
    try {
        isWanted = m_workspace.record(task.page, conversion, result.text);
    } catch (const std::exception &error) {
        conversion = {task.recipe, std::nullopt, messageOf(error)};
    }
    ++m_done;
    if (isWanted)
        Q_EMIT pageFinished(task.item, task.page, conversion);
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
