#pragma once

#include "core/convert/Converter.h"
#include "core/workspace/Collections.h"

#include <QThread>

namespace recto::ui {

/// The thread on which the window's changes are stored and its pages converted. Because it does
/// both, the signals that it sends are in the order in which things happened.
class WorkspaceThread : public QObject
{
    Q_OBJECT

public:
    using Task = std::function<void(Workspace &, Converter &)>;

    explicit WorkspaceThread(const QString &folder);

    /// Finishes the tasks that were posted, and ends the workers.
    ~WorkspaceThread() override;
    Q_DISABLE_COPY_MOVE(WorkspaceThread)

    /// Runs a task there. What it throws goes to failed().
    void post(const Task &task);

    /// For a task: announces every item that differs from what was last announced.
    void announceChanges();

Q_SIGNALS:
    /// In the order of adding.
    void itemsStored(const QList<recto::Item> &changed, const QList<recto::ItemKey> &removed,
                     const QList<recto::Collection> &collections);
    void pageFinished(recto::ItemKey item, recto::PageKey page, const recto::Conversion &conversion,
                      const recto::StageResults &stages);
    void pageAnalysed(recto::ItemKey item, recto::PageKey page, const recto::StageResult &result);
    void progressChanged(const recto::ConversionProgress &progress);
    void failed(const QString &message);

private:
    void open();

    QString m_folder;
    QThread m_thread;
    QObject m_context;

    // Used on the thread alone.
    std::unique_ptr<Converter> m_converter;
    std::unique_ptr<QTimer> m_poll;
    bool m_isClosed = false;
    QMap<ItemKey, qint64> m_revisions;
    qint64 m_outsideVersion = 0;
};

} // namespace recto::ui
