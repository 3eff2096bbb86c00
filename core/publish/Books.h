#pragma once

#include "core/publish/BookHost.h"
#include "core/publish/ShownPages.h"

namespace recto {

/// The part of a submission that is about items as a whole, for each host that the destination
/// names. Throws Error.
class Books
{
public:
    Books(const QString &workspaceFolder, const Destination &destination, const Secrets &secrets,
          const SubmissionOptions &options);

    void check() const;

    /// Adds to a plan that has its assets.
    void plan(SubmissionPlan &plan) const;
    static QJsonArray requestsFor(const SubmissionPlan &plan);

    /// Of every item that is restricted now, whether or not it is being submitted.
    void takeDownRestricted(const SubmissionPlan &plan, QStringList &notes) const;

    /// `unready` are the items that lack images there.
    void publish(const SubmissionPlan &plan, const QSet<ItemKey> &unready,
                 SubmissionResult &result) const;

    /// For an item that is to be written, with no conflict.
    void putAhead(const Item &item, const PlannedBook &planned) const;

    /// Returns what the curator should know.
    QStringList takeDown(const QSet<ItemKey> &items) const;

    /// The same as a run of its own, for books that go without any asset of a DLCS.
    QStringList takeDownAlone(const QSet<ItemKey> &items) const;

private:
    struct Standing;

    Standing standingOf(const Item &item, const BookHost &host) const;
    QStringList takeDownAt(const BookHost &host, const QList<PublishedBook> &books) const;
    QStringList takeDownRefused(const BookHost &host, const PlannedBook &planned) const;
    bool mayStayPublic(const BookHost &host, bool wasChosen) const;
    PlannedBook planOne(const Item &item, const BookHost &host, const Standing &standing,
                        SubmissionPlan &plan) const;
    PublishedBook begin(const Item &item, const BookHost &host, const PlannedBook &planned) const;
    PublishedBook put(const Item &item, const BookHost &host, const PlannedBook &planned) const;
    QStringList strandedBooksOf(const Item &item) const;
    ShownPages shownAt(const BookHost &host) const;
    QList<ShownPage> pagesToShow(const Item &item, const BookHost &host) const;

    QString m_folder;
    QString m_destination;
    SubmissionOptions m_options;
    bool m_isOffline;
    bool m_hasDlcs;
    std::vector<std::unique_ptr<BookHost>> m_hosts;
};

/// The items of which nothing stays at the entries' destination once those are gone.
QSet<ItemKey> itemsWithdrawnWhole(const Workspace &workspace, const QList<JournalEntry> &entries);

} // namespace recto
