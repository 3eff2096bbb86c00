#pragma once

#include "core/convert/Converter.h"
#include "core/sources/Import.h"
#include "ui/common/PauseGate.h"

#include <QThreadPool>

namespace recto::ui {

/// Reads sources off the GUI thread, one at a time, so that items keep the order in which they were
/// dropped. That can take long for a zip or a table of URLs.
class ImportQueue : public QObject
{
    Q_OBJECT

public:
    using Import = std::function<ImportReport(Workspace &, const ImportOptions &)>;
    using OnDone = std::function<void(const ImportReport &, bool wasCancelled)>;

    explicit ImportQueue(const QString &workspaceFolder);
    ~ImportQueue() override;
    Q_DISABLE_COPY_MOVE(ImportQueue)

    /// `options.stop` ends this reading alone. `onDone` is called however it ends.
    void enqueue(const ImportOptions &options, const Import &import, const OnDone &onDone);

    bool isBusy() const { return m_underWay > 0; }

    /// Counts the items of the source being read.
    ConversionProgress progress() const { return {m_done, m_total, m_gate.isPaused()}; }

    /// Takes hold after the item being read, and only while there is work.
    void setPaused(bool paused);
    bool hasHalted() const { return m_gate.isHolding(); }
    void cancel();

Q_SIGNALS:
    void progressChanged();
    void failed(const QString &message);

private:
    ImportReport run(ImportOptions options, const Import &import, const std::stop_token &cancel);
    void showProgress(int done, int total);
    void finishOne();

    QString m_folder;
    int m_underWay = 0;
    int m_done = 0;
    int m_total = 0;
    PauseGate m_gate;
    std::stop_source m_stop;
    QThreadPool m_pool; ///< Last, as its destructor waits for work that uses the others.
};

} // namespace recto::ui
