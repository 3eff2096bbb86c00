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
    bool isAnalysing = false;

    // The part of those counts that is OCR.
    int recognised = 0;
    int toRecognise = 0;

    /// Whether nothing but OCR is left.
    bool isRecognising() const
    {
        return toRecognise > 0 && total - done == toRecognise - recognised;
    }

    /// The counts of the work in hand: converting, and after that OCR.
    ConversionProgress ofPresentWork() const;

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

    /// Analyses these pages before any is converted, and then calls back, unless it is cancelled.
    /// Throws Error.
    void analyse(ItemKey key, const QList<PageKey> &pages, const Passwords &passwords,
                 const std::function<void()> &onDone);

    /// Analyses them one at a time while nothing else waits, in place of those that were given
    /// before. That is no part of progress().
    void analyseWhenIdle(ItemKey key, const QList<PageKey> &pages, const Passwords &passwords);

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
    void pageAnalysed(recto::ItemKey item, recto::PageKey page, const recto::StageResult &result);

    /// A page's result could not be stored, as on a full disk, so the page still waits for it.
    void storingFailed(recto::ItemKey item, const QString &reason);
    void progressChanged(const recto::ConversionProgress &progress);

private:
    struct Errand {
        qsizetype pagesLeft = 0;
        std::function<void()> onDone;
    };

    struct Task {
        ItemKey item{};
        PageKey page{};
        QString recipe; ///< The master's.
        Job job;
        std::shared_ptr<Errand> errand; ///< Of an analysis that someone waits for.
        bool yieldsToText = false; ///< Of OCR that is dropped if the page turns out to have text.

        bool isIdleWork() const { return job.isAnalysis() && !errand; }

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
    std::deque<Task> analysesOf(ItemKey key, const QList<PageKey> &pages,
                                const Passwords &passwords) const;
    std::vector<Task> tasksFor(const Item &item, const QString &password) const;
    std::optional<Task> takeNextTask();
    void releaseRecognition(const Task &before, const PageResults &results);
    void dispatch();
    void finishAnalysis(const Task &task, const JobResult &result);
    void finish(const Task &task, const JobResult &result);
    void report();
    int busyCount() const;

    Workspace m_workspace;
    ScratchFolder m_scratch;
    std::vector<Slot> m_slots;
    std::deque<Task> m_queue;
    std::deque<Task> m_recognitions;
    std::deque<Task> m_analyses;
    std::deque<Task> m_idleAnalyses;
    QSet<ItemKey> m_queuedItems; ///< At least those in the queue, so that others need no search.
    int m_done = 0;
    int m_recognised = 0;
    bool m_isPaused = false;
};

} // namespace recto
