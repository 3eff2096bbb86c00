#include "ui/session/WorkspaceThread.h"

#include "core/base/Failure.h"

namespace recto::ui {

WorkspaceThread::WorkspaceThread(const QString &folder)
    : m_folder(folder)
{
    m_context.moveToThread(&m_thread);
    m_thread.start();
}

WorkspaceThread::~WorkspaceThread()
{
    QMetaObject::invokeMethod(&m_context, [this] {
        m_isClosed = true;
        m_poll.reset();
        m_converter.reset();
        m_thread.quit();
    });
    m_thread.wait();
}

void WorkspaceThread::post(const Task &task)
{
    QMetaObject::invokeMethod(
        &m_context,
        [this, task] {
            if (m_isClosed)
                return; // The poll may have posted once more.
            try {
                if (!m_converter)
                    open();
                task(m_converter->workspace(), *m_converter);
            } catch (const std::exception &error) {
                Q_EMIT failed(messageOf(error));
            }
        },
        Qt::QueuedConnection);
}

void WorkspaceThread::open()
{
    m_converter = std::make_unique<Converter>(m_folder);
    connect(m_converter.get(), &Converter::progressChanged, this, &WorkspaceThread::progressChanged,
            Qt::DirectConnection);
    connect(
        m_converter.get(), &Converter::pageFinished, &m_context,
        [this](ItemKey item, PageKey page, const Conversion &conversion,
               const StageResults &stages) {
            if (m_revisions.contains(item))
                ++m_revisions[item]; // As the workspace did, so that this alone causes no reload.
            Q_EMIT pageFinished(item, page, conversion, stages);
        });

    connect(m_converter.get(), &Converter::pageAnalysed, &m_context,
            [this](ItemKey item, PageKey page, const StageResult &result) {
                if (m_revisions.contains(item))
                    ++m_revisions[item];
                Q_EMIT pageAnalysed(item, page, result);
            });

    connect(m_converter.get(), &Converter::storingFailed, &m_context,
            [this](ItemKey, const QString &reason) { Q_EMIT failed(reason); });

    // Commands and the automation API change the workspace too.
    m_poll = std::make_unique<QTimer>();
    connect(m_poll.get(), &QTimer::timeout, &m_context, [this] {
        post([this](Workspace &workspace, Converter &) {
            const qint64 version = workspace.outsideVersion();
            if (std::exchange(m_outsideVersion, version) != version)
                announceChanges();
        });
    });
    m_poll->start(std::chrono::seconds(1));
}

void WorkspaceThread::announceChanges()
{
    const Workspace &workspace = m_converter->workspace();
    QMap<ItemKey, qint64> known = std::exchange(m_revisions, workspace.revisions());
    QList<Item> changed;
    for (auto now = m_revisions.cbegin(); now != m_revisions.cend(); ++now) {
        const bool isSame = known.value(now.key(), -1) == now.value();
        known.remove(now.key());
        if (const std::optional<Item> item = isSame ? std::nullopt : workspace.item(now.key()))
            changed.append(*item);
    }
    Q_EMIT itemsStored(changed, known.keys(), Collections(workspace).all());
}

} // namespace recto::ui
