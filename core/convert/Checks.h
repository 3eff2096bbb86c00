#pragma once

#include "core/model/Item.h"

#include <functional>
#include <stop_token>

namespace recto {

/// Something that a curator should look at before publishing.
struct Finding {
    enum class Kind {
        Failed,
        Unconverted,
        Warning,
        Blank,
        Duplicate,
        Gap,
        LowResolution,
        OddSize,
        BadMaster,
        SourceChanged,
        SourceMissing,
        Slanted,
        TwoPages,
        Sideways,
        SecondScan,
        Doubtful, ///< An automatic crop, split or slant that should be looked at.
        PoorText,
        UncheckedRedaction,
        UndecidedAccess,

        // About what has left the workspace. See publish/CopyChecks.h.
        Revealing,
        LeftOut,
        Exported
    };

    Kind kind = Kind::Warning;
    PageKey page{}; ///< None if it concerns the whole item.
    QString message;

    /// As `recto check` prints it.
    QString kindName() const;

    /// What findings that are alike share, though their figures may differ.
    QString topic() const;

    /// Whether a curator may declare it harmless. What stops a page from being published is not.
    bool isAcceptable() const;

    bool operator==(const Finding &) const = default;
};

// All look at included pages only.

/// What follows from the workspace's own records, but for what the curator has accepted. It reads
/// no file.
QList<Finding> checkPages(const Item &item);
QList<Finding> unconvertedPages(const Item &item);

/// Those of checkPages() that come from the pages' analyses, where they have any.
QList<Finding> checkPreparation(const Item &item);

/// As "Straighten"; empty for a finding that no one step mends.
QString remedyNameOf(Finding::Kind kind);
void applyRemedy(Item &item, const Finding &finding);

/// Whether the source files are still there and unchanged.
QList<Finding> checkSources(const Item &item);

/// Reads each master whole, for its checksum, and decodes it.
QList<Finding> checkMasters(const Item &item, const std::stop_token &stop = {},
                            const std::function<void(int done, int total)> &onProgress = {});

struct DiskSpace {
    qint64 used = 0;
    qint64 stillNeeded = 0; ///< Estimated from the pages that are done.
};

DiskSpace diskSpaceOf(const Item &item);

/// Whether the disk that holds `folder` has room for the rest.
QList<Finding> checkRoom(const DiskSpace &space, const QString &folder);

QList<PageKey> pagesOf(const QList<Finding> &findings);

} // namespace recto
