#pragma once

#include "core/convert/Checks.h"

namespace recto::ui {

class Session;

/// Something for the curator to look at, and where.
struct Problem {
    enum class Cause { Check, RevealingCopies, Other };

    ItemKey item{};
    Finding finding;
    Cause cause = Cause::Other;
    bool isFailure = false;
    QString itemLabel;
    int position = 0; ///< The page's, or 0 for none.

    /// Empty if no one step mends it.
    QString remedy() const;
    bool isAcceptable() const { return cause == Cause::Check && finding.isAcceptable(); }

    bool operator==(const Problem &) const = default;
};

using Problems = QList<Problem>;

/// All but what the checks found, with the session's own messages. What is public and should not be
/// is first.
Problems otherProblemsIn(const Session &session);

/// A group for all findings that are alike.
QList<Problems> groupedByTopic(const Problems &findings);

/// Gives those groups for every item as it is now. It may take a while, and run on any thread.
std::function<QList<Problems>()> gathererOfFindings(const Session &session);

/// What the checks found in one item.
Problems findingsAsProblems(const Session &session, ItemKey key);

/// Each in one step that can be undone.
void acceptProblems(Session &session, const Problems &problems);
void remedyProblems(Session &session, const Problems &problems);

} // namespace recto::ui
