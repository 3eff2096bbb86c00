#pragma once

#include "core/publish/BookHost.h"
#include "core/publish/dlcs/StoredDocuments.h"

namespace recto {

/// A DLCS's store of manifests. All lie directly under its root, and collections only list them,
/// since a manifest's public address would otherwise change when it is moved.
class ManifestStore : public BookHost
{
public:
    ManifestStore(const QString &workspaceFolder, const Destination &destination,
                  const Secrets &secrets, const SubmissionOptions &options);

    Restricted restricted() const override { return Restricted::IfChosen; }
    QString promise() const override;
    void check() const override;
    void followRenaming() const override;
    void plan(const Item &item, const PublishedBook &book, PlannedBook &planned) const override;
    void put(const Item &item, const PlannedBook &planned, PublishedBook &book) const override;
    QStringList tidy() const override;

private:
    QString m_folder;
    SubmissionOptions m_options;
    StoredDocuments m_documents;
    mutable QHash<QString, StoredDocuments::Standing>
        m_collections; ///< Those that plan() has read.
};

} // namespace recto
