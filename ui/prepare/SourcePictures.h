#pragma once

#include "core/convert/WorkerProcess.h"

namespace recto::ui {

/// Pages' sources, with no edit, as files that can be read by region. A worker makes them.
class SourcePictures : public QObject
{
    Q_OBJECT

public:
    explicit SourcePictures(const QString &scratchFolder);

    /// The first is wanted now and the others soon. What was wanted before is dropped.
    void want(const QList<PageRequest> &pages);

    /// Nothing until changed() has been sent for it. It holds the error if it failed.
    std::optional<JobResult> resultFor(const PageRequest &page) const;

    /// The same for all edits of a page.
    static QString nameOf(const PageRequest &page);

Q_SIGNALS:
    void changed();

private:
    void startNext();

    QString m_folder;
    WorkerProcess m_worker;
    QString m_underWay;
    QList<PageRequest> m_wanted;
    QList<std::pair<QString, JobResult>> m_results; ///< The latest last.
    int m_count = 0;
};

} // namespace recto::ui
