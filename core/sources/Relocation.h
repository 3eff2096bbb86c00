#pragma once

#include "core/sources/Candidate.h"
#include "core/sources/SourcePlace.h"
#include "core/workspace/ScratchFolder.h"

#include <QSet>

namespace recto {

class Workspace;

/// How one item is to follow its source.
struct Relocation {
    Item item;  ///< As it is.
    Item moved; ///< With the same pages, at their new paths.
    Item found; ///< As `moved`, but for a zip, whose files it has where they are unpacked.

    /// Lists the pages in the new place; unset if that takes the options of a table.
    std::optional<Candidate> candidate;
    QString staging; ///< Holds the candidate's files, for a zip.
    std::shared_ptr<const ScratchFolder> scratch;

    QString difference;      ///< Empty if the new place holds the same.
    QSet<PageKey> differing; ///< The pages whose masters are to be made again.
    int uncompared = 0;
};

/// What is where a source has moved to. Throws Error.
class NewPlace
{
public:
    NewPlace(const Workspace &workspace, const SourceMove &move, const QString &password);

    /// Finds the differences that show without reading pages. `isWary` costs the reading of the
    /// item's PDF or table.
    Relocation relocationOf(const Item &item, bool isWary) const;

private:
    void findInZip(Relocation &relocation) const;

    const Workspace &m_workspace;
    SourceMove m_move;
    QString m_password;
    std::shared_ptr<const ScratchFolder> m_scratch;
    QString m_staging;
    QHash<QString, Candidate> m_inZip; ///< By origin.
};

/// Stores the item as moved, with the masters of all pages that do not differ. Throws Error.
Item relocate(Workspace &workspace, const Relocation &relocation);

} // namespace recto
