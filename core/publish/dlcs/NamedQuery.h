#pragma once

#include "core/publish/BookHost.h"
#include "core/publish/dlcs/DlcsClient.h"

namespace recto {

/// A manifest that the DLCS makes on request of the assets that share a string1, in the order of
/// number1. It has nothing but the images, which keep their own access.
class NamedQuery : public BookHost
{
public:
    NamedQuery(const QString &workspaceFolder, const Destination &destination,
               const Secrets &secrets, const SubmissionOptions &options);

    Restricted restricted() const override { return Restricted::Taken; }
    QString promise() const override;
    void check() const override;
    void plan(const Item &item, const PublishedBook &book, PlannedBook &planned) const override;
    void put(const Item &item, const PlannedBook &planned, PublishedBook &book) const override;
    QStringList tidy() const override;

private:
    void ensureQuery() const;

    QString m_folder;
    Destination m_destination;
    SubmissionOptions m_options;
    DlcsClient m_client;
    mutable bool m_isEnsured = false;
};

} // namespace recto
