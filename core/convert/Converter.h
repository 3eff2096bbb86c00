#pragma once

#include "core/convert/WorkerProcess.h"
#include "core/workspace/ScratchFolder.h"
#include "core/workspace/Workspace.h"

#include <QThread>

#include <deque>

namespace recto {

/// By the origin of the item that each opens.
using Passwords = QHash<QString, QString>;

/// Counts since the converter was last idle.
struct ConversionProgress {
    int done = 0; ///< Failed pages too.
    int total = 0;
    bool isPaused = false;

    bool isIdle() const { return done == total; }
};

/// The queue of pages that wait for a master or a later stage, and the workers that make them. It
/// records each result in the workspace. It lives on one thread, which needs an event loop.
class Converter : public QObject
{
    Q_OBJECT

public:
    /// Throws Error.
    explicit Converter(const QString &workspaceFolder, int workers = QThread::idealThreadCount(),
                       const WorkerLimits &limits = {});
    ~Converter() override;
    Q_DISABLE_COPY_MOVE(Converter)

    /// Makes the queue hold just the pages of this item that wait now. Call it after any change,
    /// removal too. Throws Error.
    void schedule(ItemKey key, const Passwords &passwords = {});

    /// Moves these pages to the front, in this order.
    void prioritise(const QList<PageKey> &pages);

    /// While paused, the pages under way finish and no more start.
    void setPaused(bool paused);

    /// Stops at once. Finished pages stay, and the rest go on when scheduled again.
    void cancel();

    /// Starts the workers, so that they load while the caller is still planning.
    void warmUp();

    ConversionProgress progress() const;
    Workspace &workspace() { return m_workspace; }

Q_SIGNALS:
    /// With the page's conversion, new or not, and the later stages that ran.
    void pageFinished(recto::ItemKey item, recto::PageKey page, const recto::Conversion &conversion,
                      const recto::StageResults &stages);
    void progressChanged(const recto::ConversionProgress &progress);

private:
    struct Task {
        ItemKey item{};
        PageKey page{};
        QString recipe; ///< The master's.
        Job job;

        bool isSameWorkAs(const Task &other) const
        {
            return recipe == other.recipe && job.stages == other.job.stages &&
                   job.keptMaster == other.job.keptMaster;
        }
    };
    struct Slot {
        std::unique_ptr<WorkerProcess> worker;
        Task task;
    };

    Task taskFor(const Item &item, const Page &page, const QString &password) const;
    void dispatch();
    void finish(const Task &task, const JobResult &result);
    void report();
    int busyCount() const;

    Workspace m_workspace;
    ScratchFolder m_scratch;
    std::vector<Slot> m_slots;
    std::deque<Task> m_queue;
    QSet<ItemKey> m_queuedItems; ///< At least those in the queue, so that others need no search.
    int m_done = 0;
    bool m_isPaused = false;
};

} // namespace recto
