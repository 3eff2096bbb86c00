#pragma once

#include "core/base/Platform.h"

#include <QSet>
#include <QStringList>

#include <functional>

namespace recto {

/// Lets an export be written out of sight, and then renamed into its folder, whose other files
/// stay. Places within the folder are given as "/items/a". Throws Error.
class StagedFolder
{
public:
    /// Clears what a killed run left for this target. If that run had begun its renames, they are
    /// finished first.
    explicit StagedFolder(const QString &target);
    ~StagedFolder();
    Q_DISABLE_COPY_MOVE(StagedFolder)

    /// Where to write.
    QString path() const { return m_work + "/new"; }

    /// Says which files are an earlier export's. Any other that is in the way refuses the export.
    void mayReplace(const std::function<bool(const QString &place)> &isEarlier);

    /// Has the target's file or folder go as a whole, for what is written at that place or nothing.
    void discard(const QString &place) { m_discarded.insert(place); }

    /// Whether the target's file there would stay: nothing is written or discarded in its place.
    bool leaves(const QString &place) const;

    /// For a file that refers to others, and must not come before them.
    void placeLast(const QString &place) { m_last.append(place); }

    /// Whether each file that the target has under `place` has been written the same.
    bool repeats(const QString &place) const;

    /// Changes the target in all places or none.
    void commit();

private:
    /// What is written at a place and what the target has there change sides. Either may be absent.
    struct Step {
        QString place;
        quint64 incoming = 0;
        quint64 outgoing = 0;
    };

    QString planFile() const { return m_work + "/plan.json"; }
    Step stepAt(const QString &place) const;
    void planMerging(const QString &place, QList<Step> &steps) const;
    QList<Step> plan() const;
    bool take(const Step &step) const;
    void finishKilledRun() const;

    QString m_target;
    QString m_work;
    platform::FolderLock m_lock;
    std::function<bool(const QString &)> m_isEarlier;
    QSet<QString> m_discarded;
    QStringList m_last;
    bool m_isHalfPlaced = false;
};

/// The places of all files and links under a folder's `place`, hidden ones too.
QStringList placesUnder(const QString &folder, const QString &place);

} // namespace recto
