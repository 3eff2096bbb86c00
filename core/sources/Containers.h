#pragma once

#include "core/sources/Candidate.h"

namespace recto {

/// For what is read in the staging folder in place of where the curator has it.
struct Disguise {
    using Renaming = std::function<QString(QString)>;

    Renaming originOf;
    Renaming messageOf;
    std::function<void(Item &)> finish; ///< For each item that is planned. May be unset.

    /// A context that knows earlier items by their true origins.
    ReadingContext appliedTo(ReadingContext context) const;

    /// With the true origins, and messages that name places which the curator knows.
    Discovery removedFrom(Discovery discovery) const;
};

/// What was unpacked into `folder`, with origins such as "a.zip#/book".
Discovery discoverUnpacked(const QString &folder, const QString &container, ReadingContext context);

/// Unpacks it into the staging folder. Throws Error.
Discovery discoverInZip(const QString &path, const ReadingContext &context);

} // namespace recto
