#pragma once

#include "core/publish/Publisher.h"

namespace recto {

/// Publishes to a space of a DLCS, by the destination's route.
class DlcsPublisher : public Publisher
{
public:
    DlcsPublisher(const QString &workspaceFolder, const Destination &destination,
                  const Secrets &secrets, const SubmissionOptions &options = {});

    /// Checks the account, the space, the origin store, the DLCS's way into a bucket and the
    /// composite handler, in that order.
    void checkConnection() const override;

    QJsonArray requestsFor(SubmissionPlan plan) const override;
    SubmissionResult carryOut(SubmissionPlan plan) const override;
    QStringList restrictAhead(const QList<ItemKey> &items) const override;
    void sendAhead(const QList<ItemKey> &items) const override;
    Withdrawal withdraw(const QList<JournalEntry> &entries) const override;
    Withdrawal withdrawRevealing(const QList<RevealingCopy> &copies) const override;

private:
    SubmissionPlan makePlan(const QList<ItemKey> &items, MovedIds ids) const override;

    QString m_folder;
    Destination m_destination;
    Secrets m_secrets;
    SubmissionOptions m_options;
};

} // namespace recto
