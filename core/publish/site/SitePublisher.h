#pragma once

#include "core/publish/Books.h"
#include "core/publish/site/SiteContents.h"

namespace recto {

/// Publishes to a site alone, which then holds the images too. An item goes whole or not at all.
class SitePublisher : public Publisher
{
public:
    SitePublisher(const QString &workspaceFolder, const Destination &destination,
                  const Secrets &secrets, const SubmissionOptions &options);

    void checkConnection() const override { m_books.check(); }
    QJsonArray requestsFor(SubmissionPlan plan) const override;
    SubmissionResult carryOut(SubmissionPlan plan) const override;
    QStringList restrictAhead(const QList<ItemKey> &items) const override;
    void sendAhead(const QList<ItemKey> &items) const override;
    Withdrawal withdraw(const QList<JournalEntry> &entries) const override;
    Withdrawal withdrawRevealing(const QList<RevealingCopy> &copies) const override;

private:
    SubmissionPlan makePlan(const QList<ItemKey> &items, MovedIds ids) const override;
    QList<PlannedAsset> assetsFor(const Workspace &workspace, const Item &item,
                                  const PlannedBook &book, SiteContents::Pages pages) const;
    void record(const QList<JournalEntry> &entries) const;
    QSet<ItemKey> begin(SubmissionPlan &plan) const;
    void settle(SubmissionPlan &plan, const SubmissionResult &result) const;

    QString m_folder;
    Destination m_destination;
    SubmissionOptions m_options;
    Books m_books;
};

} // namespace recto
